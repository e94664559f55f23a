using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Collecting;

/// <summary>One class at one entry, with a trace for each of its cordon's days.</summary>
/// <param name="Class">Empty for all vehicles.</param>
internal sealed record Series(string Class, List<Trace> Days)
{
    public bool IsClass => Class.Length > 0;
}

/// <summary>One entry's counts. Days are numbered as in <see cref="CordonCounts.Days"/>.</summary>
internal sealed class EntryCounts(string site, ICountedCampaign campaign)
{
    private readonly List<MarkedPeriod> exclusions =
        [.. campaign.Exclusions.Where(mark => mark.Period.Site == site || IsPartDayEverywhere(mark))];
    private readonly List<MarkedPeriod> quietPeriods =
        [.. campaign.QuietPeriods.Where(mark => (mark.Period.Site ?? site) == site)];
    private readonly List<BandDay> days = [];

    public string Site => site;

    /// <summary>All vehicles first, then the classes in the order in which they were first seen.</summary>
    public List<Series> Series { get; } = [new("", [])];

    public Series AllVehicles => Series[0];

    public IEnumerable<Series> Classes => Series.Skip(1);

    /// <summary>By day, the time that was declared quiet.</summary>
    public List<List<Stretch>> Quiet { get; } = [];

    public bool HasTraffic => Series.Exists(series => series.Days.Exists(trace => trace.IsLive));

    public IEnumerable<Trace> On(int day) => Series.Select(series => series.Days[day]);

    public void Add(BandDay day, SiteReadings readings)
    {
        foreach (var name in readings.Classes(site))
        {
            if (!Series.Exists(series => series.Class.Equals(name, StringComparison.OrdinalIgnoreCase)))
                Series.Add(new Series(
                    name, [.. days.Select((earlier, at) => Tracer.Trace([], earlier, earlier.Marked(exclusions), Quiet[at]))]));
        }
        var excluded = day.Marked(exclusions);
        days.Add(day);
        Quiet.Add(day.Marked(quietPeriods));
        foreach (var series in Series)
            series.Days.Add(Tracer.Trace(readings.Pieces(site, series.Class), day, excluded, Quiet[^1]));
    }

    private static bool IsPartDayEverywhere(MarkedPeriod mark) => mark.Period.Site is null && !mark.Period.IsWholeDays();
}
