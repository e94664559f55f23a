using Twin.Pricing.Measuring.Collecting;

namespace Twin.Pricing.Measuring.Screening;

/// <summary>Marks what detectors got wrong, before any hole is filled. A later method version may derive from it.</summary>
internal class Screener
{
    public virtual void SetAsideFaults(CordonCounts counts, Func<string, double> weightOf, bool isLive)
    {
        StuckDetectors.Screen(counts);
        var breakdowns = counts.Entries.ConvertAll(entry => new ClassBreakdown(entry, counts));
        foreach (var breakdown in breakdowns)
            breakdown.Settle(weightOf);
        if (!counts.Traces().Any(trace => trace.Zeros.Count > 0))
            return;
        var dead = new DeadDetectors(counts, isLive);
        foreach (var (entry, breakdown) in counts.Entries.Zip(breakdowns))
            dead.Screen(entry, breakdown);
    }
}
