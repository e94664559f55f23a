using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <summary>Ends the search, and leaves the tolls last levied standing.</summary>
public sealed record StopCampaign(string Reason) : CampaignCommand, IRecordedAs<CampaignEnded>
{
    public override CommandScope Scope => CommandScope.Decree;

    public static CampaignCommand? FromEvent(CampaignEnded first) =>
        first is { Outcome: Outcome.Stopped, Reason: { } reason } ? new StopCampaign(reason) : null;

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        if (campaign.Ending?.Outcome == Outcome.Stopped)
            return;

        campaign.RequireRunning();
        var ending = decision.Rules.Endings.Unfinished(decision.Rules.Appraise(campaign), Outcome.Stopped);
        decision.Emit(ending with { Tolls = campaign.LastLevied?.Tolls, Reason = Reason });
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Reason(Reason)];
}
