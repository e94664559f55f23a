using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Measuring.Screening;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring;

/// <summary>
/// From readings to inbound flow: collect each band-day, screen it, fill small holes, and average the usable days.
/// </summary>
internal static class Measurer
{
    private const int MostClasses = 30;

    /// <summary>Measures the days of a trial, both included, with the readings that the campaign had in this state.</summary>
    public static Measurement Measure(Campaign campaign, LocalDate from, LocalDate through, IReadingArchive archive) =>
        Measure(campaign, from, through, campaign.Scheme.Counting.SettlingDays, archive);

    internal static Measurement Measure(
        Campaign campaign, LocalDate from, LocalDate through, int settlingDays, IReadingArchive archive)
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
        var cordons = CordonEstimate.Of(campaign, dates, archive);
        var used = new List<int>();
        for (var day = 0; day < dates.Count; day++)
        {
            if (CordonEstimate.Shortfall(cordons, day, campaign.Scheme.Counting.MinCoverage) is { } omitted)
                leftOut.Add(omitted);
            else
                used.Add(day);
        }
        var weights = new ClassWeights(campaign.Scheme.Counting);
        var isLive = campaign.Kind == CampaignKind.Live;
        var earlier = isLive ? campaign.Trials.FindLast(trial => trial.Through < from)?.Measurement : null;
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
    internal static void RequireEnoughDays(Campaign campaign, Measurement measurement)
    {
        var needed = measurement.Exact ? 1 : campaign.Scheme.Counting.CountedDays;
        if (measurement.Days.Count < needed)
            throw new RefusalException("counting.counted_days", MeasurementText.TooFewDays(measurement, campaign.Scheme, needed));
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

        Tally Total(Tally[] tallies) => Tally.Sum(used.Select(day => tallies[day]));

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
