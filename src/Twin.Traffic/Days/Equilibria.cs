using System.Collections.Concurrent;
using Twin.Pricing.Schemes;

namespace Twin.Traffic.Days;

/// <summary>A city's equilibria, each solved once however many days, runs and threads ask for it.</summary>
/// <param name="cancellation">Ends every solve, so an instance serves one piece of work.</param>
public sealed class Equilibria(City city, IProgress<string>? progress = null, CancellationToken cancellation = default)
{
    private readonly ConcurrentDictionary<(TimeBand Band, string Tolls), Lazy<Equilibrium>> solved = new();

    public City City => city;

    public int Count => solved.Count;

    /// <summary>How many of them missed their precision.</summary>
    public int Imprecise =>
        solved.Values.Count(equilibrium => equilibrium is { IsValueCreated: true, Value.ReachedPrecision: false });

    /// <returns>The equilibrium without its link flows and times, which would fill the memory of a long rehearsal.</returns>
    public Equilibrium At(TimeBand band, IReadOnlyDictionary<string, decimal> tolls)
    {
        var charged = city.Scheme.Cordons.Where(cordon => city.Scheme.HoursOf(cordon) == band)
            .Select(cordon => KeyValuePair.Create(cordon.Name, (double)tolls.GetValueOrDefault(cordon.Name))).ToList();
        var key = (band, string.Join(' ', charged.Select(toll => BitConverter.DoubleToInt64Bits(toll.Value))));
        return solved.GetOrAdd(key, _ => new Lazy<Equilibrium>(() =>
            city.Solve(band, charged.ToDictionary(), progress, cancellation) with { LinkFlows = [], LinkTimes = [] })).Value;
    }

    /// <summary>Every cordon's inbound flow, each in its own time band, in the scheme's order.</summary>
    public Dictionary<string, double> Inbound(IReadOnlyDictionary<string, decimal> tolls) =>
        city.Scheme.Cordons.ToDictionary(cordon => cordon.Name,
            cordon => At(city.Scheme.HoursOf(cordon), tolls).Inbound[cordon.Name]);
}
