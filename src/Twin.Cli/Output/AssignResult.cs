using Twin.Pricing.Schemes;
using Twin.Traffic;

namespace Twin.Cli.Output;

/// <summary>What <c>twin assign</c> prints.</summary>
/// <param name="atFreeFlow">Whether each band had one loading, and so has no residual.</param>
internal sealed class AssignResult(
    City city, IReadOnlyDictionary<string, double> tolls, IReadOnlyList<Equilibrium> bands, bool atFreeFlow, double seconds)
{
    /// <summary>The totals at the top are those of the first band.</summary>
    public void PrintJson() => Terminal.Json(new
    {
        Inbound = bands.SelectMany(band => band.Inbound).ToDictionary(),
        InboundError = bands.SelectMany(band => band.InboundError).ToDictionary(),
        Residual = atFreeFlow ? (double?)null : bands.Max(band => band.Residual),
        Loadings = bands.Sum(band => band.Loadings),
        SolveSeconds = seconds,
        ReachedPrecision = atFreeFlow ? (bool?)null : bands.All(band => band.ReachedPrecision),
        bands[0].Trips,
        bands[0].VehicleHours,
        bands[0].VehicleDistance,
        bands[0].Revenue,
        Bands = bands.Select(band => new
        {
            Hours = band.Band,
            band.Inbound,
            band.EntryFlows,
            Residual = atFreeFlow ? (double?)null : band.Residual,
            band.Loadings,
            band.Trips,
            band.VehicleHours,
            band.VehicleDistance,
            band.Revenue,
        }),
        Warnings = city.Warnings.Concat(bands.Select(band => band.Shortfall).OfType<Notice>()),
    });

    public void Print()
    {
        foreach (var band in bands)
        {
            var choice = city.Settings.RouteChoice.Word();
            Terminal.Line(atFreeFlow
                ? $"{band.Band}: one {choice} loading at free-flow times"
                : $"{band.Band}: {choice} equilibrium, residual {band.Residual:0.0e0} after {band.Loadings} loadings");
            Terminal.Line();
            if (band.Inbound.Count > 0)
                PrintCordons(band);
            TextTable.Print([new Column("In one hour"), new Column("", AlignRight: true)],
            [
                ["trips", $"{band.Trips:N0}"],
                ["travel time, vehicle-hours", $"{band.VehicleHours:N1}"],
                ["distance, in the network's unit", $"{band.VehicleDistance:N0}"],
                [city.Scheme.Currency is { } currency ? $"revenue, {currency}" : "revenue", $"{band.Revenue:N2}"],
            ]);
            Terminal.Line();
        }
        Terminal.Line($"Solved in {seconds:0.00} s.");
    }

    private void PrintCordons(Equilibrium band)
    {
        Column[] columns =
            [new("Cordon"), new("Toll", true), new("Inbound", true), new("Threshold", true), new("Monte Carlo error", true)];
        TextTable.Print(
            city.Settings.RouteChoice == RouteChoice.Probit ? columns : columns[..^1],
            city.Scheme.Cordons.Where(cordon => band.Inbound.ContainsKey(cordon.Name)).Select(cordon => new[]
            {
                cordon.Name,
                Figures.Toll((decimal)tolls.GetValueOrDefault(cordon.Name)),
                Figures.Flow(band.Inbound[cordon.Name]),
                cordon.Threshold > 0 ? Figures.Flow(cordon.Threshold) : "",
                Figures.Flow(band.InboundError[cordon.Name]),
            }));
        Terminal.Line();
    }
}
