using System.Collections.Concurrent;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Twin.Web.Api;

/// <summary>Says which computed properties can be null. The framework says so of every plain one, and of no object.</summary>
internal sealed class ApiNulls : IOpenApiSchemaTransformer, IOpenApiDocumentTransformer
{
    private readonly ConcurrentDictionary<string, JsonTypeInfo> types = [];

    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        types[context.JsonTypeInfo.Type.Name] = context.JsonTypeInfo;
        return Task.CompletedTask;
    }

    public Task TransformAsync(
        OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellationToken)
    {
        foreach (var (name, schema) in document.Components!.Schemas!)
        {
            foreach (var property in types.GetValueOrDefault(name)?.Properties.Where(property => property.Set is null) ?? [])
            {
                if (schema.Properties is null || !schema.Properties.TryGetValue(property.Name, out var described))
                    continue;
                if (described is OpenApiSchema plain && !property.IsGetNullable)
                    plain.Type &= ~JsonSchemaType.Null;
                else if (described is OpenApiSchemaReference && property.IsGetNullable)
                    schema.Properties[property.Name] = new OpenApiSchema { OneOf = [Null(), described] };
            }
        }
        return Task.CompletedTask;
    }

    private static OpenApiSchema Null() => new() { Type = JsonSchemaType.Null };
}
