using MediatR;
using Twin.Application.Store;
using Twin.Pricing.Schemes;

namespace Twin.Application.Feeds;

/// <summary>Oldest first.</summary>
/// <param name="Campaign">Here and below, null for any.</param>
/// <param name="After">The last id of the page before.</param>
public sealed record ListUnread(string? Campaign = null, long After = 0, int Limit = int.MaxValue)
    : IRequest<IReadOnlyList<UnreadMessage>>;

public sealed record GetUnread(long Id, string? Campaign = null) : IRequest<CountMessage>;

/// <summary>Reads a message again, in its sender's name. Once its readings are stored, it is no longer kept.</summary>
public sealed record RetryUnread(long Id, string? Campaign = null) : IRequest<MessageOutcome>
{
    /// <summary>Given the options that its feed had, if any, says how to read it now. Null leaves it to the scheme.</summary>
    public Func<CountFileOptions?, CountFileOptions?> Options { get; init; } = kept => kept;
}

public sealed record DiscardUnread(long Id, string? Campaign = null) : IRequest<UnreadMessage>;

internal sealed class UnreadRequestsHandler(TwinStore store, ISender sender) :
    IRequestHandler<ListUnread, IReadOnlyList<UnreadMessage>>,
    IRequestHandler<GetUnread, CountMessage>,
    IRequestHandler<RetryUnread, MessageOutcome>,
    IRequestHandler<DiscardUnread, UnreadMessage>
{
    public async Task<IReadOnlyList<UnreadMessage>> Handle(ListUnread request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        return await connection.Sql(
            $"select {UnreadMessage.Columns} from twin.unread_messages where ($1::text is null or campaign = $1) and id > $2 "
                + "order by id limit $3",
            request.Campaign, request.After, request.Limit).ListAsync(UnreadMessage.Read, cancellationToken);
    }

    public async Task<CountMessage> Handle(GetUnread request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        return (await connection.UnreadAsync(request.Id, request.Campaign, cancellationToken)).Message;
    }

    public async Task<MessageOutcome> Handle(RetryUnread request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var (campaign, message) = await connection.UnreadAsync(request.Id, request.Campaign, cancellationToken);
        var options = request.Options(message.Origin.Options);

        // Not as a feed: the message is kept already, and a retry says nothing of whether its sender is alive.
        var origin = message.Origin with
        {
            Options = options,
            SiteTable = options?.SiteTable ?? message.Origin.SiteTable,
            IsFeed = false,
        };
        var outcome = (await sender.Send(
            new ReceiveMessages(campaign, [message with { Origin = origin }]), cancellationToken))[0];
        if (outcome.Fault is { } fault)
            return outcome with { Unread = await connection.KeepUnreadAsync(campaign, message, fault, cancellationToken) };
        await connection.Sql("delete from twin.unread_messages where id = $1", request.Id).RunAsync(cancellationToken);
        return outcome;
    }

    public async Task<UnreadMessage> Handle(DiscardUnread request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var discarded = await connection.Sql(
            "delete from twin.unread_messages where id = $1 and ($2::text is null or campaign = $2) returning "
                + $"{UnreadMessage.Columns}",
            request.Id, request.Campaign).ListAsync(UnreadMessage.Read, cancellationToken);
        return discarded is [var only] ? only : throw UnreadMessages.NoSuch(request.Id);
    }
}
