using System.Runtime.CompilerServices;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Audit;

/// <summary>An event, taken at its word, with the campaign on either side of it.</summary>
/// <param name="Before">Null for the first event.</param>
public sealed record FoldedEvent(RecordedEvent Recorded, Campaign? Before, Campaign After)
{
    /// <exception cref="DamagedRecordException">An event cannot be read or applied, or there is none.</exception>
    public static async IAsyncEnumerable<FoldedEvent> ReadAsync(
        IAsyncEnumerable<StoredEvent> events, [EnumeratorCancellation] CancellationToken cancellation)
    {
        Campaign? campaign = null;
        await foreach (var stored in events.WithCancellation(cancellation))
        {
            var recorded = stored.ToRecorded();
            var folded = new FoldedEvent(
                recorded, campaign, DamagedRecordException.Guard(stored.Index, () => campaign.Evolve(recorded)));
            campaign = folded.After;
            yield return folded;
        }
        if (campaign is null)
            throw DamagedRecordException.At(0, "no_events", "The record has no events.");
    }
}
