using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;

namespace Twin.Pricing.Decisions;

/// <summary>Finds the trial that a command means, and refuses a step that is out of turn.</summary>
internal static class TrialGuards
{
    public static void RequireRunning(this Campaign campaign)
    {
        if (campaign.Ending is not null)
        {
            throw new RefusalException(
                "ended", $"{campaign.Name} has ended as {campaign.State}. To go on: twin reopen {campaign.Name} --reason TEXT");
        }
    }

    public static Trial Find(this Campaign campaign, int? number)
    {
        if (number is { } given)
            return campaign.Trial(given);
        campaign.RequireRunning();
        return campaign.Trials[^1];
    }

    public static void RequireUnlevied(this Campaign campaign, Trial trial)
    {
        campaign.RequireRunning();
        if (trial.From is { } from)
        {
            var cure = $" To move that day: twin reschedule {campaign.Name} --from DATE --reason TEXT\n"
                + $"If these tolls will not be charged, or never were: twin cancel {campaign.Name} --reason TEXT";
            throw new RefusalException("levied", $"Trial {trial.Number} was already levied from {from.Iso()}."
                + (trial.Closed is null && campaign.Kind == CampaignKind.Live ? cure : ""));
        }
    }

    /// <returns>Its first day.</returns>
    public static LocalDate RequireLevied(this Campaign campaign, Trial trial)
    {
        campaign.RequireRunning();
        return trial.From ?? throw new RefusalException(
            "levied", $"Trial {trial.Number} has not been levied: twin levy {campaign.Name} --from DATE");
    }

    public static RefusalException AlreadyClosed(Trial trial, LocalDate through) =>
        new("closed", $"Trial {trial.Number} was closed through {through.Iso()}, and that stands.");
}
