using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring.Collecting;
using Twin.Pricing.Measuring.Screening;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Estimating;

/// <summary>One cordon's measured days, screened and filled.</summary>
internal sealed class CordonEstimate
{
    private CordonEstimate(CordonCounts counts, Campaign campaign, ClassWeights weights)
    {
        StuckDetectors.Screen(counts);
        var breakdowns = counts.Entries.ConvertAll(entry => new ClassBreakdown(entry, counts));
        foreach (var breakdown in breakdowns)
            breakdown.Settle(weights.Of);
        if (counts.Traces().Any(trace => trace.Zeros.Count > 0))
        {
            var dead = new DeadDetectors(counts, isLive: campaign.Kind == CampaignKind.Live);
            foreach (var (entry, breakdown) in counts.Entries.Zip(breakdowns))
                dead.Screen(entry, breakdown);
        }
        var filler = new Filler(counts);
        var days = Enumerable.Range(0, counts.MeasuredDays);
        Counts = counts;
        Entries = counts.Entries.ConvertAll(entry => days.Select(day => filler.Fill(entry, day)).ToArray());
        Days = [.. days.Select(day => Tally.Sum(Entries.Select(entry => entry[day])))];
    }

    public CordonCounts Counts { get; }

    /// <summary>By entry and day.</summary>
    public List<Tally[]> Entries { get; }

    public Tally[] Days { get; }

    /// <returns>In the scheme's order, with days numbered as in <paramref name="dates"/>.</returns>
    public static List<CordonEstimate> Of(Campaign campaign, List<LocalDate> dates, IReadingArchive archive)
    {
        var weights = new ClassWeights(campaign.Scheme.Counting);
        return new Collector(campaign, archive).Collect(dates)
            .ConvertAll(counts => new CordonEstimate(counts, campaign, weights));
    }

    /// <summary>Vehicles an hour.</summary>
    public double Flow(int day) => Days[day].Vehicles / Counts.Days[day].Hours;

    public double EntryFlow(int entry, int day) => Entries[entry][day].Vehicles / Counts.Days[day].Hours;

    public bool HasReadings(int day) => Counts.Entries.Exists(entry => entry.On(day).Any(trace => trace.IsListed));

    public bool IsExact(int day) => Days[day] is { HasHoles: false, ProRated: 0 }
        && Counts.Entries.SelectMany(entry => entry.On(day)).Where(trace => trace.Readings > 0).ToList() is [_, ..] counted
        && counted.TrueForAll(trace => trace.IsExact);

    /// <summary>
    /// Each entry's vehicles an hour before weights, by class. Those without a class come under the empty name.
    /// </summary>
    public IEnumerable<(string Class, double Flow)> FlowsByClass(int day)
    {
        foreach (var entry in Counts.Entries)
        {
            var unclassified = entry.AllVehicles.Days[day].IsPart ? FlowOf(entry.AllVehicles) : 0;
            foreach (var series in entry.Classes)
            {
                unclassified -= FlowOf(series);
                yield return (series.Class, FlowOf(series));
            }
            yield return ("", Math.Max(0, unclassified));
        }

        double FlowOf(Series series) => (series.Days[day].Vehicles + series.Days[day].Filled) / Counts.Days[day].Hours;
    }

    /// <summary>
    /// Why a day cannot be used; null if it can. All cordons share their days, so that their flows can be compared.
    /// </summary>
    public static OmittedDay? Shortfall(List<CordonEstimate> cordons, int day, double minCoverage) =>
        cordons.Select(cordon => cordon.Shortfall(day, minCoverage)).FirstOrDefault(omitted => omitted is not null);

    private OmittedDay? Shortfall(int day, double minCoverage)
    {
        var (tally, band) = (Days[day], Counts.Days[day]);
        if (band.Seconds == 0 || (tally is { HasHoles: true, Seen: 0 } && !HasReadings(day)))
            return Omitted(OmissionReason.NoCounts);
        if (tally is { IsUnknown: true, Seen: > 0 })
            return Omitted(OmissionReason.NothingToFillFrom);
        // A share such as four fifths must not fail a limit of 0.8 by its rounding.
        return tally.Coverage < minCoverage - 1e-9
            ? Omitted(OmissionReason.LowCoverage) with { Coverage = tally.Coverage }
            : null;

        OmittedDay Omitted(OmissionReason reason) => new(band.Date, reason) { Cordon = Counts.Name };
    }
}
