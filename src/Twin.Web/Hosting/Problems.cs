using System.Data.Common;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.WebUtilities;
using Twin.Application.Store;
using Twin.Database;
using Twin.Pricing;
using Twin.Pricing.Errors;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Twin.Web.Hosting;

/// <summary>RFC 9457 problem details.</summary>
internal sealed record Problem(int Status, string Detail)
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
internal static partial class Problems
{
    public const string MediaType = "application/problem+json";

    /// <summary>Where the database is and why it failed are the operator's business, and go to the log.</summary>
    public static Problem Of(Exception failure) => (DatabaseErrors.Translate(failure) ?? failure) switch
    {
        InputException input => new(Status400BadRequest, WithKeys(input.Message)) { Faults = input.Faults },
        NotFoundException => new(Status404NotFound, failure.Message),
        RefusalException refusal => new(Status409Conflict, refusal.Message) { Rule = refusal.Rule },
        StaleCampaignException => new(Status412PreconditionFailed, failure.Message),
        UnavailableException or DbException { IsTransient: true } or { InnerException: DbException { IsTransient: true } } =>
            new(Status503ServiceUnavailable, "The server cannot store or read just now. Send the same request again shortly."),
        TwinException => new(Status500InternalServerError, failure.Message),
        BadHttpRequestException { StatusCode: Status413PayloadTooLarge } =>
            new(Status413PayloadTooLarge, $"{failure.Message} Send it in parts."),
        BadHttpRequestException when Unbound().Match(failure.Message) is { Success: true } key =>
            new(Status400BadRequest, $"{JsonNamingPolicy.SnakeCaseLower.ConvertName(key.Groups[1].Value)} has a value of the "
                + "wrong kind. /api/v1/openapi.json gives its type."),
        BadHttpRequestException bad => new(bad.StatusCode, bad.Message),
        _ => new(Status500InternalServerError, "This is a fault in Twin. The server's log has the details under this trace id."),
    };

    public static Task WriteAsync(HttpContext context, int status, string detail) =>
        WriteAsync(context, new Problem(status, detail));

    public static Task WriteAsync(HttpContext context, Problem problem)
    {
        context.Response.StatusCode = problem.Status;
        if (problem.Status == Status503ServiceUnavailable)
            context.Response.Headers.RetryAfter = "1";
        return context.Response.WriteAsJsonAsync(problem, TwinJson.Options, MediaType);
    }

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
            var problem = Of(failure);
            if (problem.Status == Status503ServiceUnavailable)
                app.Logger.Unavailable((DatabaseErrors.Translate(failure) ?? failure).Message);
            else if (problem.Status >= Status500InternalServerError)
                app.Logger.Bug(failure);
            context.Response.Headers.Remove("ETag");
            context.Response.Headers.Remove("Content-Disposition");
            await WriteAsync(context, problem);
        }
    });

    /// <summary>The handlers' messages name the command line's options.</summary>
    private static string WithKeys(string message) => Option().Match(message) is { Success: true, Value: var option }
        ? $"{message} Over HTTP an option is a key, as {option[2..].Replace('-', '_')} is for {option}."
        : message;

    private static string Unexplained(HttpContext context) => context.Response.StatusCode switch
    {
        Status404NotFound => "There is no such route. /api/v1/openapi.json lists them.",
        Status405MethodNotAllowed => $"This route takes {context.Response.Headers.Allow}.",
        var status => ReasonPhrases.GetReasonPhrase(status),
    };

    [GeneratedRegex(@"(?<=^|[ (])--[a-z]+(-[a-z]+)*")]
    private static partial Regex Option();

    [GeneratedRegex("""^Failed to bind parameter "\S+ (\w+)" """)]
    private static partial Regex Unbound();
}
