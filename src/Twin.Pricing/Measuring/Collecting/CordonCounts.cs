using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring.Collecting;

/// <summary>One cordon's counts, by entry, class and day.</summary>
internal sealed class CordonCounts(Cordon cordon, ICountedCampaign campaign)
{
    public string Name => cordon.Name;

    public TimeBand Band { get; } = campaign.Scheme.HoursOf(cordon);

    public List<EntryCounts> Entries { get; } = [.. cordon.Entries.Select(site => new EntryCounts(site, campaign))];

    /// <summary>The measured days in order, and after them any earlier days that show what is usual.</summary>
    public List<BandDay> Days { get; } = [];

    public int MeasuredDays { get; private set; }

    public bool HasClasses => Entries.Exists(entry => entry.Series.Count > 1);

    /// <summary>The numbers of all days, in order of date.</summary>
    public int[] ByDate() => [.. Enumerable.Range(0, Days.Count).OrderBy(day => Days[day].Date)];

    public IEnumerable<Trace> Traces() => Entries.SelectMany(entry => entry.Series).SelectMany(series => series.Days);

    public void Add(BandDay day, SiteReadings readings)
    {
        Days.Add(day);
        MeasuredDays += day.IsMeasured ? 1 : 0;
        foreach (var entry in Entries)
            entry.Add(day, readings);
    }
}
