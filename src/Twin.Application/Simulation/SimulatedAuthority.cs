using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;

namespace Twin.Application.Simulation;

/// <summary>Where a simulated campaign is kept: the database, or memory.</summary>
internal interface ISimulatedRecord
{
    /// <returns>The campaign afterwards.</returns>
    Task<Campaign> ExecuteAsync(Campaign campaign, CampaignCommand command, Actor actor, CancellationToken cancellation);

    /// <inheritdoc cref="ExecuteAsync"/>
    Task<Campaign> ObserveAsync(Campaign campaign, SimulatedCounts counts, Actor actor, CancellationToken cancellation);
}

/// <summary>
/// Plays the people of a campaign on a fixed calendar, with the commands that real ones give. Each step follows from the
/// campaign's state alone, so an interrupted run resumes to the same result.
/// </summary>
internal sealed class SimulatedAuthority(ISimulatedRecord record, ISimulatedCity city, string analystName)
{
    /// <summary>A Monday, long enough ago that nobody takes a simulated day for a real one.</summary>
    public static readonly LocalDate FirstDay = new(2001, 1, 1);

    private readonly Actor analyst = new(analystName, ActorKind.Simulated);

    /// <summary>Takes the open trial on from wherever it stands until it has closed.</summary>
    public async Task<Campaign> FinishTrialAsync(Campaign campaign, CancellationToken cancellation)
    {
        var number = campaign.OpenTrial!.Number;
        while (campaign.ApprovalsAwaited > 0)
            campaign = await record.ExecuteAsync(campaign, new ApproveTrial(number), NextApprover(campaign), cancellation);
        if (campaign.Trial(number).From is null)
        {
            var today = campaign.LastClosed?.Through?.PlusDays(1) ?? FirstDay;
            var levy = new LevyTrial(number, today.PlusDays(campaign.Scheme.Rules.NoticeDays), today);
            campaign = await record.ExecuteAsync(campaign, levy, analyst, cancellation);
        }
        if (CountedThrough(campaign) is null)
            campaign = await CountAsync(campaign, cancellation);
        for (var recounts = 0; ; recounts++)
        {
            try
            {
                return await record.ExecuteAsync(campaign, new CloseTrial(number), analyst, cancellation);
            }
            catch (RefusalException refusal) when (refusal.Rule == "counting.counted_days" && recounts < city.MostRecounts)
            {
                // Outages spoilt some days, so the trial runs on.
                campaign = await CountAsync(campaign, cancellation);
            }
        }
    }

    /// <summary>The counted dates of the levied trial that have no counts yet.</summary>
    public static IEnumerable<LocalDate> FreeDates(Campaign campaign)
    {
        var counted = CountedThrough(campaign);
        return campaign.CountedDates(campaign.OpenTrial!.From!.Value).Where(date => counted is null || date > counted);
    }

    private async Task<Campaign> CountAsync(Campaign campaign, CancellationToken cancellation) =>
        await record.ObserveAsync(
            campaign, await city.CountAsync(campaign, FreeDates(campaign), cancellation), analyst, cancellation);

    /// <summary>The last date of the levied trial that has counts; null if none has.</summary>
    public static LocalDate? CountedThrough(Campaign campaign) =>
        campaign.LatestReading is { } latest && campaign.DateOf(latest) >= campaign.OpenTrial!.From
            ? campaign.DateOf(latest)
            : null;

    private static Actor NextApprover(Campaign campaign) => Enumerable.Range(1, int.MaxValue - 1)
        .Select(number => new Actor($"simulated-approver-{number}", ActorKind.Simulated))
        .First(actor => !campaign.OpenTrial!.Approvals.Select(approval => approval.Actor.Name)
            .Concat(campaign.Authors).Any(actor.IsNamed));
}
