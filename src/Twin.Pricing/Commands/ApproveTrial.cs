using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <param name="Trial">Null for the open trial.</param>
public sealed record ApproveTrial(int? Trial = null, string? Reason = null) : CampaignCommand, IRecordedAs<TrialApproved>
{
    public override CommandScope Scope => CommandScope.Proposal;

    public static CampaignCommand FromEvent(TrialApproved first) => new ApproveTrial(first.Trial, first.Reason);

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        var trial = campaign.Find(Trial);
        if (trial.Approvals.Exists(approval => decision.Actor.IsNamed(approval.Actor.Name)))
            return;

        campaign.RequireUnlevied(trial);
        if (decision.Rules.Authority.BarToApproving(campaign, decision.Actor, trial, decision.Archive) is { } bar)
            throw new RefusalException("rules.approvals", bar);
        decision.Emit(new TrialApproved(trial.Number, trial.Tolls, Reason));
    }

    private protected override IEnumerable<Notice?> Check() => [Reason is null ? null : InputChecks.Reason(Reason)];
}
