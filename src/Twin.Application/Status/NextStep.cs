using Twin.Pricing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;

namespace Twin.Application.Status;

internal enum Awaited
{
    Approval,
    Levy,
    Counts,
    Close,

    /// <summary>A simulated campaign was interrupted.</summary>
    Run,
}

/// <summary>What a campaign is waiting for, and the command that supplies it.</summary>
internal sealed record NextStep(Awaited Awaiting, string Description, string Command)
{
    internal static NextStep? For(Campaign campaign)
    {
        if (campaign is not { Ending: null, OpenTrial: { } trial })
            return null;
        var (name, scheme) = (campaign.Name, campaign.Scheme);
        if (campaign.Kind != CampaignKind.Live)
        {
            return new(Awaited.Run, $"Trial {trial.Number} awaits its simulation.",
                $"twin resume {name}{(campaign.Kind == CampaignKind.Simulator ? " --simulator \"COMMAND\"" : "")}");
        }
        if (campaign.ApprovalsAwaited > 0)
        {
            return new(Awaited.Approval, $"Trial {trial.Number} awaits {Figures.Count(campaign.ApprovalsAwaited, "approval")}.",
                $"twin approve {name} --actor WHO");
        }
        if (trial.From is not { } from)
        {
            var notice = scheme.Rules.NoticeDays == 0 ? "" : $", with {Figures.Count(scheme.Rules.NoticeDays, "day")} of notice";
            var after = campaign.LastClosed?.Through is { } through ? $", after {through.Iso()}" : "";
            return new(
                Awaited.Levy, $"Trial {trial.Number} awaits its first day{after}{notice}.", $"twin levy {name} --from DATE");
        }
        var due = campaign.CountedDates(from).Take(scheme.Counting.CountedDays).LastOrDefault(from);
        var needs = Figures.Count(scheme.Counting.CountedDays, "usable day");
        return campaign.LatestReading is { } latest && campaign.DateOf(latest) >= due
            ? new(Awaited.Close,
                $"Trial {trial.Number} has counts up to {campaign.DateOf(latest).Iso()}, and can close if they hold {needs}. "
                + "Add --dry-run to see the result first.",
                $"twin close {name}")
            : new(Awaited.Counts, $"Trial {trial.Number} awaits counts for {needs}, so through {due.Iso()} at least.",
                $"twin import {name} FILE");
    }
}
