using Twin.Pricing.Assessments;
using Twin.Pricing.Events;

namespace Twin.Testing;

/// <summary>
/// Seeded days whose flows are a response times 1 + <see cref="Daily"/> (0.8 z of the day + 0.6 z of the cordon).
/// </summary>
internal sealed class NoisyCounts(int seed)
{
    private readonly Random random = new(seed);
    private double[]? shocks;

    public double Daily { get; init; } = 0.027;

    public int Days { get; init; } = 10;

    /// <summary>The correlation of each z with that of the counted day before.</summary>
    public double DayToDay { get; init; }

    /// <summary>How far Friday lies above the mean, and Monday below it, as a share of the flow.</summary>
    public double WeekdayPattern { get; init; }

    /// <summary>Whether the ending's claim holds of the response itself: each cordon within tolerance, or bracketed.</summary>
    public static bool IsTrulySettled(Rehearsed campaign, Func<double[], double[]> inbound)
    {
        var (scheme, evidence) = (campaign.State.Scheme, campaign.State.Ending!.Evidence);
        var flows = FlowsOf(campaign.State.Ending.BestTrial!.Value);
        return evidence.Index().All(of =>
            Gap.Of(of.Item.Toll, flows[of.Index], of.Item.Threshold) <= scheme.Method.Tolerance
            || (of.Item.BracketTrial is { } below
                && flows[of.Index] <= of.Item.Threshold && FlowsOf(below)[of.Index] > of.Item.Threshold));

        double[] FlowsOf(int trial) =>
            inbound([.. scheme.Cordons.Select(cordon => (double)campaign.State.Trial(trial).Tolls[cordon.Name])]);
    }

    /// <summary>Counts and closes the open trial.</summary>
    public IReadOnlyList<RecordedEvent> Trial(Rehearsed campaign, Func<double[], double[]> inbound)
    {
        var (state, flows) = (campaign.State, inbound(campaign.OpenTolls()));
        var from = state.LastClosed?.Through?.PlusDays(1) ?? state.DateOf(campaign.Now);
        var dates = Enumerable.Range(state.Scheme.Counting.SettlingDays, 1000).Select(from.PlusDays)
            .Where(state.Scheme.Counting.Counts);
        return campaign.Trial(
            [.. dates.Take(Days).Select(date => Day(flows, 1 + WeekdayPattern * ((int)date.DayOfWeek - 3) / 2))], exact: false);
    }

    public CampaignEnded Run(Rehearsed campaign, Func<double[], double[]> inbound)
    {
        while (campaign.State.Ending is null)
            Trial(campaign, inbound);
        return campaign.State.Ending;
    }

    private double[] Day(double[] flows, double weekday)
    {
        shocks = shocks is null
            ? [.. flows.Append(0).Select(_ => Normal())]
            : [.. shocks.Select(before => DayToDay * before + Math.Sqrt(1 - DayToDay * DayToDay) * Normal())];
        return [.. flows.Select((flow, at) => flow * weekday * (1 + Daily * (0.8 * shocks[^1] + 0.6 * shocks[at])))];
    }

    private double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
}
