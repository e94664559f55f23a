using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Commands;

/// <inheritdoc cref="PeriodExcluded"/>
public sealed record ExcludePeriod(SitePeriod Period, string Reason) : CampaignCommand, IRecordedAs<PeriodExcluded>
{
    public override CommandScope Scope => CommandScope.Counts;

    public static CampaignCommand FromEvent(PeriodExcluded first) => new ExcludePeriod(first.Period, first.Reason);

    internal override void Decide(Decision decision)
    {
        decision.Campaign.RequireEntry(Period.Site);
        if (!decision.Campaign.Exclusions.Exists(mark => mark.Period == Period))
            decision.Emit(new PeriodExcluded(Period, Reason));
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Reason(Reason), InputChecks.Period(Period)];
}
