using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <param name="Trial">Null for the open trial.</param>
public sealed record CancelLevy(int? Trial, string Reason) : CampaignCommand, IRecordedAs<LevyCancelled>
{
    public override CommandScope Scope => CommandScope.Search;

    public static CampaignCommand FromEvent(LevyCancelled first) => new CancelLevy(first.Trial, first.Reason);

    internal override void Decide(Decision decision)
    {
        var trial = decision.Campaign.Find(Trial);
        if (trial.From is null)
            return;

        decision.Campaign.RequireRevisable(trial);
        decision.Emit(new LevyCancelled(trial.Number, trial.Superseded ? SearchEffect.Redirected : SearchEffect.None, Reason));
        if (decision.Campaign.OpenTrial is null)
            decision.ProposeNext();
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Reason(Reason)];
}
