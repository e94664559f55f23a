using System.Text.Json.Nodes;
using Twin.Application.Tokens;

namespace Twin.Web.Tests;

public sealed class ApiSurfaceTests
{
    [Fact]
    public async Task No_route_parameter_or_property_of_the_OpenAPI_document_is_taken_back()
    {
        await using var served = await Served.StartAsync();
        using var client = await served.AsAsync(Role.Viewer);

        var document = (await client.AskAsync("openapi.json")).Expect(200).Json;

        var routes = from path in Members(document["paths"])
                     from verb in Members(path.Value)
                     from line in Operation(verb.Value)
                     select $"{verb.Key.ToUpperInvariant()} {path.Key} {line}";
        var schemas = Members(document["components"]!["schemas"]).SelectMany(schema => Shape(schema.Key, schema.Value));
        Surface.Holds("api.txt", routes.Concat(schemas));
    }

    private static IEnumerable<string> Operation(JsonNode operation) =>
    [
        $"is {operation["operationId"]}",
        .. Items(operation["parameters"]).SelectMany(parameter =>
            Shape($"{parameter["in"]} {parameter["name"]}{Need(parameter["required"] is { } needed && (bool)needed)}",
                parameter["schema"])),
        .. Content("takes", operation["requestBody"], isInput: true),
        .. Members(operation["responses"]).SelectMany(response =>
            Content($"gives {response.Key}", response.Value, isInput: false).DefaultIfEmpty($"gives {response.Key}")),
    ];

    private static IEnumerable<string> Content(string label, JsonNode? body, bool isInput) =>
        Members(body?["content"]).SelectMany(type => Shape($"{label} {type.Key} body", type.Value["schema"], isInput));

    /// <summary>A line for each fact, so that whatever is only added leaves the others as they are.</summary>
    private static IEnumerable<string> Shape(string path, JsonNode? schema, bool isInput = false) =>
        schema is not JsonObject ? [] :
    [
        .. Items(schema["$ref"]).Select(name => $"{path}: {name.ToString().Split('/')[^1]}"),
        .. Items(schema["type"]).Select(type => $"{path}: {type}"),
        .. Items(schema["enum"]).Select(value => $"{path} = {value}"),
        .. Items(schema["oneOf"]).Concat(Items(schema["anyOf"])).SelectMany(choice => Shape(path, choice, isInput)),
        .. Shape($"{path}[]", schema["items"], isInput),
        .. Shape($"{path}.*", schema["additionalProperties"], isInput),
        .. Members(schema["properties"]).SelectMany(property =>
        {
            var isNeeded = isInput && Items(schema["required"]).Any(name => (string)name! == property.Key);
            return Shape($"{path}.{property.Key}{Need(isNeeded)}", property.Value, isInput)
                .DefaultIfEmpty($"{path}.{property.Key}");
        }),
    ];

    private static string Need(bool isNeeded) => isNeeded ? "!" : "";

    private static IEnumerable<(string Key, JsonNode Value)> Members(JsonNode? node) =>
        node?.AsObject().Select(member => (member.Key, member.Value!)) ?? [];

    private static IEnumerable<JsonNode> Items(JsonNode? node) =>
        (node as JsonArray ?? (IEnumerable<JsonNode?>)[node]).OfType<JsonNode>();
}
