using System.Security.Claims;
using MediatR;
using Microsoft.AspNetCore.Mvc;
using NodaTime;
using Twin.Application.Feeds;
using Twin.Application.Importing;
using Twin.Application.Status;
using Twin.Application.Tokens;
using Twin.Pricing.Events;
using Twin.Web.Access;
using Twin.Web.Errors;
using Twin.Web.Feeds;
using Twin.Web.Settings;

namespace Twin.Web.Api;

/// <param name="Count">Null where it is not known.</param>
public sealed record SentReading(string Site, OffsetDateTime Start, OffsetDateTime End, double? Count, string? Class = null);

public sealed record ReadingsMessage(IReadOnlyList<SentReading> Readings);

/// <summary>What became of a message's readings, in the words of <see cref="CountTally"/>.</summary>
internal sealed record CountReply(
    long New, long Repeated, long Foreign, long Missing, long Conflicting, long SetAside, long ForClosedTrials,
    IReadOnlyList<string> ForeignSites, IReadOnlyList<Notice> Assumed, IReadOnlyList<Notice> Warnings)
{
    public static CountReply Of(CountReceipt receipt) => new(
        receipt.Tally.New, receipt.Tally.Repeated, receipt.Tally.Foreign, receipt.Tally.Missing, receipt.Tally.Conflicting,
        receipt.Tally.SetAside,
        receipt.ForClosedTrials, receipt.ForeignSites, receipt.Assumed, receipt.Warnings);
}

internal sealed record FeedList(IReadOnlyList<FeedState> Feeds);

/// <param name="Next">The value of <c>after</c> for the next page; null on the last.</param>
internal sealed record UnreadPage(IReadOnlyList<UnreadMessage> Messages, long? Next);

/// <summary>The ways in for counts, and the messages that did not get in.</summary>
internal static class CountRoutes
{
    public static void MapCounts(this RouteGroupBuilder api)
    {
        var counts = api.MapGroup("/campaigns/{name}").WithTags("Counts");
        counts.MapPost("/counts", ReceiveAsync)
            .Is("counts", Permission.SendCounts, "Store readings, or a count file of any format. 2xx means committed.")
            .WithMetadata(CountQuery.Keys, new TakesBody(
                typeof(ReadingsMessage), "application/json", "text/csv", "application/xml", "application/octet-stream"))
            .Produces<CountReply>();
        counts.MapPost("/imports", ImportAsync)
            .Is("import", Permission.Operate, "Store count files, all or none, with each one's name and hash on record.")
            .WithMetadata(CountQuery.Keys, new TakesBody(null, Uploads.Multipart)).IsHeavy();

        var feeds = api.MapGroup("").WithTags("Feeds");
        feeds.MapGet("/feeds", async (ClaimsPrincipal caller, ISender sender, CancellationToken cancellation) =>
                new FeedList(
                    [.. (await sender.Send(new ListFeeds(), cancellation)).Where(feed => caller.Reaches(feed.Campaign ?? ""))]))
            .Is("feeds", Permission.Read, "Each feed, with when it was last heard and what ails it.");

        var unread = feeds.MapGroup("/campaigns/{name}/unread-messages");
        unread.MapGet("", ListUnreadAsync)
            .Is("list_unread", Permission.Read, "The messages that could not be read, oldest first.");
        unread.MapGet("/{id:long}", async (string name, long id, ISender sender, CancellationToken cancellation) =>
                Results.Bytes(
                    (await sender.Send(new GetUnread(id, name), cancellation)).Body, "application/octet-stream", $"message-{id}"))
            .Is("save_unread", Permission.Read, "One such message, as it came.").GivesFile("application/octet-stream");
        unread.MapPost("/{id:long}/retry", RetryAsync).Is("retry_unread", Permission.Operate, "Read the message again.")
            .WithMetadata(CountQuery.Keys).Produces<CountReply>();
        unread.MapDelete("/{id:long}", (string name, long id, ISender sender, CancellationToken cancellation) =>
                sender.Send(new DiscardUnread(id, name), cancellation))
            .Is("discard_unread", Permission.Operate, "Give the message up.");
    }

    private static async Task<IResult> ReceiveAsync(
        string name, [FromQuery(Name = "dry_run")] bool? dryRun, HttpContext context, ServerSettings settings,
        GroupCommit commits, ISender sender)
    {
        var request = context.Request;
        if (request.Headers.ContentEncoding.ToString().ToLowerInvariant() is not ("" or "gzip" or "x-gzip" or "identity"))
        {
            context.Response.Headers.AcceptEncoding = "gzip";
            throw new BadHttpRequestException("Send the body as it is, or with gzip.", StatusCodes.Status415UnsupportedMediaType);
        }

        var origin = OriginOf(context.User, name, settings);
        if (request.HasFileOptions())
        {
            var stored = origin.Options
                ?? (await sender.Send(new GetCampaign(name), context.RequestAborted)).Campaign.Scheme.Counting.File;
            origin = origin with { Options = request.FileOptions(stored) };
        }
        var message = await MessageAsync(request, origin);
        if (dryRun != true)
            return Reply(await commits.StoreAsync(name, message), context);
        var outcomes = await sender.Send(new ReceiveMessages(name, [message]) { DryRun = true }, context.RequestAborted);
        return Reply(outcomes[0], context);
    }

    private static async Task<CountMessage> MessageAsync(HttpRequest request, MessageOrigin origin)
    {
        if (!request.IsMultipart())
            return new CountMessage(origin, await request.BytesAsync(), request.ContentType);
        if (await request.FilesAsync() is [var file])
            return new CountMessage(origin with { FileName = file.Label }, file.Content, file.ContentType);
        throw new InputException("Send one file at a time here, or several to the campaign's imports.");
    }

    private static MessageOrigin OriginOf(ClaimsPrincipal caller, string campaign, ServerSettings settings)
    {
        var actor = caller.Actor();
        var feed = settings.Feeds.FirstOrDefault(
            feed => feed is { Mqtt: null, Poll: null } && actor.IsNamed(feed.Name) && (feed.Campaign ?? campaign) == campaign);
        return feed is not null
            ? feed.Origin(settings) with { Actor = actor }
            : new MessageOrigin(SourceKind.Http, actor.Name, actor, settings.Limits.BodyBytes)
            {
                IsFeed = caller.IsInRole(Role.Feed.Word()),
            };
    }

    private static async Task<ImportResult> ImportAsync(
        string name, [FromQuery(Name = "dry_run")] bool? dryRun, HttpContext context, ISender sender)
    {
        var files = (await context.Request.FilesAsync())
            .ConvertAll(file => new FileToImport(file.Name, () => new MemoryStream(file.Content, writable: false)));
        var request = new ImportFiles(name, context.User.Actor(), files)
        {
            Options = context.Request.FileOptions,
            DryRun = dryRun == true,
        };
        return await sender.Send(request, context.RequestAborted);
    }

    private static async Task<UnreadPage> ListUnreadAsync(
        string name, [FromQuery] long? after, [FromQuery] int? limit, ISender sender, CancellationToken cancellation)
    {
        var size = Requests.PageSize(limit);
        var found = await sender.Send(new ListUnread(name, after ?? 0, size + 1), cancellation);
        return new UnreadPage([.. found.Take(size)], found.Count > size ? found[size - 1].Id : null);
    }

    private static async Task<IResult> RetryAsync(
        string name, long id, HttpRequest request, ISender sender, CancellationToken cancellation)
    {
        var stored = (await sender.Send(new GetCampaign(name), cancellation)).Campaign.Scheme.Counting.File;
        var retry = new RetryUnread(id, name) { Options = kept => request.FileOptions(kept ?? stored) };
        return Reply(await sender.Send(retry, cancellation), request.HttpContext);
    }

    private static IResult Reply(MessageOutcome outcome, HttpContext context)
    {
        if (outcome.Receipt is { } receipt)
            return Results.Json(CountReply.Of(receipt));
        if (outcome is { Fault: not TwinException, Unread: null })
            throw new InvalidOperationException("A message could not be read.", outcome.Fault);

        // The usual words suggest another campaign's name, which is not a feed's to know.
        var failure = outcome is { Fault: NotFoundException, Unread: not null }
            ? new HttpFailure(StatusCodes.Status404NotFound,
                "There is no campaign of that name. The message is kept, for an operator to retry.")
            : HttpFailure.Of(outcome.Fault!);
        var problem = failure.ToProblem(context) with { UnreadMessage = outcome.Unread };
        return Results.Json(problem, contentType: Problems.MediaType, statusCode: problem.Status);
    }
}
