using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Traffic;

namespace Twin.Application.Simulation;

/// <summary>The scheme's own twin: one exact day at the equilibrium of the trial's tolls.</summary>
internal sealed class TwinCity(City city, IProgress<string>? progress) : ISimulatedCity
{
    public Task<SimulatedCounts> CountAsync(Campaign campaign, IEnumerable<LocalDate> dates, CancellationToken cancellation)
    {
        var (scheme, trial, date) = (campaign.Scheme, campaign.OpenTrial!, dates.First());
        var tolls = trial.Tolls.ToDictionary(pair => pair.Key, pair => (double)pair.Value);
        var (readings, notes) = (new List<Reading>(), new List<Fact>());
        foreach (var band in scheme.Bands())
        {
            var solved = city.Solve(band, tolls, progress, cancellation);
            readings.AddRange(scheme.ReadingsOf(band, date, entry => solved.EntryFlows[entry]));
            notes.Add(new TwinSolved(trial.Number, band, solved.Residual, solved.Loadings, solved.ReachedPrecision, solved.InboundError));
        }
        return Task.FromResult(new SimulatedCounts(new CountSource(SourceKind.Twin, "the twin", Exact: true), readings, notes));
    }
}
