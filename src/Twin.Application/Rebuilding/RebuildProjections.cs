using Marten.Services;
using MediatR;
using Npgsql;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Pricing.Campaigns;

namespace Twin.Application.Rebuilding;

/// <summary>
/// Throws projections away and folds them again from the events. An event that cannot be read stops it, and is never skipped.
/// </summary>
/// <param name="Campaign">Null for every campaign.</param>
public sealed record RebuildProjections(string? Campaign = null, IProgress<string>? Progress = null)
    : IRequest<IReadOnlyList<RebuiltCampaign>>;

public sealed record RebuiltCampaign(string Name, long Events, long Readings);

internal sealed class RebuildProjectionsHandler(TwinStore store, TwinOptions options)
    : IRequestHandler<RebuildProjections, IReadOnlyList<RebuiltCampaign>>
{
    private const int EventsPerWrite = 20;

    public async Task<IReadOnlyList<RebuiltCampaign>> Handle(RebuildProjections request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        const string AnyTableDropped =
            "select to_regclass('twin.mt_doc_campaign') is null or to_regclass('twin.reading_days') is null";
        if (await connection.Sql(AnyTableDropped).ValueAsync<bool>(cancellationToken))
            await StoreSchema.InstallAsync(connection, store.Marten, evenIfCurrent: true, cancellationToken);
        if (request.Campaign is not null)
            await connection.RequireCampaignAsync(request.Campaign, cancellationToken);

        var rebuilt = new List<RebuiltCampaign>();
        foreach (var name in request.Campaign is null
            ? await connection.CampaignNamesAsync(cancellationToken)
            : [request.Campaign])
            rebuilt.Add(await RebuildAsync(connection, name, request.Progress, cancellationToken));
        return rebuilt;
    }

    private async Task<RebuiltCampaign> RebuildAsync(
        NpgsqlConnection connection, string name, IProgress<string>? progress, CancellationToken cancellation)
    {
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.LimitAsync(options.LockWait, options.IdleLimit, cancellation);
        await connection.LockCampaignAsync(name, cancellation);
        var index = new ReadingIndex(connection, name);
        await index.ClearAsync(cancellation);
        await connection.Sql("delete from twin.mt_doc_campaign where id = $1", name).RunAsync(cancellation);

        Campaign? campaign = null;
        await foreach (var batch in connection.EventsAsync(name, new EventRange(), cancellation)
            .Select(stored => stored.ToRecorded()).Chunk(EventsPerWrite))
        {
            foreach (var recorded in batch)
                campaign = recorded.Index == (campaign?.Events ?? 0)
                    ? campaign.Evolve(recorded)
                    : throw Gone(campaign?.Events ?? 0);
            await index.AddAsync(batch, cancellation);
            progress?.Report($"Rebuilding {name}: {campaign?.Events:N0} events");
        }
        var version = await connection.Sql("select version from twin.mt_streams where id = $1", name)
            .ValueAsync<long>(cancellation);
        if (campaign?.Events != version)
            throw Gone(Math.Min(campaign?.Events ?? 0, version));

        await using var session = store.Marten.LightweightSession(SessionOptions.ForTransaction(transaction));
        session.Insert(new CampaignDocument(name, campaign));
        await session.SaveChangesAsync(cancellation);
        await transaction.CommitAsync(cancellation);
        return new RebuiltCampaign(name, campaign.Events, campaign.Readings);

        DamagedRecordException Gone(long missing) => new(missing,
            new Notice("damaged_record", $"Event {missing} of {name} is not in its place.", Remedies.Verify(name)));
    }
}
