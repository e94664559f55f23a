using Twin.Pricing.Schemes;

namespace Twin.Pricing.Events;

/// <summary>How well the twin solved the equilibrium behind a trial's counts in one time band.</summary>
/// <param name="InboundError">The Monte Carlo standard error by cordon.</param>
[StoredAs("twin_solved")]
public sealed record TwinSolved(
    int Trial, TimeBand Hours, double Residual, int Loadings, bool ReachedPrecision,
    IReadOnlyDictionary<string, double> InboundError) : Fact
{
    public override string Describe() =>
        $"Solved the twin for trial {Trial}, {Hours}: residual {Figures.Number(Residual)} "
            + $"after {Figures.Count(Loadings, "loading")}"
        + (ReachedPrecision ? "" : ", short of its precision");
}
