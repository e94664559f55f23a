using Marten.Services;
using Npgsql;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Store;

/// <summary>One campaign within one transaction. Its events, projections and ledger commit together or not at all.</summary>
internal sealed class CampaignTransaction(
    string name, Campaign? state, EventMetadata metadata, NpgsqlTransaction transaction, TwinStore store, LedgerWriter ledger)
{
    /// <summary>As the events appended so far leave it.</summary>
    public Campaign Campaign => state ?? throw new InvalidOperationException("The campaign has not been opened.");

    public bool IsOpened => state is not null;

    public EventMetadata Metadata => metadata;

    public NpgsqlConnection Connection { get; } = transaction.Connection!;

    public ReadingIndex Readings => new(Connection, name);

    /// <summary>The stored readings of these days that a source can repeat: neither corrections nor discarded ones.</summary>
    public async Task<Dictionary<SeriesDay, PackedReading[]>> ObservedAsync(
        IReadOnlyCollection<SeriesDay> days, CancellationToken cancellation) =>
        (await Readings.FindAsync(days, cancellation)).ToDictionary(day => day.Key, day =>
            Array.FindAll(day.Value, packed => packed.Kind != ReadingKind.Correction && !Campaign.HasDiscarded(packed.Event)));

    public async Task<IReadOnlyList<RecordedEvent>> ExecuteAsync(CampaignCommand command, CancellationToken cancellation)
    {
        var events = Decider.Decide(state, command, metadata, Readings);
        await AppendAsync(events, cancellation);
        return events;
    }

    /// <summary>Appends events that were decided on the present state. It fails if another writer has appended since.</summary>
    public async Task AppendAsync(IReadOnlyList<RecordedEvent> events, CancellationToken cancellation)
    {
        if (events.Count == 0)
            return;
        await using var session = store.Marten.LightweightSession(SessionOptions.ForTransaction(transaction));
        object[] data = [.. events.Select(recorded => recorded.Data)];
        var stream = state is null
            ? session.Events.StartStream(name, data)
            : session.Events.Append(name, state.Events + data.Length, data);
        foreach (var (recorded, stored) in events.Zip(stream.Events))
            EventHeaders.Write(recorded, stored);
        await session.SaveChangesAsync(cancellation);
        await Readings.AddAsync(events, cancellation);
        await ledger.AppendAsync(Connection, name, events, cancellation);
        state = events.Aggregate(state, Evolution.Evolve);
    }
}
