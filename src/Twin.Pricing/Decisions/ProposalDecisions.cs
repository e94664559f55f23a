using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Search;

namespace Twin.Pricing.Decisions;

/// <summary>What people do to a proposal before it is levied.</summary>
internal static class ProposalDecisions
{
    public static void Approve(this Decision decision, ApproveTrial command)
    {
        var (campaign, actor) = (decision.Campaign, decision.Stamp.Actor);
        var trial = campaign.Find(command.Trial);
        if (trial.Approvals.Exists(approval => actor.IsNamed(approval.Actor.Name)))
            return;
        campaign.RequireUnlevied(trial);
        if (campaign.BarsFromApproving(actor, trial))
        {
            throw new RefusalException("rules.approvals",
                $"{actor.Name} opened or amended the campaign, or overrode trial {trial.Number}, so someone else must "
                    + $"approve it.");
        }
        decision.Emit(new TrialApproved(trial.Number, trial.Tolls, command.Reason));
    }

    public static void Override(this Decision decision, OverrideTrial command)
    {
        var campaign = decision.Campaign;
        var trial = campaign.Find(command.Trial);
        if (command.Tolls.Keys.Order(StringComparer.Ordinal)
            .FirstOrDefault(name => !trial.Tolls.ContainsKey(name)) is { } unknown)
        {
            throw new InputException($"There is no cordon \"{unknown}\". The cordons are: "
                + $"{string.Join(", ", campaign.Scheme.Cordons.Select(cordon => cordon.Name))}.");
        }
        if (command.Tolls.All(pair => trial.Tolls[pair.Key] == pair.Value))
            return;
        campaign.RequireUnlevied(trial);
        var tolls = campaign.Scheme.Cordons.ToDictionary(
            cordon => cordon.Name, cordon => command.Tolls.GetValueOrDefault(cordon.Name, trial.Tolls[cordon.Name]));
        new TollLimits(campaign).RequireLawful(tolls);
        decision.Emit(new TrialOverridden(trial.Number, tolls, command.Reason));
    }
}
