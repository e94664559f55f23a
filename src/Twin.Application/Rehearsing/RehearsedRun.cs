using NodaTime;
using Twin.Application.Simulation;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Traffic.Days;

namespace Twin.Application.Rehearsing;

/// <param name="Outcome">Null if a trial never had enough usable days to close.</param>
/// <param name="IsTrulySettled">Every cordon is settled by its true flow, which the campaign never saw.</param>
internal sealed record RunResult(
    Outcome? Outcome, int Trials, double Weeks, decimal HighestToll, IReadOnlyDictionary<string, decimal> Tolls, double TrueGap,
    bool IsTrulySettled);

/// <summary>One campaign of a rehearsal: the usual commands and decisions, kept in memory.</summary>
internal sealed class RehearsedRun : ISimulatedRecord
{
    private const string Analyst = "rehearsal";

    private readonly MemoryCampaign memory = new();

    /// <returns>The campaign as it ended, or as it stood when a trial could not close.</returns>
    public static async Task<Campaign> PlayAsync(Scheme scheme, Equilibria equilibria, DaySettings days,
        CancellationToken cancellation)
    {
        var run = new RehearsedRun();
        var authority = new SimulatedAuthority(run, new TwinCity(equilibria, days), Analyst);
        var campaign = run.Execute(new OpenCampaign(scheme, [], CampaignKind.Twin), new Actor(Analyst, ActorKind.Simulated),
            cancellation);
        try
        {
            while (campaign.Ending is null)
                campaign = await authority.FinishTrialAsync(campaign, cancellation);
        }
        catch (RefusalException refusal) when (refusal.Rule is "counting.counted_days" or "dates" && days.Outages > 0)
        {
            // Outages left a trial without enough usable days, however long it ran. That is a finding, not a fault.
        }
        return run.memory.State!;
    }

    public Task<Campaign> ExecuteAsync(Campaign campaign, CampaignCommand command, Actor actor, CancellationToken cancellation) =>
        Task.FromResult(Execute(command, actor, cancellation));

    public Task<Campaign> ObserveAsync(Campaign campaign, SimulatedCounts counts, Actor actor, CancellationToken cancellation) =>
        ExecuteAsync(campaign, new RecordFacts([new CountsObserved(counts.Source, ReadingRun.From(counts.Readings))]), actor,
            cancellation);

    /// <summary>
    /// The truth is the equilibrium of the final tolls on the last day: with its drift, without noise, and fully adapted.
    /// </summary>
    public static RunResult Judge(Campaign campaign, Equilibria equilibria, DaySettings days)
    {
        var scheme = campaign.Scheme;
        var tolls = campaign.Tolls!;
        var periods = TollPeriod.Of(campaign);
        var lastDay = campaign.DateOf(campaign.LatestReading!.Value);
        var growth = new SimulatedDays(equilibria, days).Growth(lastDay, periods);
        return new RunResult(
            campaign.Ending?.Outcome, periods.Count, (Period.DaysBetween(SimulatedAuthority.FirstDay, lastDay) + 1) / 7.0,
            periods.Max(period => period.Tolls.Values.Max()), tolls, scheme.Cordons.Max(TrueGap),
            scheme.Cordons.All(cordon => TrueGap(cordon) <= scheme.Method.Tolerance || IsTrulyBracketed(cordon)));

        double Inbound(Cordon cordon, IReadOnlyDictionary<string, decimal> levied) =>
            growth * equilibria.At(scheme.HoursOf(cordon), levied).Inbound[cordon.Name];

        double TrueGap(Cordon cordon) => Gap.Of(tolls[cordon.Name], Inbound(cordon, tolls), cordon.Threshold);

        bool IsTrulyBracketed(Cordon cordon) =>
            campaign.Ending?.Evidence.FirstOrDefault(evidence => evidence.Cordon == cordon.Name)?.BracketTrial is { } below
            && Inbound(cordon, tolls) <= cordon.Threshold && Inbound(cordon, campaign.Trial(below).Tolls) > cordon.Threshold;
    }

    private Campaign Execute(CampaignCommand command, Actor actor, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        memory.Execute(command, new EventMetadata(actor, NodaConstants.UnixEpoch, Analyst));
        return memory.State!;
    }
}
