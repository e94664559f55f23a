using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Search.Noise;

/// <summary>The trials that levied the same tolls, taken together.</summary>
internal sealed class Sample
{
    private Sample(Campaign campaign, List<Trial> trials)
    {
        Trials = trials;
        Tolls = campaign.Scheme.TollsOf(Last);
        Days = Exact ? Last.Measurement!.Days : [.. trials.SelectMany(trial => trial.Measurement!.Days)];
    }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Trial> Trials { get; }

    public Trial Last => Trials[^1];

    public bool Exact => Last.Measurement!.Exact;

    public double[] Tolls { get; }

    /// <summary>In order of date. Exact counts are not averaged: the last trial's stand.</summary>
    public IReadOnlyList<CountedDay> Days { get; }

    /// <summary>One trial's days by themselves, whatever else had its tolls.</summary>
    public static Sample Of(Campaign campaign, Trial trial) => new(campaign, [trial]);

    /// <summary>In the order of their last trials. Exact counts are never pooled with others.</summary>
    public static List<Sample> All(Campaign campaign)
    {
        var groups = new List<List<Trial>>();
        foreach (var trial in campaign.SearchTrials())
        {
            var same = groups.Find(group =>
                group[0].Measurement!.Exact == trial.Measurement!.Exact && group[0].Tolls.SameAs(trial.Tolls)) ?? [];
            groups.Remove(same);
            groups.Add([.. same, trial]);
        }
        return [.. groups.Select(group => new Sample(campaign, group))];
    }
}
