using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search;

namespace Twin.Pricing.Decisions;

/// <summary>Opening, amending, stopping and reopening.</summary>
internal static class SchemeDecisions
{
    public static void Open(this Decision decision, OpenCampaign command)
    {
        var scheme = command.Scheme;
        if (decision.IsOpened)
        {
            var campaign = decision.Campaign;
            if (campaign.Kind != command.Kind)
                throw NameInUse(campaign, $"a {campaign.Kind.Word()} campaign");
            if (!campaign.Has(scheme, command.Inputs))
                throw NameInUse(campaign, "a campaign with a different scheme or different input files");
            return;
        }
        var version = command.MethodVersion ?? SearchMethods.NewestVersion;
        decision.Emit(new CampaignOpened(scheme, command.Inputs, command.Kind, version, command.Parent));
        decision.ProposeNext();
    }

    public static void Amend(this Decision decision, AmendScheme command)
    {
        var campaign = decision.Campaign;
        var (old, scheme) = (campaign.Scheme, command.Scheme with { Name = campaign.Name });
        if (campaign.Has(scheme, command.Inputs))
            return;
        RequireSame("cordons", "the cordons' names or order", value => value.Cordons.Select(cordon => cordon.Name));
        RequireSame("time_zone", "the time zone", value => value.TimeZone);
        RequireSame("currency", "the currency", value => value.Currency);
        var effect = !TwinJson.Same(Measured(old), Measured(scheme)) ? SearchEffect.Restarted
            : !TwinJson.Same(Sought(old), Sought(scheme)) ? SearchEffect.Redirected
            : SearchEffect.None;
        var version = command.MethodVersion ?? SearchMethods.NewestVersion;
        decision.Emit(new SchemeAmended(scheme, command.Inputs, version, effect, command.Reason));
        if (decision.Campaign is { Ending: null, OpenTrial: null })
            decision.ProposeNext();

        void RequireSame<T>(string key, string what, Func<Scheme, T> part)
        {
            if (!TwinJson.Same(part(old), part(scheme)))
                throw new RefusalException(key,
                    $"An amendment cannot change {what}, on which the record rests. Open a new campaign.");
        }
    }

    public static void Stop(this Decision decision, StopCampaign command)
    {
        var campaign = decision.Campaign;
        if (campaign.Ending?.Outcome == Outcome.Stopped)
            return;
        campaign.RequireRunning();
        decision.Emit(
            Endings.Unfinished(campaign, Outcome.Stopped) with { Tolls = campaign.LastLevied?.Tolls, Reason = command.Reason });
    }

    public static void Reopen(this Decision decision, ReopenCampaign command)
    {
        var campaign = decision.Campaign;
        if (campaign.Ending is not { } ending)
        {
            if (command.Afresh && campaign.SearchTrials().Count > 0)
            {
                throw new RefusalException(
                    "running", $"{campaign.Name} has not ended. To start afresh, first: twin stop {campaign.Name} --reason TEXT");
            }
            return;
        }
        if (campaign.OpenTrial is null && campaign.Trials.Count >= campaign.Scheme.Method.MaxTrials)
        {
            throw new RefusalException("method.max_trials", $"All {campaign.Trials.Count} trials are spent. First allow more: "
                + $"twin amend {campaign.Name} --set method.max_trials={campaign.Trials.Count + 10} --reason TEXT");
        }
        // With the same aim, the old counts would only end the search again: it is reopened because traffic has changed.
        var isSpent = ending.Outcome is Outcome.Converged or Outcome.Infeasible or Outcome.Stalled
            && !campaign.AmendedSinceEnding;
        var effect = isSpent || command.Afresh ? SearchEffect.Restarted : SearchEffect.None;
        decision.Emit(new CampaignReopened(effect, command.Reason, command.Afresh));
        if (decision.Campaign.OpenTrial is null)
            decision.ProposeNext(ending.Tolls);
    }

    private static RefusalException NameInUse(Campaign campaign, string what) =>
        new("name", $"The name {campaign.Name} belongs to {what}. Choose another with --name.");

    /// <summary>What gives an inbound flow its meaning.</summary>
    private static object Measured(Scheme scheme) => new
    {
        Cordons = scheme.Cordons.Select(
            cordon => new { Entries = cordon.Entries.Order(StringComparer.Ordinal), Hours = scheme.HoursOf(cordon) }),
        Days = scheme.Counting.Days.Order(),
        scheme.Counting.ClassWeights,
    };

    /// <summary>What a proposal depends on, besides the counts.</summary>
    private static object Sought(Scheme scheme) => new
    {
        Thresholds = scheme.Cordons.Select(cordon => cordon.Threshold),
        Method = scheme.Method with { MaxTrials = 0 },
        Rules = scheme.Rules with { Approvals = 0, NoticeDays = 0 },
    };
}
