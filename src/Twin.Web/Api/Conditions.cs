using System.Security.Cryptography;
using System.Text.Json;
using MediatR;
using Microsoft.Net.Http.Headers;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Assessments;
using Twin.Web.Access;

namespace Twin.Web.Api;

/// <summary>Entity tags and conditional requests, after RFC 9110. If-Match always goes by the campaign's tag.</summary>
internal static class Conditions
{
    public static CampaignView Tagged(this HttpResponse response, CampaignView view)
    {
        response.Headers.ETag = TagOf(view).ToString();
        return view;
    }

    /// <summary>The campaign, unless the caller has it already.</summary>
    public static IResult UnlessKnown(this HttpContext context, CampaignView view) => UnlessKnown(context, view, TagOf(view));

    /// <summary>A tariff changes with the date, and most events leave it alone, so its tag is a digest of itself.</summary>
    public static IResult UnlessKnown(this HttpContext context, Tariff tariff) =>
        UnlessKnown(context, tariff, new($"\"tariff-{Digest(tariff)}\""));

    /// <summary>What <see cref="RequireMatch"/> found, for a change to confirm within its transaction.</summary>
    /// <returns>Null if the request sets no condition.</returns>
    public static long? ExpectedEvents(this HttpContext context) => context.Features.Get<Matched>()?.Events;

    public static async ValueTask<object?> RequireMatch(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        var (context, given) = (call.HttpContext, call.HttpContext.Request.Headers.IfMatch);
        if (given is [] or ["*"] || context.GetRouteValue(Permission.CampaignRouteValue) is not string name)
            return await next(call);
        if (!EntityTagHeaderValue.TryParseStrictList(given!, out var tags) || tags.All(tag => tag.IsWeak))
        {
            throw new BadHttpRequestException(
                "If-Match needs the campaign's ETag with its quotes, and without a W/ that a proxy may have put before it.",
                StatusCodes.Status412PreconditionFailed);
        }

        var sender = context.RequestServices.GetRequiredService<ISender>();
        var events = (await sender.Send(new GetCampaign(name), context.RequestAborted)).Events;
        if (!tags.Any(tag => !tag.IsWeak && tag.Tag.Value!.Trim('"').Split('-')[0] == $"{events}"))
            throw new StaleCampaignException(name);
        context.Features.Set(new Matched(events));
        return await next(call);
    }

    /// <summary>On a change, If-None-Match forbids it if the campaign is one of those named.</summary>
    public static async ValueTask<object?> RequireNoneMatch(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        var (context, request) = (call.HttpContext, call.HttpContext.Request);
        if (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || request.Headers.IfNoneMatch is []
            || context.GetRouteValue(Permission.CampaignRouteValue) is not string name)
        {
            return await next(call);
        }
        var sender = context.RequestServices.GetRequiredService<ISender>();
        return Knows(request, TagOf(await sender.Send(new GetCampaign(name), context.RequestAborted)))
            ? throw new BadHttpRequestException(
                "If-None-Match names the campaign as it stands, so nothing was changed. To guard a change, send If-Match.",
                StatusCodes.Status412PreconditionFailed)
            : await next(call);
    }

    private static IResult UnlessKnown<T>(HttpContext context, T reply, EntityTagHeaderValue tag)
    {
        context.Response.Headers.ETag = tag.ToString();
        return Knows(context.Request, tag) ? Results.StatusCode(StatusCodes.Status304NotModified) : Results.Ok(reply);
    }

    private static bool Knows(HttpRequest request, EntityTagHeaderValue present) => request.GetTypedHeaders().IfNoneMatch
        .Any(tag => tag.Equals(EntityTagHeaderValue.Any) || tag.Compare(present, useStrongComparison: false));

    /// <summary>The number of events, and a digest of the feeds and the warnings, which time alone can change.</summary>
    private static EntityTagHeaderValue TagOf(CampaignView view) => view is { Feeds: [], Warnings: [] }
        ? new($"\"{view.Events}\"")
        : new($"\"{view.Events}-{Digest(new { view.Feeds, Warnings = view.Warnings.Select(warning => warning.Text) })}\"");

    private static string Digest<T>(T value) =>
        Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(value, TwinJson.Options)), 0, 8);

    private sealed record Matched(long Events);
}
