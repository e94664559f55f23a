using Microsoft.AspNetCore.Http.Metadata;
using Twin.Files;
using Twin.Pricing.Errors;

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

    /// <summary>Refuses a query key that the route does not take: a mistyped dry_run must not become a real run.</summary>
    public static EndpointFilterDelegate RefuseUnknownQuery(EndpointFilterFactoryContext route, EndpointFilterDelegate next)
    {
        string[] bound =
        [
            .. route.MethodInfo.GetParameters().SelectMany(parameter => parameter.GetCustomAttributes(inherit: false)
                .OfType<IFromQueryMetadata>().Select(query => query.Name ?? parameter.Name!)),
        ];
        return call =>
        {
            foreach (var (key, values) in call.HttpContext.Request.Query)
            {
                var known = bound.Concat(call.HttpContext.GetEndpoint()!.Metadata.GetMetadata<TakesQuery>()?.Keys.Keys ?? [])
                    .ToList();
                if (!known.Contains(key))
                {
                    throw new InputException($"The query has the unknown key {UserText.Quote(key)}.{Spelling.Hint(key, known)} "
                        + (known.Count == 0 ? "This route takes none." : $"This route takes: {string.Join(", ", known)}."));
                }
                if (values.Any(value => value!.Contains('\0')))
                    throw new InputException($"{key} holds a NUL character. Remove it.");
            }
            return next(call);
        };
    }
}
