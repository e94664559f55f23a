using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Measuring.Collecting;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Measuring.Screening;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring;

internal enum Quality
{
    Complete,

    /// <summary>Complete, and far from the usual flow of the entry or its cordon.</summary>
    Unusual,

    /// <summary>Declared quiet or closed, for some or all of the counted hours.</summary>
    Quiet,

    /// <summary>Some or all of it was estimated, on a day that can be used.</summary>
    Estimated,

    /// <summary>It has a hole, on a day that cannot be used.</summary>
    Missing,

    /// <summary>The whole day is excluded.</summary>
    Excluded,

    /// <summary>Not a counted weekday.</summary>
    NotCounted,
}

/// <param name="Coverage">The share of the counted hours that has usable counts; null on a day that does not count.</param>
/// <param name="Flow">Vehicles an hour, after class weights and filling; null if missing or not counted.</param>
internal sealed record QualityCell(
    LocalDate Date, Quality Quality, double? Coverage, double? Flow, IReadOnlyList<FindingKind> Findings);

/// <param name="Cells">One for each of the grid's dates.</param>
internal sealed record QualityRow(string Cordon, string Site, IReadOnlyList<QualityCell> Cells);

/// <summary>
/// The state of each entry's counts on each day, as the readings stand. It is computed on demand and never stored.
/// </summary>
internal sealed record QualityGrid(IReadOnlyList<LocalDate> Dates, IReadOnlyList<QualityRow> Rows)
{
    public const int MostDays = 1100;

    /// <summary>Screens the dates, both included, as one trial without settling days.</summary>
    /// <exception cref="InputException">The dates are out of order, or too far apart.</exception>
    public static QualityGrid Of(Campaign campaign, LocalDate from, LocalDate through, IReadingArchive archive)
    {
        if (Period.DaysBetween(from, through) is < 0 or >= MostDays || from.Year < 1900 || through.Year > 9000)
            throw new InputException(
                $"{from.Iso()} through {through.Iso()} cannot be shown. Give 1 to {MostDays} days since 1900, earliest first.");
        var dates = new DateInterval(from, through).ToList();
        var counted = dates.FindAll(campaign.Counts);
        var cordons = CordonEstimate.Of(campaign, counted, archive);
        var used = Enumerable.Range(0, counted.Count)
            .Where(day => CordonEstimate.Shortfall(cordons, day, campaign.Scheme.Counting.MinCoverage) is null).ToList();
        return new QualityGrid(dates, [.. cordons.SelectMany(Rows)]);

        IEnumerable<QualityRow> Rows(CordonEstimate cordon)
        {
            var unusual = UnusualFlows.In(cordon, used).ToLookup(finding => finding.Period.Start.Date);
            return cordon.Counts.Entries.Select((entry, at) =>
                new QualityRow(cordon.Counts.Name, entry.Site, dates.ConvertAll(date => CellOn(date, at))));

            QualityCell CellOn(LocalDate date, int entry) => counted.BinarySearch(date) is >= 0 and var day
                ? Cell(cordon, entry, day, used.BinarySearch(day) >= 0, unusual[date])
                : new(date, campaign.Scheme.IsCountedWeekday(date) ? Quality.Excluded : Quality.NotCounted, null, null, []);
        }
    }

    private static QualityCell Cell(CordonEstimate cordon, int at, int day, bool isUsed, IEnumerable<Finding> unusualInCordon)
    {
        var (entry, tally, band) = (cordon.Counts.Entries[at], cordon.Entries[at][day], cordon.Counts.Days[day]);
        if (band.Seconds == 0)
            return new QualityCell(band.Date, Quality.NotCounted, null, null, []);
        var unusual = unusualInCordon.Where(finding => (finding.Period.Site ?? entry.Site) == entry.Site)
            .Select(finding => finding.Kind).ToList();
        var quality = tally.HasHoles && !isUsed ? Quality.Missing
            : tally.HasHoles || tally.ProRated > 0 ? Quality.Estimated
            : entry.Quiet[day].Count > 0 ? Quality.Quiet
            : unusual.Count > 0 ? Quality.Unusual
            : Quality.Complete;
        var holes = entry.On(day).Where(trace => trace.Matters).SelectMany(trace => trace.Holes).Union();
        var flow = quality == Quality.Missing ? (double?)null : cordon.EntryFlow(at, day);
        return new QualityCell(
            band.Date, quality, 1 - (double)holes.Seconds() / band.Seconds, flow,
            [.. FindingList.On(entry, day).Select(marked => marked.Kind).Concat(unusual).Distinct().Order()]);
    }
}
