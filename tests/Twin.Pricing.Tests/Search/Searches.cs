using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Search;

/// <summary>Short ways to set up and read the campaigns of these tests.</summary>
internal static class Searches
{
    /// <summary>Meets a threshold of 1000 at a toll of 4.05.</summary>
    public static double[] Falling(double[] tolls) => [.. tolls.Select(toll => 1500 * Math.Exp(-0.1 * toll))];

    public static Rehearsed Open(MethodSettings method, TollRules? rules = null, double[]? thresholds = null) =>
        new(Rehearsed.SchemeOf(thresholds ?? [1000]) with { Method = method, Rules = rules ?? new() });

    public static Rehearsed Open(this World world, MethodName method, double tolerance, decimal increment = 0.01m) =>
        Open(new() { Name = method, FirstToll = world.FirstGuess, Tolerance = tolerance }, new() { Increment = increment },
            world.Thresholds);

    public static void Step(this Rehearsed campaign, Func<double[], double[]> inbound, int trials = 1)
    {
        for (var trial = 0; trial < trials; trial++)
            campaign.Trial([inbound(campaign.OpenTolls())], exact: true);
    }

    /// <summary>Counts one cordon on so many days, not declared exact.</summary>
    public static void Count(this Rehearsed campaign, params double[] days) =>
        campaign.Trial([.. days.Select(day => new[] { day })], exact: false);

    public static void Override(this Rehearsed campaign, params decimal[] tolls) =>
        campaign.Do(new OverrideTrial(null, campaign.State.Scheme.ByCordon(tolls), "by choice"));

    public static void Amend(this Rehearsed campaign, Func<Scheme, Scheme> change) =>
        campaign.Do(new AmendScheme(change(campaign.State.Scheme), [], "by choice"));

    public static List<T> All<T>(this Rehearsed campaign) => [.. campaign.Events.Select(recorded => recorded.Data).OfType<T>()];

    public static List<decimal> Levied(this Rehearsed campaign) =>
        [.. campaign.State.Trials.Where(trial => trial.Levied is not null).Select(trial => trial.Tolls["c0"])];

    public static List<TrialRole> Roles(this Rehearsed campaign) =>
        [.. campaign.State.Trials.Select(trial => trial.Proposal.Role)];

    public static string Advice(this Rehearsed campaign) =>
        string.Join('\n', EndingAdvice.For(campaign.State, campaign.State.Ending!));

    public static double Median(this IEnumerable<int> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2.0;
    }
}
