using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Commands;

/// <param name="Trial">Null for the open trial.</param>
/// <param name="Tolls">A cordon that is not named keeps its proposed toll.</param>
public sealed record OverrideTrial(int? Trial, IReadOnlyDictionary<string, decimal> Tolls, string Reason)
    : CampaignCommand, IRecordedAs<TrialOverridden>
{
    public override CommandScope Scope => CommandScope.Proposal;

    public static CampaignCommand FromEvent(TrialOverridden first) => new OverrideTrial(first.Trial, first.Tolls, first.Reason);

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        var trial = campaign.Find(Trial);
        var cordons = campaign.Scheme.Cordons.Select(cordon => cordon.Name).ToList();
        if (Tolls.Keys.Except(cordons).Order(StringComparer.Ordinal).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                new Notice("unknown_cordon", $"There is no cordon \"{unknown}\". The cordons are: {Prose.List(cordons)}."));
        }
        // The event also holds the tolls that were left as proposed, which need not be rounded.
        foreach (var (cordon, toll) in Tolls.Where(pair => pair.Value != trial.Tolls[pair.Key]))
        {
            if (SchemeRules.MoneyFault(toll, mayBeZero: true) is { } fault)
                throw new InputException(new Notice("bad_toll", $"The toll for {cordon} {fault}"));
        }
        var tolls = cordons.ToDictionary(cordon => cordon, cordon => Tolls.GetValueOrDefault(cordon, trial.Tolls[cordon]));
        if (trial.Tolls.SameAs(tolls))
            return;

        campaign.RequireUnlevied(trial);
        decision.Rules.Limits(campaign).RequireLawful(tolls);
        decision.Emit(new TrialOverridden(trial.Number, tolls, Reason));
    }

    private protected override IEnumerable<Notice?> Check()
    {
        yield return InputChecks.Reason(Reason);
        if (Tolls.Count == 0)
            yield return new Notice(
                "toll_needed", "An override needs at least one toll.", Remedy.Give("Give it", Parameter.Toll));
    }
}
