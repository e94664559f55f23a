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

    [Fact]
    public async Task Replies_have_the_shapes_that_the_document_gives()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using var client = await served.AsAsync(Role.Admin);
        var document = (await client.AskAsync("openapi.json")).Expect(200).Json;
        var looks = (from path in Members(document["paths"])
                     let schema = path.Value["get"]?["responses"]!["200"]!["content"]!["application/json"]?["schema"]
                     where schema is not null && !path.Key.Contains("{number}", StringComparison.Ordinal)
                     select (Path: path.Key.Replace("{name}", "centre", StringComparison.Ordinal), Schema: schema)).ToList();
        (string Path, string Body)[] steps =
        [
            ("counts", Counts.Day(0)), ("trials/1/levy", """{"from": "2025-01-06"}"""), ("trials/1/close", ""),
            ("stop", """{"reason": "enough"}"""),
        ];
        const string Review = "/api/v1/campaigns/{name}/trials/{number}/review";
        var review = document["paths"]![Review]!["get"]!["responses"]!["200"]!["content"]!["application/json"]!["schema"];

        var proposal = await client.AskAsync("campaigns/centre/trials/1/review");
        Assert.Empty(Misfits(Review, proposal.Expect(200).Json, review, document));
        Assert.NotEmpty(looks);
        foreach (var step in steps)
        {
            (await client.TellAsync($"campaigns/centre/{step.Path}", step.Body)).Expect(200);
            foreach (var (path, schema) in looks)
                Assert.Empty(Misfits(path, (await client.AskAsync(path)).Expect(200).Json, schema, document));
        }
    }

    private static IEnumerable<string> Misfits(string path, JsonNode? value, JsonNode? schema, JsonNode document)
    {
        if (schema is not JsonObject)
            return [];
        if (schema["$ref"] is { } name)
            return Misfits(path, value, document["components"]!["schemas"]![name.ToString().Split('/')[^1]], document);
        if (schema["oneOf"] is JsonArray choices)
        {
            var tries = choices.Select(choice => Misfits(path, value, choice, document).ToList()).ToList();
            return tries.Exists(misfits => misfits is []) ? [] : tries[^1];
        }
        var kind = value?.GetValueKind().ToString().ToLowerInvariant() ?? "null";
        var kinds = Items(schema["type"]).Select(type => $"{type}" == "integer" ? "number" : $"{type}").ToList();
        if (kinds.Count > 0 && !kinds.Contains(kind is "true" or "false" ? "boolean" : kind))
            return [$"{path} is {kind}"];
        if (schema["enum"] is JsonArray words && !words.Any(word => JsonNode.DeepEquals(word, value)))
            return [$"{path} is {value}"];
        return value switch
        {
            JsonArray items => items.SelectMany(item => Misfits($"{path}[]", item, schema["items"], document)),
            JsonObject members => members.SelectMany(member =>
                (schema["properties"]?[member.Key] ?? schema["additionalProperties"]) is { } inner
                    ? Misfits($"{path}.{member.Key}", member.Value, inner, document)
                    : [$"{path}.{member.Key} is not described"]),
            _ => [],
        };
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
