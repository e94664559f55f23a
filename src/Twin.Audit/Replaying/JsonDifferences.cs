using System.Text.Json;
using Twin.Audit.Ledger;

namespace Twin.Audit.Replaying;

/// <summary>Where two JSON values differ. Canonical numbers are spelt alike only if they are the same double.</summary>
public static class JsonDifferences
{
    private const int MostFields = 20;
    private const int LongestValue = 200;

    /// <returns>The first few.</returns>
    public static List<FieldDifference> Between(ReadOnlySpan<byte> recorded, ReadOnlySpan<byte> recomputed) =>
        Find(recorded, recomputed, allowsNewKeys: false);

    /// <summary>As <see cref="Between"/>, for a value that may have been stored before some of its keys existed.</summary>
    /// <param name="upcast">The recorded value, read and written again by today's code. It must agree in every key.</param>
    public static List<FieldDifference> AfterUpcast(
        ReadOnlySpan<byte> recorded, ReadOnlySpan<byte> upcast, ReadOnlySpan<byte> recomputed) =>
        Between(upcast, recomputed) is { Count: > 0 } fields ? fields : Find(recorded, recomputed, allowsNewKeys: true);

    private static List<FieldDifference> Find(ReadOnlySpan<byte> recorded, ReadOnlySpan<byte> recomputed, bool allowsNewKeys)
    {
        var (leftBytes, rightBytes) = (CanonicalJson.Of(recorded), CanonicalJson.Of(recomputed));
        if (leftBytes.AsSpan().SequenceEqual(rightBytes))
            return [];
        using var left = JsonDocument.Parse(leftBytes);
        using var right = JsonDocument.Parse(rightBytes);
        return [.. Walk("", left.RootElement, right.RootElement, allowsNewKeys).Take(MostFields)];
    }

    private static IEnumerable<FieldDifference> Walk(string path, JsonElement? left, JsonElement? right, bool allowsNewKeys)
    {
        if (left is { ValueKind: JsonValueKind.Object or JsonValueKind.Array } one && right is { } other
            && one.ValueKind == other.ValueKind)
        {
            var (ours, theirs) = (Parts(path, one), Parts(path, other));
            var paths = allowsNewKeys && one.ValueKind == JsonValueKind.Object ? ours.Keys : ours.Keys.Union(theirs.Keys);
            return paths.SelectMany(part =>
                Walk(part, ours.GetValueOrDefault(part), theirs.GetValueOrDefault(part), allowsNewKeys));
        }
        return left?.GetRawText() == right?.GetRawText() ? [] : [new FieldDifference(path, Shown(left), Shown(right))];
    }

    private static Dictionary<string, JsonElement?> Parts(string path,
        JsonElement whole) => whole.ValueKind == JsonValueKind.Array
        ? whole.EnumerateArray().Index().ToDictionary(item => $"{path}[{item.Index}]", JsonElement? (item) => item.Item)
        : whole.EnumerateObject()
            .ToDictionary(member => path == "" ? member.Name : $"{path}.{member.Name}", JsonElement? (member) => member.Value);

    private static string? Shown(JsonElement? value)
    {
        var text = value?.GetRawText();
        if (text is null || text.Length <= LongestValue)
            return text;
        return text[..(char.IsLowSurrogate(text[LongestValue]) ? LongestValue - 1 : LongestValue)] + "...";
    }
}
