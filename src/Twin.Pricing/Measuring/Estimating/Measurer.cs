using NodaTime;
using Twin.Pricing.Measuring.Collecting;
using Twin.Pricing.Measuring.Screening;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring.Estimating;

/// <summary>
/// From readings to inbound flow: collect each band-day, screen it, fill small holes, and average the usable days. A later
/// method version may derive from it.
/// </summary>
internal class Measurer(Screener screener)
{
    private const int MostClasses = 30;

    /// <summary>Measures some days, both ends included, with the readings that the campaign had in this state.</summary>
    public virtual Measurement Measure(
        ICountedCampaign campaign, LocalDate from, LocalDate through, int settlingDays, IReadingArchive archive)
    {
        var (dates, leftOut) = (new List<LocalDate>(), new List<OmittedDay>());
        for (var date = from; date <= through; date = date.PlusDays(1))
        {
            if (!campaign.Scheme.IsCountedWeekday(date))
                continue;
            if (date < from.PlusDays(settlingDays))
                leftOut.Add(new OmittedDay(date, OmissionReason.Settling));
            else if (!campaign.Counts(date))
                leftOut.Add(new OmittedDay(date, OmissionReason.Excluded));
            else
                dates.Add(date);
        }
        var cordons = Estimate(campaign, dates, archive);
        var used = new List<int>();
        for (var day = 0; day < dates.Count; day++)
        {
            if (CordonEstimate.Shortfall(cordons, day, campaign.Scheme.Counting.MinCoverage) is { } omitted)
                leftOut.Add(omitted);
            else
                used.Add(day);
        }
        var weights = new ClassWeights(campaign.Scheme.Counting);
        var isLive = campaign.IsLive;
        var earlier = isLive ? campaign.MeasuredBefore(from).FirstOrDefault() : null;
        var findings = cordons.SelectMany(cordon => FindingList.Faults(cordon)
            .Concat(FindingList.Weights(cordon, weights, expectClasses: isLive))
            .Concat(UnusualFlows.In(cordon, used))
            .Concat(earlier is null ? [] : UnusualFlows.Collapsed(cordon, used, earlier))).ToList();
        return Average(used.Count == 0 ? [] : cordons, used, weights) with
        {
            LeftOut = [.. leftOut.OrderBy(day => day.Date)],
            Findings = FindingList.Weightiest(findings),
            UnlistedFindings = Math.Max(0, findings.Count - FindingList.Most),
        };
    }

    /// <summary>Refuses a measurement that is too thin to close a trial.</summary>
    public virtual void RequireEnoughDays(Scheme scheme, Measurement measurement)
    {
        var needed = measurement.Exact ? 1 : scheme.Counting.CountedDays;
        if (measurement.Days.Count < needed)
            throw new RefusalException("counting.counted_days", MeasurementAdvice.TooFewDays(measurement, scheme, needed));
    }

    /// <returns>In the scheme's order, with days numbered as in <paramref name="dates"/>.</returns>
    public List<CordonEstimate> Estimate(ICountedCampaign campaign, List<LocalDate> dates, IReadingArchive archive)
    {
        var weights = new ClassWeights(campaign.Scheme.Counting);
        return new Collector(campaign, archive).Collect(dates).ConvertAll(counts =>
        {
            screener.SetAsideFaults(counts, weights.Of, campaign.IsLive);
            return new CordonEstimate(counts);
        });
    }

    private static Measurement Average(List<CordonEstimate> cordons, List<int> used, ClassWeights weights)
    {
        var exact = used.Count > 0 && cordons.TrueForAll(cordon => used.TrueForAll(cordon.IsExact));
        var days = used.ConvertAll(day => new CountedDay(cordons[0].Counts.Days[day].Date, ByCordon(cordon => cordon.Flow(day)))
        {
            EstimatedShare = cordons.Max(cordon => cordon.Days[day].EstimatedShare),
        });
        return new Measurement(
            ByCordon(cordon => Mean(cordon.Flow)), ByCordon(cordon => exact ? 0 : StandardError(cordon)), exact, days, [])
        {
            Coverage = ByCordon(cordon => Total(cordon.Days).Coverage),
            EstimatedShare = ByCordon(cordon => Total(cordon.Days).EstimatedShare),
            ByEntry =
            [
                .. cordons.SelectMany(cordon => cordon.Counts.Entries.Select((entry, at) => new EntryFlow(
                    cordon.Counts.Name, entry.Site, Mean(day => cordon.EntryFlow(at, day)),
                    Total(cordon.Entries[at]).EstimatedShare))),
            ],
            ByClass = [.. cordons.Where(cordon => cordon.Counts.HasClasses).SelectMany(Classes)],
        };

        Dictionary<string, T> ByCordon<T>(Func<CordonEstimate, T> figure) =>
            cordons.ToDictionary(cordon => cordon.Counts.Name, figure);

        double Mean(Func<int, double> figure) => used.Aggregate(0.0, (sum, day) => sum + figure(day)) / used.Count;

        VehicleTotal Total(VehicleTotal[] totals) => VehicleTotal.Sum(used.Select(day => totals[day]));

        double? StandardError(CordonEstimate cordon)
        {
            var mean = Mean(cordon.Flow);
            return used.Count < 2
                ? null
                : Math.Sqrt(Mean(day => (cordon.Flow(day) - mean) * (cordon.Flow(day) - mean)) / (used.Count - 1));
        }

        IEnumerable<ClassFlow> Classes(CordonEstimate cordon) => used
            .SelectMany(cordon.FlowsByClass)
            .GroupBy(flow => flow.Class, StringComparer.OrdinalIgnoreCase)
            .Select(same => new ClassFlow(
                cordon.Counts.Name, same.Key,
                same.Aggregate(0.0, (sum, flow) => sum + flow.Flow) / used.Count, weights.Of(same.Key)))
            .Where(flow => flow.Vehicles > 0).OrderByDescending(flow => flow.Vehicles).Take(MostClasses);
    }
}
