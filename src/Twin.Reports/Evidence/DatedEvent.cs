using NodaTime;
using Twin.Audit;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Reports.Evidence;

/// <summary>An amendment, an ending or a reopening, at its place in the calendar of the trials.</summary>
/// <param name="Date">That of its record, unless the trials around it were recorded late or simulated.</param>
/// <param name="FirstTrial">The first trial under it, if the date is that trial's first day.</param>
internal sealed record DatedEvent(FoldedEvent Folded, LocalDate Date, Trial? FirstTrial = null)
{
    public CampaignEvent Data => Folded.Recorded.Data;

    public long Index => Folded.Recorded.Index;

    /// <param name="campaign">As of the report, since later trials show where the event belongs.</param>
    public static DatedEvent Of(FoldedEvent folded, Campaign campaign)
    {
        var (index, recorded) = (folded.Recorded.Index, campaign.DateOf(folded.Recorded.Metadata.At));
        var closed = folded.After.LastClosed;
        var next = campaign.Trials.Find(trial =>
            trial.Levied?.Event > index || (IsLate(trial) && trial.Closed?.Event > index && trial.Through < recorded));
        if (folded.Recorded.Data is CampaignEnded && closed is { Through: { } last }
            && (next?.From < recorded || (IsLate(closed) && closed.Closed!.Event >= folded.Recorded.Command.FirstIndex)))
        {
            return new DatedEvent(folded, last);
        }
        return next is { From: { } from } && (from < recorded || recorded < closed?.Through)
            && folded.Recorded.Data is not CampaignEnded
            ? new DatedEvent(folded, from, next)
            : new DatedEvent(folded, LocalDate.Max(recorded, closed?.Through ?? recorded));

        bool IsLate(Trial trial) => trial.RecordedLate || !campaign.IsLive;
    }
}
