using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring;

/// <summary>From readings to inbound flow.</summary>
public static class Measurer
{
    /// <summary>Measures the days of a trial, both included, with the readings that the campaign had in this state.</summary>
    public static Measurement Measure(Campaign campaign, LocalDate from, LocalDate through, IReadingArchive archive) =>
        Measure(campaign, from, through, campaign.Scheme.Counting.SettlingDays, archive);

    internal static Measurement Measure(Campaign campaign, LocalDate from, LocalDate through, int settlingDays, IReadingArchive archive)
    {
        var scheme = campaign.Scheme;
        var days = new List<CountedDay>();
        var leftOut = new List<OmittedDay>();
        var exact = true;
        foreach (var date in new DateInterval(from, through).Where(date => scheme.Counting.Days.Contains((Weekday)date.DayOfWeek)))
        {
            if (date < from.PlusDays(settlingDays))
                leftOut.Add(new OmittedDay(date, OmissionReason.Settling));
            else if (!scheme.Counting.Counts(date) || campaign.Exclusions.Any(mark => mark.Period.Site is null && mark.Period.Start.Date <= date && date < mark.Period.End.Date))
                leftOut.Add(new OmittedDay(date, OmissionReason.Excluded));
            else if (Count(date) is { } day)
                days.Add(day);
            else
                leftOut.Add(new OmittedDay(date, OmissionReason.NoCounts));
        }
        var cordons = days.Count == 0 ? [] : scheme.Cordons.Select(cordon => cordon.Name).ToList();
        var inbound = cordons.ToDictionary(name => name, name => days.Aggregate(0.0, (sum, day) => sum + day.Inbound[name]) / days.Count);
        var errors = cordons.ToDictionary(name => name, double? (name) => exact ? 0 : days.Count < 2 ? null : Math.Sqrt(
            days.Select(day => day.Inbound[name] - inbound[name]).Aggregate(0.0, (sum, off) => sum + off * off) / (days.Count - 1) / days.Count));
        return new Measurement(inbound, errors, exact && days.Count > 0, days, leftOut);

        CountedDay? Count(LocalDate date)
        {
            var flows = new Dictionary<string, double>();
            foreach (var cordon in scheme.Cordons)
            {
                var band = scheme.HoursOf(cordon).On(date, scheme.Zone);
                var readings = archive.Overlapping(band, campaign.Events).Where(stored => cordon.Entries.Contains(stored.Reading.Site)).ToList();
                if (cordon.Entries.Any(entry => !readings.Exists(stored => stored.Reading.Site == entry)))
                    return null;
                exact &= readings.TrueForAll(stored => stored.Kind == ReadingKind.Exact);
                flows[cordon.Name] = readings.Aggregate(0.0, (sum, stored) => sum + (stored.Reading.Count ?? 0)) / band.Duration.TotalHours;
            }
            return new CountedDay(date, flows);
        }
    }

    /// <summary>Refuses a measurement that is too thin to close a trial.</summary>
    internal static void RequireEnoughDays(Campaign campaign, Measurement measurement)
    {
        var needed = measurement.Exact ? 1 : campaign.Scheme.Counting.CountedDays;
        if (measurement.Days.Count < needed)
            throw new RefusalException("counting.counted_days", MeasurementText.TooFewDays(measurement, campaign.Scheme, needed));
    }
}
