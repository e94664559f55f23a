using NodaTime;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Collecting;

/// <summary>Reads the archive one band-day at a time, and only as far around the measured days as screening needs.</summary>
internal sealed class Collector(ICountedCampaign campaign, IReadingArchive archive)
{
    private const int EarlierDays = 5;
    private const int LookAroundSeconds = 6 * 3600;

    private readonly DateTimeZone zone = campaign.Zone;

    /// <returns>In the scheme's order.</returns>
    public List<CordonCounts> Collect(List<LocalDate> dates)
    {
        var cordons = campaign.Scheme.Cordons.Select(cordon => new CordonCounts(cordon, campaign)).ToList();
        foreach (var band in cordons.GroupBy(cordon => cordon.Band).Select(group => group.ToList()))
        {
            foreach (var date in dates)
                Read(band, date, isMeasured: true);
            // A toll can empty a simulated road altogether, so there an earlier trial says nothing about a detector.
            if (campaign.IsLive && dates.Count > 0)
                LookBack(band.FindAll(NeedsEarlierDays), dates[0]);
        }
        return cordons;
    }

    private static bool NeedsEarlierDays(CordonCounts cordon) => cordon.HasClasses
        || cordon.Traces().Any(trace => trace.Holes.Count + trace.Zeros.Count + trace.Flats.Count > 0);

    /// <summary>
    /// Adds the last few days before, and for an entry that is still without traffic, the last days on which it had some.
    /// </summary>
    private void LookBack(List<CordonCounts> cordons, LocalDate first)
    {
        if (cordons.Count == 0)
            return;
        var tried = new HashSet<LocalDate>();
        var found = 0;
        var earlier = Enumerable.Range(1, CountingCalendar.LookBackDays).Select(back => first.PlusDays(-back));
        foreach (var date in earlier.Where(campaign.Counts))
        {
            if (found >= EarlierDays && cordons.SelectMany(cordon => cordon.Entries).All(entry => entry.HasTraffic))
                return;
            tried.Add(date);
            found += Read(cordons, date, isMeasured: false) ? 1 : 0;
        }
        foreach (var entry in cordons.SelectMany(cordon => cordon.Entries).Where(entry => !entry.HasTraffic))
        {
            var alive = campaign.MeasuredBefore(first).FirstOrDefault(measured =>
                measured.ByEntry.Any(flow => flow.Site == entry.Site && flow is { Inbound: > 0, EstimatedShare: < 0.5 }));
            foreach (var day in alive?.Days.TakeLast(EarlierDays) ?? [])
            {
                if (campaign.Counts(day.Date) && tried.Add(day.Date))
                    Read(cordons, day.Date, isMeasured: false);
            }
        }
    }

    /// <param name="cordons">All of one band.</param>
    /// <returns>Whether the day was added: an earlier day without readings is not.</returns>
    private bool Read(List<CordonCounts> cordons, LocalDate date, bool isMeasured)
    {
        var band = cordons[0].Band;
        var minutes = ((band.End.Hour - band.Start.Hour) * 60 + band.End.Minute - band.Start.Minute + 1439) % 1440 + 1;
        var day = new BandDay(date, band.On(date, zone), zone, slotSeconds: minutes <= 6 * 60 ? 900 : 3600, isMeasured);
        var readings = new SiteReadings(campaign, archive, day);
        var entries = cordons.SelectMany(cordon => cordon.Entries).ToList();
        if (!isMeasured && !entries.Exists(entry => readings.Has(entry.Site)))
            return false;
        foreach (var cordon in cordons)
            cordon.Add(day, readings);
        LookAround(entries, day);
        return true;
    }

    /// <summary>A few like readings prove little, so a run that fills the band is followed into the hours around it.</summary>
    private void LookAround(List<EntryCounts> entries, BandDay day)
    {
        SiteReadings? around = null;
        var band = new Stretch(LookAroundSeconds, LookAroundSeconds + day.Seconds);
        foreach (var entry in entries)
        {
            foreach (var (name, traces) in entry.Series)
            {
                if (traces[^1] is not { Flats: [var run] } trace || run.Time != day.Whole
                    || run is { IsImplausible: true, Jitters: false })
                    continue;
                var wide = day.Widened(LookAroundSeconds);
                around ??= new SiteReadings(campaign, archive, wide);
                var seen = Tracer.Trace(around.Pieces(entry.Site, name), wide, [], []);
                trace.Varies = seen.Varies;
                if (seen.Flats.Find(longer => longer.Time.Start <= band.Start && longer.Time.End >= band.End) is { } whole)
                    trace.Flats = [whole with { Time = run.Time, Vehicles = run.Vehicles }];
            }
        }
    }
}
