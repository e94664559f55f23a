using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Application.Simulation;

/// <param name="Notes">What the city says of how it got them.</param>
internal sealed record SimulatedCounts(CountSource Source, IReadOnlyList<Reading> Readings, IReadOnlyList<Fact> Notes);

/// <summary>A stand-in for the real city: it is told the tolls, and answers with readings.</summary>
internal interface ISimulatedCity
{
    /// <summary>How often it is asked for more days of one trial, when too few were usable.</summary>
    int MostRecounts => 10;

    /// <summary>Counts the campaign's open trial, which is levied.</summary>
    /// <param name="dates">The counted dates still free, in order. The city uses as many as it has days.</param>
    Task<SimulatedCounts> CountAsync(Campaign campaign, IEnumerable<LocalDate> dates, CancellationToken cancellation);
}

internal static class SimulatedBands
{
    /// <summary>Each time band is one steady state of the city, so two bands must be the same or apart.</summary>
    public static List<TimeBand> Bands(this Scheme scheme)
    {
        var bands = scheme.Cordons.Select(scheme.HoursOf).Distinct().ToList();
        foreach (var band in bands)
        {
            if (bands.FindIndex(other => other != band && other.Overlaps(band)) is >= 0 and var at)
                throw new InputException(
                    $"The hours {band} and {bands[at]} overlap. In a simulation, cordons' hours must be the same or apart.");
        }
        return bands;
    }

    public static IEnumerable<string> EntriesIn(this Scheme scheme, TimeBand band) =>
        scheme.Cordons.Where(cordon => scheme.HoursOf(cordon) == band).SelectMany(cordon => cordon.Entries).Distinct();

    /// <summary>One reading for each entry, over the whole band.</summary>
    /// <param name="flow">Vehicles an hour at an entry; null where its detector is out.</param>
    public static IEnumerable<Reading> ReadingsOf(
        this Campaign campaign, TimeBand band, LocalDate date, Func<string, double?> flow)
    {
        var hours = band.On(date, campaign.Zone);
        return campaign.Scheme.EntriesIn(band)
            .Select(entry => new Reading(entry, "", hours.Start, hours.End, flow(entry) * hours.Duration.TotalHours));
    }
}
