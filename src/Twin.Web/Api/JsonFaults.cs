using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Twin.Web.Api;

/// <summary>
/// Says what is wrong with a JSON body, without the names of .NET types. The serializer gives its cause only as a message, so
/// the body is held against its contract again.
/// </summary>
internal static class JsonFaults
{
    public static string Describe(JsonException fault, string body, JsonTypeInfo contract)
    {
        var misfit = Find(body, contract) ?? new Misfit(fault.Path ?? "", "has a value of the wrong kind");
        var place = UserText.Printable(misfit.Path.TrimStart('$', '.'));
        return $"{(place == "" ? "The body" : $"In the body, {place}")} {misfit.Cause}. /api/v1/openapi.json gives its shape.";
    }

    private static Misfit? Find(string body, JsonTypeInfo contract)
    {
        try
        {
            return Misfits(JsonElement.Parse(body), contract, "").FirstOrDefault();
        }
        catch (JsonException syntax)
        {
            return new Misfit("", $"is not valid JSON (line {syntax.LineNumber + 1}, column {syntax.BytePositionInLine + 1})");
        }
        catch (InvalidOperationException)
        {
            return new Misfit("", "has a key that is not valid Unicode");
        }
    }

    private static IEnumerable<Misfit> Misfits(JsonElement value, JsonTypeInfo contract, string path) =>
        (value.ValueKind, contract.Kind) switch
        {
            (JsonValueKind.Object, JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary) => OfObject(value, contract, path),
            (JsonValueKind.Array, JsonTypeInfoKind.Enumerable) => value.EnumerateArray().SelectMany(
                (item, index) => Misfits(item, contract.Options.GetTypeInfo(contract.ElementType!), $"{path}[{index}]")),
            _ => [],
        };

    private static IEnumerable<Misfit> OfObject(JsonElement value, JsonTypeInfo contract, string path)
    {
        var given = new HashSet<string>();
        foreach (var member in value.EnumerateObject())
        {
            var place = $"{path}.{member.Name}";
            var type = contract.ElementType
                ?? contract.Properties.FirstOrDefault(known => known.Name == member.Name)?.PropertyType;
            if (!given.Add(member.Name))
                yield return new Misfit(place, "is given twice");
            if (type is null)
                yield return new Misfit(place, "is an unknown key");
            else if (Misfits(member.Value, contract.Options.GetTypeInfo(type), place).FirstOrDefault() is { } inner)
                yield return inner;
        }
        var absent = contract.Properties.Where(known => known.IsRequired && !given.Contains(known.Name)).ToList();
        if (absent.Count > 0)
            yield return new Misfit(path, $"lacks {Prose.List(absent.Select(known => $"'{known.Name}'"))}");
    }

    private sealed record Misfit(string Path, string Cause);
}
