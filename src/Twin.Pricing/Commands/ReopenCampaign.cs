using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <param name="Afresh">Traffic has changed for good, so the closed trials are set aside however the campaign ended.</param>
public sealed record ReopenCampaign(string Reason, bool Afresh = false) : CampaignCommand, IRecordedAs<CampaignReopened>
{
    public override CommandScope Scope => CommandScope.Search;

    public static CampaignCommand FromEvent(CampaignReopened first) => new ReopenCampaign(first.Reason, first.Afresh);

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        if (campaign.Ending is not { } ending)
        {
            if (Afresh && campaign.SearchTrials().Count > 0)
            {
                throw new RefusalException("running", new Notice("still_running", $"{campaign.Name} has not ended.",
                    Remedy.Do("To start afresh, first", Operation.Stop, campaign.Name, Parameter.Reason)));
            }
            return;
        }

        var trials = campaign.Trials.Count;
        if (campaign.OpenTrial is null && trials >= campaign.Scheme.Method.MaxTrials)
        {
            var more = Parameter.Set.Is($"method.max_trials={trials + 10}");
            throw new RefusalException("method.max_trials", new Notice("trials_spent", $"All {trials} trials are spent.",
                Remedy.Do("First allow more", Operation.Amend, campaign.Name, more, Parameter.Reason)));
        }
        decision.Emit(new CampaignReopened(decision.Rules.Effects.OfReopening(campaign, Afresh), Reason, Afresh));
        if (decision.Campaign.OpenTrial is null)
            decision.ProposeNext(ending.Tolls);
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Reason(Reason)];
}
