using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <param name="Trial">Null for the open trial.</param>
public sealed record ObjectToTrial(int? Trial, string Reason) : CampaignCommand, IRecordedAs<TrialObjected>
{
    public override CommandScope Scope => CommandScope.Proposal;

    public static CampaignCommand FromEvent(TrialObjected first) => new ObjectToTrial(first.Trial, first.Reason);

    internal override void Decide(Decision decision)
    {
        var trial = decision.Campaign.Find(Trial);
        if (trial.StandingObjections().Any(act => decision.Actor.IsNamed(act.Actor.Name) && act.Reason == Reason))
            return;

        decision.Campaign.RequireUnlevied(trial);
        decision.Emit(new TrialObjected(trial.Number, trial.Tolls, Reason));
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Reason(Reason)];
}
