using System.Diagnostics;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.WebUtilities;
using Twin.Web.Advice;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Twin.Web.Errors;

/// <summary>RFC 9457 problem details.</summary>
/// <param name="Code">That of the first notice.</param>
internal sealed record Problem(int Status, string Detail, string Code, IReadOnlyList<NoticeDetails> Notices)
{
    [JsonPropertyOrder(-2)]
    public string Type { get; init; } = "about:blank";

    [JsonPropertyOrder(-1)]
    public string Title => ReasonPhrases.GetReasonPhrase(Status);

    /// <summary>The scheme's key, or the fixed rule, that refuses the command.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Rule { get; init; }

    /// <summary>Each fault of the input by itself.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Faults { get; init; }

    /// <summary>The number under which a feed's unreadable message is kept.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public long? UnreadMessage { get; init; }

    /// <summary>Finds the request in the log and the traces.</summary>
    public string? TraceId { get; init; } = Activity.Current?.TraceId.ToString();
}

/// <summary>Turns whatever ends a request badly into problem details.</summary>
internal static class Problems
{
    public const string MediaType = "application/problem+json";

    public static Problem ToProblem(this HttpFailure failure, HttpContext context)
    {
        var wording = context.RequestServices.GetRequiredService<ApiWording>();
        var sentences = failure.Notices.Select(wording.Word).ToList();
        var detail = string.Join('\n', sentences) + (failure.Rule is null ? "" : $" (rule: {failure.Rule})");
        return new Problem(failure.Status, detail, failure.Notices[0].Code, wording.Details(failure.Notices))
        {
            Rule = failure.Rule,
            Faults = failure.Status == Status400BadRequest ? sentences : null,
        };
    }

    public static Task WriteAsync(HttpContext context, int status, string text, params IReadOnlyList<Remedy> remedies) =>
        WriteAsync(context, new HttpFailure(status, text, remedies));

    public static void UseProblems(this WebApplication app) => app.Use(async (context, next) =>
    {
        context.Response.Headers.XContentTypeOptions = "nosniff";
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400, ContentType: null })
                await WriteAsync(context, context.Response.StatusCode, Unexplained(context));
        }
        catch (Exception failure) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            context.Response.Headers.Remove("ETag");
            context.Response.Headers.Remove("Content-Disposition");
            await WriteAsync(context, HttpFailure.Logged(failure, app.Logger));
        }
    });

    private static Task WriteAsync(HttpContext context, HttpFailure failure)
    {
        context.Response.StatusCode = failure.Status;
        if (failure.Status == Status503ServiceUnavailable)
            context.Response.Headers.RetryAfter = "1";
        return context.Response.WriteAsJsonAsync(failure.ToProblem(context), options: null, MediaType);
    }

    private static string Unexplained(HttpContext context) => context.Response.StatusCode switch
    {
        Status404NotFound => "There is no such route. /api/v1/openapi.json lists them.",
        Status405MethodNotAllowed => $"This route takes {context.Response.Headers.Allow}.",
        var status => ReasonPhrases.GetReasonPhrase(status),
    };
}
