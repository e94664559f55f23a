using MediatR;
using Twin.Application.Store;

namespace Twin.Application.Browsing;

/// <summary>How many events the campaigns have together: the cheapest way to learn that something has happened.</summary>
/// <param name="Campaigns">None for all.</param>
public sealed record CountEvents(IReadOnlyList<string> Campaigns) : IRequest<long>;

internal sealed class CountEventsHandler(TwinStore store) : IRequestHandler<CountEvents, long>
{
    public async Task<long> Handle(CountEvents request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        string[] names = [.. request.Campaigns.Select(name => name.Replace('\0', ' '))];
        return await connection.Sql(
            "select sum(version)::bigint from twin.mt_streams where $1 or id = any($2)", names is [], names)
            .ValueAsync<long>(cancellationToken);
    }
}
