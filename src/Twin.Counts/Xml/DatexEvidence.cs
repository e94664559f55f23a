using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Xml;

/// <summary>What a site's several flows are, when no site table says.</summary>
internal enum FlowLayout
{
    Separate,
    TotalLast,
    TotalFirst,
    Doubtful,
}

/// <summary>Works out from the measured values what only a site table states: the period, and which flows are totals.</summary>
internal sealed class DatexEvidence
{
    /// <summary>So many rates share a divisor by chance less than once in 250 files.</summary>
    private const int RatesThatProveADivisor = 8;

    private const double BusyRates = 1200;

    /// <summary>Shares of the runs that add up: below the first it is chance, and above the second a rule.</summary>
    private const double Seldom = 0.3, Nearly = 0.9;

    private readonly Dictionary<string, long> lastTimes = new(StringComparer.Ordinal);
    private readonly HashSet<long> periodsFromInputs = [];
    private long divisor, rates, step, runs, totalLast, totalFirst, strongMatches;

    /// <summary>The Dutch national profile fixes one-minute periods, and ends each lane's flows with their total.</summary>
    public bool IsDutchProfile { get; set; }

    public FlowLayout FindLayout()
    {
        if (IsDutchProfile && totalLast >= runs / 2)
            return FlowLayout.TotalLast;
        var addingUp = Math.Max(totalLast, totalFirst);
        if (addingUp <= runs * Seldom)
            return FlowLayout.Separate;
        if (addingUp < runs * Nearly || (runs < 5 && strongMatches == 0))
            return FlowLayout.Doubtful;
        return totalLast >= totalFirst ? FlowLayout.TotalLast : FlowLayout.TotalFirst;
    }

    public (int Seconds, string Reason)? FindPeriod()
    {
        if (IsDutchProfile)
            return (Lengths.Minute, "as in all of this publisher's data");
        if (periodsFromInputs.Count == 1 && periodsFromInputs.First() is > 0 and var period)
            return ((int)period, "from the vehicles behind each rate");
        if (rates >= RatesThatProveADivisor && divisor > 1 && 60 % divisor == 0 && (step == 0 || step == Lengths.Hour / divisor))
            return ((int)(Lengths.Hour / divisor), $"since every rate is a multiple of {divisor}");
        if (step is > 0 and <= Lengths.Hour)
            return ((int)step, "from the time between a site's measurements");
        return null;
    }

    public void AddTiming(DatexMeasurement measurement)
    {
        if (lastTimes.TryGetValue(measurement.Site, out var last))
            step = Lengths.CommonDivisor(step, Math.Abs(measurement.Time - last));
        lastTimes[measurement.Site] = measurement.Time;
        foreach (var flow in measurement.Flows)
        {
            if (flow.Rate is not (> 0 and < CountLimits.Vehicles and var rate))
                continue;
            rates++;
            divisor = double.IsInteger(rate) ? Lengths.CommonDivisor(divisor, (long)rate) : 1;
            if (flow.Inputs > 0 && periodsFromInputs.Count < 2)
            {
                var minutes = flow.Inputs.Value * 60 / rate;
                periodsFromInputs.Add(double.IsInteger(minutes) && minutes <= 60 ? (long)minutes * Lengths.Minute : 0);
            }
        }
    }

    public void AddFlows(DatexMeasurement measurement)
    {
        foreach (var run in measurement.Runs().Where(run => run.Count > 1 && run.All(flow => flow.Rate is not null)))
        {
            var sum = run.Sum(flow => flow.Rate!.Value);
            if (sum == 0)
                continue;
            runs++;
            var (isLast, isFirst) = (run[^1].Rate * 2 == sum, run[0].Rate * 2 == sum);
            totalLast += isLast ? 1 : 0;
            totalFirst += isFirst ? 1 : 0;

            // Two lanes often add up to a third when each has a vehicle or two, but seldom when they differ and are busy.
            var isBusy = sum >= BusyRates && run.Select(flow => flow.Rate).Distinct().Count(rate => rate > 0) > 2;
            strongMatches += (isLast || isFirst) && isBusy ? 1 : 0;
        }
    }
}
