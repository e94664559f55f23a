using System.Data.Common;
using Twin.Application.Store;
using Twin.Database;
using Twin.Web.Diagnostics;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Twin.Web.Errors;

/// <summary>Why a request failed, before it is worded as problem details or as a page.</summary>
/// <param name="Notices">At least one.</param>
internal sealed record HttpFailure(int Status, IReadOnlyList<Notice> Notices)
{
    /// <summary>For a failure that its status tells apart well enough.</summary>
    public HttpFailure(int status, string text, params IReadOnlyList<Remedy> remedies)
        : this(status, [new Notice(CodeOf(status), text, remedies)])
    {
    }

    /// <summary>The scheme's key, or the fixed rule, that refuses the command.</summary>
    public string? Rule { get; init; }

    /// <summary>Where the database is and why it failed are the operator's business, and go to the log.</summary>
    public static HttpFailure Of(Exception failure) => (DatabaseErrors.Translate(failure) ?? failure) switch
    {
        InputException input => new(Status400BadRequest, input.Notices),
        NotFoundException absent => new(Status404NotFound, absent.Notices),
        RefusalException refusal => new(Status409Conflict, refusal.Notices) { Rule = refusal.Rule },
        StaleCampaignException stale => new(Status412PreconditionFailed, stale.Notices),
        UnavailableException or DbException { IsTransient: true } or { InnerException: DbException { IsTransient: true } } =>
            new(Status503ServiceUnavailable, "The server cannot store or read just now. Send the same request again shortly."),
        TwinException other => new(Status500InternalServerError, other.Notices),
        BadHttpRequestException { StatusCode: Status413PayloadTooLarge } =>
            new(Status413PayloadTooLarge, $"{failure.Message} Send it in parts."),
        BadHttpRequestException bad => new(bad.StatusCode, bad.Message),
        _ => new(Status500InternalServerError, "This is a fault in Twin. The server's log has the details under this trace id."),
    };

    /// <summary>As <see cref="Of"/>, after logging what is the server's own trouble.</summary>
    public static HttpFailure Logged(Exception failure, ILogger log)
    {
        var answer = Of(failure);
        if (answer.Status == Status503ServiceUnavailable)
            log.Unavailable((DatabaseErrors.Translate(failure) ?? failure).Message);
        else if (answer.Status >= Status500InternalServerError)
            log.Bug(failure);
        return answer;
    }

    private static string CodeOf(int status) => status switch
    {
        Status401Unauthorized => "unauthenticated",
        Status403Forbidden => "forbidden",
        Status404NotFound => "not_found",
        Status405MethodNotAllowed => "method_not_allowed",
        Status412PreconditionFailed => "precondition_failed",
        Status413PayloadTooLarge => "too_large",
        Status415UnsupportedMediaType => "unsupported_media_type",
        Status429TooManyRequests => "too_many_requests",
        Status503ServiceUnavailable => "unavailable",
        >= Status500InternalServerError => "internal",
        _ => InputException.BadInput,
    };
}
