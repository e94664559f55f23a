using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Traffic;
using Twin.Traffic.Days;

namespace Twin.Application.Simulation;

/// <summary>
/// The scheme's own twin: one exact day at the equilibrium of the trial's tolls, or as many lifelike days as close a trial.
/// </summary>
internal sealed class TwinCity : ISimulatedCity
{
    // A trial that outages leave short runs on by this part of its counted days at a time, and by one day at least.
    private const int PartsOfATrial = 10;

    private readonly Func<CancellationToken, Equilibria> equilibria;
    private readonly DaySettings settings;
    private bool hasFallenShort;

    public TwinCity(City city, IProgress<string>? progress)
    {
        Equilibria? kept = null;
        equilibria = cancellation => kept ??= new Equilibria(city, progress, cancellation);
        settings = city.Settings.Days ?? new DaySettings();
    }

    /// <summary>One of many runs on the same city.</summary>
    public TwinCity(Equilibria shared, DaySettings days) => (equilibria, settings) = (_ => shared, days);

    /// <summary>Hears of the first solve that misses its precision, while the run can still be stopped and mended.</summary>
    public Action<Notice>? OnShortfall { get; init; }

    public int MostRecounts => 10 * PartsOfATrial;

    public Task<SimulatedCounts> CountAsync(Campaign campaign, IEnumerable<LocalDate> dates, CancellationToken cancellation)
    {
        var scheme = campaign.Scheme;
        var trial = campaign.OpenTrial!;
        var solver = equilibria(cancellation);
        var days = new SimulatedDays(solver, settings);
        var tolls = TollPeriod.Of(campaign);
        var runsOn = SimulatedAuthority.CountedThrough(campaign) is not null;
        var length = runsOn ? Math.Max(1, scheme.Counting.CountedDays / PartsOfATrial) : scheme.Counting.CountedDays;
        var counted = dates.Take(settings.AreExact ? 1 : length).ToList();
        var readings = new List<Reading>();
        var notes = new List<Fact>();
        foreach (var band in scheme.Bands())
        {
            foreach (var date in counted)
            {
                var flows = days.Flows(band, date, tolls);
                readings.AddRange(campaign.ReadingsOf(band, date, entry => flows[entry]));
            }
            if (!runsOn && solver.At(band, trial.Tolls) is var solved)
            {
                notes.Add(new TwinSolved(
                    trial.Number, band, solved.Residual, solved.Loadings, solved.ReachedPrecision, solved.InboundError));
                if (solved.Shortfall is { } shortfall && !hasFallenShort)
                    OnShortfall?.Invoke(shortfall.After($"Trial {trial.Number}: "));
                hasFallenShort |= !solved.ReachedPrecision;
            }
        }
        return Task.FromResult(
            new SimulatedCounts(new CountSource(SourceKind.Twin, "the twin", Exact: settings.AreExact), readings, notes));
    }
}
