using Twin.Pricing.Measuring.Collecting;

namespace Twin.Pricing.Measuring.Estimating;

/// <summary>One cordon's measured days, screened and filled.</summary>
internal sealed class CordonEstimate
{
    /// <param name="counts">Screened.</param>
    public CordonEstimate(CordonCounts counts)
    {
        var filler = new Filler(counts);
        var days = Enumerable.Range(0, counts.MeasuredDays);
        Counts = counts;
        Entries = counts.Entries.ConvertAll(entry => days.Select(day => filler.Fill(entry, day)).ToArray());
        Days = [.. days.Select(day => VehicleTotal.Sum(Entries.Select(entry => entry[day])))];
    }

    public CordonCounts Counts { get; }

    /// <summary>By entry and day.</summary>
    public List<VehicleTotal[]> Entries { get; }

    public VehicleTotal[] Days { get; }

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
        var (total, band) = (Days[day], Counts.Days[day]);
        if (band.Seconds == 0 || (total is { HasHoles: true, Seen: 0 } && !HasReadings(day)))
            return Omitted(OmissionReason.NoCounts);
        if (total is { IsUnknown: true, Seen: > 0 })
            return Omitted(OmissionReason.NothingToFillFrom);
        // A share such as four fifths must not fail a limit of 0.8 by its rounding.
        return total.Coverage < minCoverage - 1e-9
            ? Omitted(OmissionReason.LowCoverage) with { Coverage = total.Coverage }
            : null;

        OmittedDay Omitted(OmissionReason reason) => new(band.Date, reason) { Cordon = Counts.Name };
    }
}
