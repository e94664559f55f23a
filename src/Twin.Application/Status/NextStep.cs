using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;

namespace Twin.Application.Status;

public enum Awaited
{
    Approval,
    Levy,
    Counts,
    Close,

    /// <summary>A simulated campaign was interrupted.</summary>
    Run,
}

/// <summary>What a campaign is waiting for, and what supplies it.</summary>
public sealed record NextStep(Awaited Awaiting, string Description, Remedy Command)
{
    internal static NextStep? For(Campaign campaign)
    {
        if (campaign is not { Ending: null, OpenTrial: { } trial })
            return null;
        var scheme = campaign.Scheme;
        if (!campaign.IsLive)
        {
            RemedyArgument[] simulator = campaign.Kind == CampaignKind.Simulator ? [Parameter.Simulator] : [];
            return Step(Awaited.Run, "awaits its simulation", Operation.Resume, simulator);
        }
        if (campaign.ApprovalsAwaited is > 0 and var awaited)
            return Step(Awaited.Approval, $"awaits {Figures.Count(awaited, "approval")}", Operation.Approve, Parameter.Actor);
        if (trial.From is not { } from)
        {
            var notice = scheme.Rules.NoticeDays == 0 ? "" : $", with {Figures.Count(scheme.Rules.NoticeDays, "day")} of notice";
            var after = campaign.LastClosed?.Through is { } through ? $", after {through.Iso()}" : "";
            return Step(Awaited.Levy, $"awaits its first day{after}{notice}", Operation.Levy, Parameter.From);
        }

        var due = campaign.CountedDates(from).Take(scheme.Counting.CountedDays).LastOrDefault(from);
        var needs = Figures.Count(scheme.Counting.CountedDays, "usable day");
        if (campaign.LatestReading is { } latest && campaign.DateOf(latest) is var counted && counted >= due)
            return Step(Awaited.Close, $"has counts up to {counted.Iso()}, and can close if they hold {needs}", Operation.Close);
        return Step(Awaited.Counts, $"awaits counts for {needs}, so through {due.Iso()} at least", Operation.Import,
            Parameter.CountFile);

        NextStep Step(Awaited awaiting, string state, Operation operation, params RemedyArgument[] arguments) =>
            new(awaiting, $"Trial {trial.Number} {state}.", Remedy.Do("Next", operation, campaign.Name, arguments));
    }
}
