using Microsoft.AspNetCore.Http.Metadata;
using Twin.Files;

namespace Twin.Web.Api;

/// <summary>
/// What a route takes that its handler reads by itself. Unlike the framework's own note, it does not steer routing.
/// </summary>
/// <param name="Shape">Null for a file.</param>
internal sealed record TakesBody(Type? Shape, params string[] ContentTypes);

/// <summary>The keys of <c>counting.file</c> that a query may hold, each with its type.</summary>
internal sealed record TakesQuery(IReadOnlyDictionary<string, Type> Keys);

/// <summary>Short ways to say what every route must say.</summary>
internal static class Routes
{
    /// <summary>The limiter of work that reads a whole campaign or solves a twin.</summary>
    public const string HeavyWork = "heavy";

    public static RouteHandlerBuilder Is(this RouteHandlerBuilder route, string name, string permission, string summary) =>
        route.WithName(name).RequireAuthorization(permission).WithSummary(summary);

    public static RouteHandlerBuilder Takes<TBody>(this RouteHandlerBuilder route) =>
        route.WithMetadata(new TakesBody(typeof(TBody), "application/json"));

    public static RouteHandlerBuilder IsHeavy(this RouteHandlerBuilder route) => route.RequireRateLimiting(HeavyWork);

    public static RouteHandlerBuilder GivesFile(this RouteHandlerBuilder route, string type, params string[] others) =>
        route.Produces<Stream>(StatusCodes.Status200OK, type, others);

    /// <summary>Refuses a query that the route cannot take whole: a mistyped dry_run must not become a real run.</summary>
    public static EndpointFilterDelegate RefuseBadQuery(EndpointFilterFactoryContext route, EndpointFilterDelegate next)
    {
        var positions = (
            from parameter in route.MethodInfo.GetParameters()
            from query in parameter.GetCustomAttributes(inherit: false).OfType<IFromQueryMetadata>()
            select KeyValuePair.Create(query.Name ?? parameter.Name!, parameter.Position)).ToDictionary();
        return call =>
        {
            foreach (var (key, values) in call.HttpContext.Request.Query)
            {
                var known = positions.Keys
                    .Concat(call.HttpContext.GetEndpoint()!.Metadata.GetMetadata<TakesQuery>()?.Keys.Keys ?? []).ToList();
                if (!known.Contains(key))
                {
                    throw new InputException($"The query has the unknown key {UserText.Quote(key)}.{Spelling.Hint(key, known)} "
                        + (known.Count == 0 ? "This route takes none." : $"This route takes {Prose.List(known)}."));
                }
                if (values.Any(value => value!.Contains('\0')))
                    throw new InputException($"{key} holds a NUL character. Remove it.");

                // The framework runs the filters even if it could not parse a value, and gives null for it.
                if (positions.TryGetValue(key, out var position) && call.Arguments[position] is null)
                    throw new InputException($"{key} has a value of the wrong kind. /api/v1/openapi.json gives its type.");
            }
            return next(call);
        };
    }
}
