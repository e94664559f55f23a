using System.Security.Cryptography;
using System.Text;
using MediatR;
using Twin.Application.Store;

namespace Twin.Application.Feeds;

/// <summary>Asks to poll a feed now. Of all servers, one is told yes each time that it falls due; the others get null.</summary>
/// <param name="Address">When it changes, what the old one answered is forgotten.</param>
/// <param name="Patience">If the turn has not ended by then, its server is taken to have died.</param>
public sealed record TakePollTurn(string Feed, string Address, TimeSpan Patience) : IRequest<PollTurn?>;

/// <summary>What a poll needs to know of those before it.</summary>
/// <param name="Failures">In a row.</param>
public sealed record PollTurn(string? EntityTag, DateTimeOffset? LastModified, int Failures);

/// <summary>
/// Sent only after the document's readings are committed, so that a crash before it fetches the document again.
/// </summary>
public sealed record EndPollTurn(string Feed, PollTurn Result, TimeSpan Pause) : IRequest;

internal sealed class PollTurnsHandler(TwinStore store) : IRequestHandler<TakePollTurn, PollTurn?>, IRequestHandler<EndPollTurn>
{
    public async Task<PollTurn?> Handle(TakePollTurn request, CancellationToken cancellationToken)
    {
        var address = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(request.Address)));
        await using var connection = await store.OpenAsync(cancellationToken);
        var turns = await connection.Sql(
            """
            insert into twin.polls as poll (feed, address_sha256, due) values ($1, $2, now() + $3)
            on conflict (feed) do update set due = excluded.due, address_sha256 = $2,
              failures = case when poll.address_sha256 = $2 then poll.failures else 0 end,
              entity_tag = case when poll.address_sha256 = $2 then poll.entity_tag end,
              last_modified = case when poll.address_sha256 = $2 then poll.last_modified end
            where poll.due <= now() or poll.address_sha256 <> $2
            returning entity_tag, last_modified, failures
            """,
            request.Feed, address, request.Patience)
            .ListAsync(row => new PollTurn(row.Text(0), row.Time(1)?.ToDateTimeOffset(), row.GetInt32(2)), cancellationToken);
        return turns.SingleOrDefault();
    }

    public async Task Handle(EndPollTurn request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        await connection.Sql(
            "update twin.polls set due = now() + $2, entity_tag = $3, last_modified = $4, failures = $5 where feed = $1",
            request.Feed, request.Pause, request.Result.EntityTag, request.Result.LastModified?.UtcDateTime,
            request.Result.Failures)
            .RunAsync(cancellationToken);
    }
}
