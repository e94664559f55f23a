using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.Primitives;
using Twin.Pricing.Schemes;

namespace Twin.Web.Api;

/// <summary>
/// The keys of <c>counting.file</c> in a query. They are the stored ones, so the path of a site table is not among them.
/// </summary>
internal static class CountQuery
{
    private static readonly Dictionary<string, Type> Types = new DefaultJsonTypeInfoResolver()
        .GetTypeInfo(typeof(CountFileOptions), TwinJson.Options)
        .Properties.Where(property => property.Set is not null)
        .ToDictionary(property => property.Name, property => property.PropertyType);

    /// <summary>Giving one of a pair takes back the other.</summary>
    private static readonly Dictionary<string, string> Rivals = new()
    {
        ["day_first"] = "month_first",
        ["month_first"] = "day_first",
        ["site"] = "site_name",
        ["site_name"] = "site",
    };

    public static TakesQuery Keys { get; } = new(Types);

    public static bool HasFileOptions(this HttpRequest request) => request.Query.Keys.Any(Types.ContainsKey);

    /// <summary>The options of the query, laid over the stored ones.</summary>
    public static CountFileOptions FileOptions(this HttpRequest request, CountFileOptions stored)
    {
        var options = JsonSerializer.SerializeToNode(stored, TwinJson.Options)!;
        foreach (var (key, values) in request.Query.Where(pair => Types.ContainsKey(pair.Key)))
        {
            if (Rivals.TryGetValue(key, out var rival) && !request.Query.ContainsKey(rival))
                options[rival] = null;
            options[key] = ValueOf(key, values);
        }
        try
        {
            return options.Deserialize<CountFileOptions>(TwinJson.Options)!;
        }
        catch (JsonException fault)
        {
            throw new InputException($"{fault.Path?.TrimStart('$', '.')} has a value that counting.file does not take.");
        }
    }

    private static JsonNode ValueOf(string key, StringValues values)
    {
        if (Types[key] == typeof(IReadOnlyList<string>))
            return new JsonArray([.. values.Select(value => (JsonNode?)value)]);
        if (values is not [{ } text])
            throw new InputException($"{key} is given twice.");
        if (Types[key] != typeof(bool?))
            return text;
        if (text == "")
            return true;
        return bool.TryParse(text, out var flag)
            ? flag
            : throw new InputException($"{key} must be true or false, but is {UserText.Quote(text)}.");
    }
}
