using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using NodaTime;
using Twin.Application;
using Twin.Audit.Ledger;
using Twin.Pricing.Schemes;
using Twin.Web.Access;
using Twin.Web.Advice;
using Twin.Web.Errors;

namespace Twin.Web.Api;

/// <summary>Adds to the OpenAPI document what the framework cannot see: bodies read by hand, roles, errors and times.</summary>
internal static class ApiDocument
{
    private const string Bearer = "bearer";

    private static readonly Dictionary<Type, string?> Texts = new()
    {
        [typeof(Instant)] = "date-time",
        [typeof(OffsetDateTime)] = "date-time",
        [typeof(LocalDate)] = "date",
        [typeof(LocalDateTime)] = "date-time-local",
        [typeof(TimeBand)] = null,
        [typeof(Hash)] = null,
    };

    public static void Describe(OpenApiOptions options, TwinOptions twin)
    {
        options.ShouldInclude = route => route.RelativePath is { } path
            && (path.StartsWith("api/", StringComparison.Ordinal) || path.StartsWith("healthz", StringComparison.Ordinal));
        var nameOf = options.CreateSchemaReferenceId;
        options.CreateSchemaReferenceId = type =>
            Texts.ContainsKey(Nullable.GetUnderlyingType(type.Type) ?? type.Type) ? null : nameOf(type);
        var nulls = new ApiNulls();
        options.AddSchemaTransformer(nulls).AddDocumentTransformer(nulls);
        options.AddSchemaTransformer(DescribeTextAsync).AddOperationTransformer(DescribeRouteAsync);
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo
            {
                Title = "Twin",
                Version = "1",
                Description = "Campaigns that find cordon tolls from counts.",
            };
            document.Servers = [new OpenApiServer { Url = "/" }];
            document.AddComponent(Bearer, new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = $"A token from {twin.Command(Operation.CreateToken)}, or a JWT from the identity provider.",
            });
            return Task.CompletedTask;
        });
    }

    private static Task DescribeTextAsync(
        OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
    {
        var plain = Nullable.GetUnderlyingType(context.JsonTypeInfo.Type);
        var text = plain is null ? JsonSchemaType.String : JsonSchemaType.String | JsonSchemaType.Null;
        if (Texts.TryGetValue(plain ?? context.JsonTypeInfo.Type, out var format))
            (schema.Type, schema.Format) = (text, format);
        return Task.CompletedTask;
    }

    private static async Task DescribeRouteAsync(
        OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellation)
    {
        var metadata = context.Description.ActionDescriptor.EndpointMetadata;
        if (metadata.OfType<IAuthorizeData>().LastOrDefault() is { } access)
        {
            operation.Security =
            [
                new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference(Bearer, context.Document)] = [] },
            ];
            var roles = access.Policy is { } policy ? Permission.Roles[policy].Select(role => role.Word()) : ["any"];
            operation.Description = $"Roles: {string.Join(", ", roles)}.";
        }

        operation.Parameters ??= [];
        if (operation.Parameters.Any(parameter => parameter.Name == "seen") || operation.OperationId == "amend")
            operation.Parameters.Add(
                Text("If-Match", ParameterLocation.Header, "The campaign's ETag. If it has changed at all, the answer is 412."));
        if (operation.OperationId == "status")
            operation.Parameters.Add(
                Text("If-None-Match", ParameterLocation.Header, "An ETag. If it still holds, the answer is 304."));
        foreach (var (key, type) in metadata.OfType<TakesQuery>().SelectMany(query => query.Keys))
        {
            var option = Text(key, ParameterLocation.Query, $"As counting.file.{key} in a scheme.");
            if (type != typeof(string))
                option.Schema = await context.GetOrCreateSchemaAsync(
                    Nullable.GetUnderlyingType(type) ?? type, null, cancellation);
            operation.Parameters.Add(option);
        }

        // The framework takes every list for required, and an amendment's handler asks for the reason by itself.
        foreach (var parameter in operation.Parameters.OfType<OpenApiParameter>()
            .Where(given => given.In == ParameterLocation.Query))
            parameter.Required = parameter.Name == "reason";

        if (metadata.OfType<TakesBody>().SingleOrDefault() is { } body)
        {
            var shape = body.Shape is null ? null : await context.GetOrCreateSchemaAsync(body.Shape, null, cancellation);
            operation.RequestBody = new OpenApiRequestBody
            {
                Required = shape?.Required?.Count > 0 || (shape is null && operation.OperationId != "amend"),
                Content = body.ContentTypes.ToDictionary(type => type, type => Media(type, shape)),
            };
        }

        context.Document!.AddComponent(
            nameof(Problem), await context.GetOrCreateSchemaAsync(typeof(Problem), null, cancellation));
        operation.Responses!["default"] = new OpenApiResponse
        {
            Description = "Problem details. 429 and 503 carry Retry-After.",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [Problems.MediaType] = new() { Schema = new OpenApiSchemaReference(nameof(Problem), context.Document) },
            },
        };
    }

    private static OpenApiMediaType Media(string contentType, OpenApiSchema? shape) => new()
    {
        Schema = contentType switch
        {
            "application/json" => shape ?? new OpenApiSchema { Type = JsonSchemaType.Object },
            Uploads.Multipart => new OpenApiSchema { Type = JsonSchemaType.Object, AdditionalProperties = File() },
            _ => File(),
        },
    };

    private static OpenApiSchema File() => new() { Type = JsonSchemaType.String, Format = "binary" };

    private static OpenApiParameter Text(string name, ParameterLocation place, string description) =>
        new() { Name = name, In = place, Description = description, Schema = new OpenApiSchema { Type = JsonSchemaType.String } };
}
