using NodaTime;
using Twin.Pricing.Measuring.Collecting;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Estimating;

internal static class QualityGrids
{
    /// <summary>Screens the dates, both included, as one trial without settling days.</summary>
    /// <exception cref="InputException">The dates are out of order, or too far apart.</exception>
    public static QualityGrid QualityOf(
        this Measurer measurer, ICountedCampaign campaign, LocalDate from, LocalDate through, IReadingArchive archive)
    {
        if (Period.DaysBetween(from, through) is < 0 or >= QualityGrid.MostDays || from.Year < 1900 || through.Year > 9000)
            throw new InputException(
                $"{from.Iso()} through {through.Iso()} cannot be shown. "
                + $"Give 1 to {QualityGrid.MostDays} days since 1900, earliest first.");
        var dates = new DateInterval(from, through).ToList();
        var counted = dates.FindAll(campaign.Counts);
        var cordons = measurer.Estimate(campaign, counted, archive);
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
        var (entry, total, band) = (cordon.Counts.Entries[at], cordon.Entries[at][day], cordon.Counts.Days[day]);
        if (band.Seconds == 0)
            return new QualityCell(band.Date, Quality.NotCounted, null, null, []);
        var unusual = unusualInCordon.Where(finding => (finding.Period.Site ?? entry.Site) == entry.Site)
            .Select(finding => finding.Kind).ToList();
        var quality = total switch
        {
            { HasHoles: true } when !isUsed => Quality.Missing,
            { HasHoles: true } or { ProRated: > 0 } => Quality.Estimated,
            _ when entry.Quiet[day].Count > 0 => Quality.Quiet,
            _ when unusual.Count > 0 => Quality.Unusual,
            _ => Quality.Complete,
        };
        var holes = entry.On(day).Where(trace => trace.Matters).SelectMany(trace => trace.Holes).Union();
        var flow = quality == Quality.Missing ? (double?)null : cordon.EntryFlow(at, day);
        return new QualityCell(
            band.Date, quality, 1 - (double)holes.Seconds() / band.Seconds, flow,
            [.. FindingList.On(entry, day).Select(marked => marked.Kind).Concat(unusual).Distinct().Order()]);
    }
}
