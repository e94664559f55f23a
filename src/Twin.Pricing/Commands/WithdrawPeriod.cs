using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <summary>Takes back the exclusion or the quiet period that an event made.</summary>
public sealed record WithdrawPeriod(long Event, string Reason) : CampaignCommand, IRecordedAs<PeriodWithdrawn>
{
    public override CommandScope Scope => CommandScope.Counts;

    public static CampaignCommand FromEvent(PeriodWithdrawn first) => new WithdrawPeriod(first.Event, first.Reason);

    internal override void Decide(Decision decision)
    {
        var marks = decision.Campaign.Exclusions.Concat(decision.Campaign.QuietPeriods).Select(mark => mark.Event).Order()
            .ToList();
        if (!marks.Contains(Event))
        {
            var those = marks.Count == 0 ? "There is none." : $"These are: {Prose.List(marks.Select(mark => $"{mark}"))}.";
            throw new RefusalException(
                "withdrawal",
                new Notice("nothing_to_withdraw", $"Event {Event} is no exclusion or quiet period that holds. {those}"));
        }
        decision.Emit(new PeriodWithdrawn(Event, Reason));
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Reason(Reason)];
}
