using MediatR;
using Twin.Application.Status;
using Twin.Application.Store;

namespace Twin.Application.Feeds;

/// <param name="Campaign">Null for all.</param>
public sealed record ListFeeds(string? Campaign = null) : IRequest<IReadOnlyList<FeedState>>;

/// <summary>Says that a server's settings hold this feed, so that it shows as silent even if it never speaks.</summary>
/// <param name="Campaign">Null if its messages name their own.</param>
public sealed record DeclareFeed(MessageOrigin Origin, string? Campaign) : IRequest;

/// <param name="Fault">Null once its broker or address answers again.</param>
public sealed record NoteFeedFault(string Feed, string? Fault) : IRequest;

/// <summary>Stops watching a feed that was taken out of service. Its readings and its unread messages stay.</summary>
/// <param name="Campaign">Null for all.</param>
public sealed record ForgetFeed(string Feed, string? Campaign = null) : IRequest<int>;

internal sealed class FeedRequestsHandler(TwinStore store, TwinOptions options)
    : IRequestHandler<ListFeeds, IReadOnlyList<FeedState>>, IRequestHandler<DeclareFeed>, IRequestHandler<NoteFeedFault>,
    IRequestHandler<ForgetFeed, int>
{
    public async Task<IReadOnlyList<FeedState>> Handle(ListFeeds request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        return await connection.FeedsAsync(request.Campaign, options.Clock.GetCurrentInstant(), cancellationToken);
    }

    public async Task Handle(DeclareFeed request, CancellationToken cancellationToken)
    {
        var origin = request.Origin;
        await using var connection = await store.OpenAsync(cancellationToken);
        await connection.Sql(
            """
            with known as (
              update twin.feeds set kind = $3, silent_after = $4::float8 * interval '1 minute' where name = $2 returning 1)
            insert into twin.feeds (campaign, name, kind, silent_after, since)
            select $1, $2, $3, $4::float8 * interval '1 minute', $5 where $1 <> '' or not exists (select from known)
            on conflict do nothing
            """,
            request.Campaign ?? FeedTable.AnyCampaign, origin.Feed, origin.Kind.Word(), origin.SilentAfterMinutes,
            options.Clock.GetCurrentInstant().ToDateTimeUtc()).RunAsync(cancellationToken);
    }

    public async Task Handle(NoteFeedFault request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        await connection.Sql(
            "update twin.feeds set fault = $2::text where name = $1 and fault is distinct from $2::text",
            request.Feed, request.Fault is null ? null : UserText.Printable(request.Fault)).RunAsync(cancellationToken);
    }

    public async Task<int> Handle(ForgetFeed request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var forgotten = await connection.Sql(
            "delete from twin.feeds where name = $1 and ($2::text is null or campaign = $2)", request.Feed, request.Campaign)
            .RunAsync(cancellationToken);
        return forgotten > 0 ? forgotten : throw new NotFoundException(
            $"No feed named {UserText.Quote(request.Feed)} is watched.", Remedy.Do("To see all", Operation.ListFeeds));
    }
}
