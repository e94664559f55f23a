using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Commands;

/// <inheritdoc cref="QuietDeclared"/>
public sealed record DeclareQuiet(SitePeriod Period, string Reason) : CampaignCommand, IRecordedAs<QuietDeclared>
{
    public override CommandScope Scope => CommandScope.Counts;

    public static CampaignCommand FromEvent(QuietDeclared first) => new DeclareQuiet(first.Period, first.Reason);

    internal override void Decide(Decision decision)
    {
        decision.Campaign.RequireEntry(Period.Site);
        if (!decision.Campaign.QuietPeriods.Exists(mark => mark.Period == Period))
            decision.Emit(new QuietDeclared(Period, Reason));
    }

    private protected override IEnumerable<Notice?> Check()
    {
        yield return InputChecks.Reason(Reason);
        yield return InputChecks.Period(Period);
        if (Period.Site is null)
            yield return new("site_needed", "Only one road can be quiet or closed.", Remedy.Give("Name it", Parameter.Site));
    }
}
