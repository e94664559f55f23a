using System.Globalization;
using System.Text.Json;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>A geometry, and the feature that holds it, if any.</summary>
internal readonly record struct Shape(JsonElement Geometry, JsonElement Feature)
{
    public string? Type => GeoJson.Type(Geometry);

    public JsonElement Coordinates => GeoJson.Member(Geometry, "coordinates");

    public string? Id => GeoJson.Text(GeoJson.Member(Feature, "id"));

    public string? Property(string name) => GeoJson.Text(GeoJson.Member(GeoJson.Member(Feature, "properties"), name));
}

/// <summary>Finds the geometries of an RFC 7946 document. What is absent or of the wrong kind reads as undefined.</summary>
internal static class GeoJson
{
    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static JsonDocument Parse(SourceFile file)
    {
        try
        {
            return JsonDocument.Parse(file.Text, Lenient);
        }
        catch (JsonException e)
        {
            throw new InputException(
                $"{file.Name}, line {e.LineNumber + 1}: this is not valid JSON. Export the layer again as GeoJSON.", e);
        }
    }

    public static IEnumerable<Shape> Shapes(JsonElement element, JsonElement feature = default) => Type(element) switch
    {
        "FeatureCollection" => Items(Member(element, "features")).SelectMany(each => Shapes(each)),
        "Feature" => Shapes(Member(element, "geometry"), element),
        "GeometryCollection" => Items(Member(element, "geometries")).SelectMany(each => Shapes(each, feature)),
        _ => [new Shape(element, feature)],
    };

    public static string? Type(JsonElement element) => Text(Member(element, "type"));

    public static Position? Point(JsonElement coordinates) =>
        Items(coordinates).Select(Number).ToList() is [{ } x, { } y, ..] ? new Position(x, y) : null;

    public static IEnumerable<JsonElement> Items(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : [];

    public static JsonElement Member(JsonElement element, string name) => element.ValueKind == JsonValueKind.Object
        ? element.EnumerateObject().Where(member => Unescaped(() => member.Name).Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(member => member.Value).FirstOrDefault()
        : default;

    /// <summary>A string, or a number as an id would be written.</summary>
    public static string? Text(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => Unescaped(element.GetString).Trim(),
        JsonValueKind.Number when element.TryGetDecimal(out var number) =>
            number.ToString("0.#########", CultureInfo.InvariantCulture),
        _ => null,
    };

    private static double? Number(JsonElement element) =>
        element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out var number)
            && double.IsFinite(number) ? number : null;

    /// <summary>JSON may escape half of a surrogate pair, which is no text and so matches nothing.</summary>
    private static string Unescaped(Func<string?> read)
    {
        try
        {
            return read() ?? "";
        }
        catch (InvalidOperationException)
        {
            return "\ufffd";
        }
    }
}
