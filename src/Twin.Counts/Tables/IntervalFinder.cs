using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>
/// Works out each site's interval from the steps between its stamps. A gap must never stretch the reading before it.
/// </summary>
internal static class IntervalFinder
{
    /// <summary>So many equal steps on end are a rhythm, not gaps that happen to be alike.</summary>
    private const int RunThatIsARhythm = 12;

    /// <param name="hint">What the headers suggest, for stamps that settle nothing.</param>
    /// <param name="allAtMidnight">No stamp has a time of day other than 00:00.</param>
    public static void Assign(ReadContext context, List<Series> all, int? hint, bool allAtMidnight)
    {
        var sites = all.GroupBy(series => series.Site, (_, series) => new SiteSteps([.. series])).ToList();
        var usual = context.Interval ?? Usual(context, sites, hint, allAtMidnight);
        foreach (var site in sites)
        {
            var interval = context.Interval ?? Own(context, site, usual);
            site.Series.ForEach(series => series.Interval = interval);
        }
        var intervals = all.Select(series => series.Interval).Distinct().Order().Select(interval => Lengths.Describe(interval))
            .ToList();
        if (context.Interval is null)
        {
            var lengths = Prose.List(intervals, CountLimits.ListedItems);
            context.Report.Assume(
                "interval", $"Interval: {lengths}{(intervals.Count > 1 ? ", by site" : "")}.", Parameter.Interval);
        }
    }

    private static int Usual(ReadContext context, List<SiteSteps> sites, int? hint, bool allAtMidnight)
    {
        var step = sites.Where(site => site.IsRegular).Select(site => site.Divisor).DefaultIfEmpty().Min();
        var seen = sites.Where(site => site.Shortest == step).Sum(site => site.ShortestCount);
        var shortest = sites.Where(site => site.Shortest > 0).Select(site => site.Shortest).DefaultIfEmpty().Min();
        if (allAtMidnight && shortest >= (sites.Exists(site => site.Steps > 1) ? 7 : 28) * Lengths.Day)
            throw context.Fault(
                $"its counts are {Lengths.Describe(shortest)} or more apart, and a weekly or monthly total {Lengths.TooCoarse}");
        if (step is > 0 and <= Lengths.Hour)
            return (int)step;
        if (hint is not null)
            return hint.Value;
        if (step == Lengths.Day ? allAtMidnight : step is > 0 and < Lengths.Day && Lengths.Day % step == 0 && seen >= 3)
            return (int)step;
        throw UnknownInterval(context, shortest == 0
            ? "each site has only one time, which does not show how long it was counted for."
            : "its times are too few or too uneven to show how long each interval is.");
    }

    private static InputException UnknownInterval(ReadContext context, string cause) => context.Fault(
        new Notice("unknown_interval", cause, Remedy.Give("Give the length, such as 15m", Parameter.Interval)));

    private static int Own(ReadContext context, SiteSteps site, int usual)
    {
        var keepsOwnRhythm = site.IsRegular && site.Divisor <= Lengths.Hour && site.ShortestCount >= 2
            && 2 * site.ShortestCount >= site.Steps;
        var interval = keepsOwnRhythm ? (int)site.Divisor : usual;
        var name = UserText.Quote(site.Series[0].Site);

        // Steps such as 864 seconds come from times that a spreadsheet has rounded.
        if (site.Divisor % interval != 0 || (interval % Lengths.Minute != 0 && Lengths.Hour % interval != 0))
            throw UnknownInterval(context, $"the times of site {name} are too uneven to show how long each interval is.");
        foreach (var steps in site.Series.Select(series => series.Steps))
        {
            foreach (var (step, (length, place)) in steps.Runs)
            {
                if (step > interval && site.Shortest == interval && (length >= RunThatIsARhythm || length > site.ShortestCount))
                {
                    throw context.Fault(place, new Notice(
                        "interval_changes",
                        $"site {name} has counts {Lengths.Describe(step)} apart here, "
                        + $"and {Lengths.Describe(interval)} apart elsewhere. If its interval changed, split the file there "
                        + "or add a column \"end\".",
                        Remedy.Give("If rows are only absent", Parameter.Interval.Is(Lengths.AsOption(interval)))));
                }
            }
        }
        return interval;
    }

    private sealed class SiteSteps
    {
        public SiteSteps(List<Series> series)
        {
            Series = series;
            var all = series.Select(one => one.Steps).Where(steps => steps.Count > 0).ToList();
            all.ForEach(steps => steps.EndRun());
            Divisor = all.Aggregate(0L, (divisor, steps) => Lengths.CommonDivisor(divisor, steps.Divisor));
            Shortest = all.Select(steps => steps.Shortest).DefaultIfEmpty().Min();
            ShortestCount = all.Where(steps => steps.Shortest == Shortest).Sum(steps => steps.ShortestCount);
            Steps = all.Sum(steps => steps.Count);

            // In a shuffled file, neighbouring times need never be neighbouring rows.
            IsRegular = Divisor > 0
                && (Divisor == Shortest || (Divisor % (5 * Lengths.Minute) == 0 && all.Exists(steps => !steps.IsOrdered)));
        }

        public List<Series> Series { get; }

        public long Divisor { get; }

        public long Shortest { get; }

        public long ShortestCount { get; }

        public long Steps { get; }

        public bool IsRegular { get; }
    }
}
