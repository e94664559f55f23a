using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Solving;

/// <summary>Spreads trips over routes at fixed link costs. It holds workspaces, so it serves one solve.</summary>
internal interface ILoader
{
    /// <summary>Each pair's expected least perceived cost.</summary>
    double[] PairCosts(double[] linkCosts, CancellationToken cancellation);

    /// <summary>Adds the flows of the given trips, by pair, to a loading.</summary>
    void Load(double[] linkCosts, double[] volumes, Loading loading, CancellationToken cancellation);
}

/// <summary>The flows that all classes choose at one set of link times.</summary>
internal sealed class Loading(int links)
{
    public double[] Flows { get; } = new double[links];

    public double Trips { get; set; }

    /// <summary>Each cordon's inbound flow in independent, equally large samples of the draws; null without draws.</summary>
    public double[][]? InboundSamples { get; set; }

    public double[]? InboundErrors() => InboundSamples is null ? null : Array.ConvertAll(InboundSamples, StandardError);

    private static double StandardError(double[] samples)
    {
        // Two draws or one say nothing of their spread, so the whole flow is in doubt.
        if (samples.Length == 1)
            return samples[0];
        var (sum, squares) = (0.0, 0.0);
        foreach (var sample in samples)
            sum += sample;
        foreach (var sample in samples)
            squares += (sample - sum / samples.Length) * (sample - sum / samples.Length);
        return Math.Sqrt(squares / (samples.Length - 1) / samples.Length);
    }
}

/// <summary>Logit and probit: the equilibrium is the flows whose own times make drivers choose them again.</summary>
/// <param name="roughness">The residual below which the jumps of a Monte Carlo loading may bar the way; else zero.</param>
internal sealed class StochasticChoice(Congestion congestion, TripTable trips, Func<ILoader> createLoader, double roughness)
    : IRouteChoice
{
    // The residual has reached its floor when this many loadings bring no real gain.
    private const int Patience = 25;

    public Solution Solve(Problem problem, Solution? start)
    {
        var loader = createLoader();
        var loadings = start is null ? 1 : 0;
        var flows = start?.Flows ?? Load(loader, problem, congestion.Times(new double[congestion.Partner.Length])).Flows;
        var averaging = new Averaging();
        Solution? best = null;
        var (lastGain, residualAtGain) = (loadings, double.PositiveInfinity);
        while (true)
        {
            var (times, slopes) = (new double[flows.Length], new double[flows.Length]);
            congestion.Evaluate(flows, times, slopes);
            var loading = Load(loader, problem, times);
            var residual = Residual(flows, loading.Flows);
            loadings++;
            problem.Report?.Invoke(loadings, residual);
            if (best is null || residual < best.Residual)
                best = new Solution(flows, loading.Trips, residual, 0) { InboundErrors = loading.InboundErrors() };
            if (residual < 0.95 * residualAtGain)
                (lastGain, residualAtGain) = (loadings, residual);
            var isAtFloor = best.Residual < roughness && loadings - lastGain >= Patience;
            if (residual <= problem.Precision || loadings >= problem.MaxLoadings || isAtFloor)
                return best with { Loadings = loadings };
            flows = averaging.Next(new Iterate(flows, times, slopes, loading.Flows));
        }
    }

    public Solution Load(Problem problem, double[] times)
    {
        var loading = Load(createLoader(), problem, times);
        return new Solution(loading.Flows, loading.Trips, 0, 1) { InboundErrors = loading.InboundErrors() };
    }

    public double[] PairCosts(double[] linkCosts, CancellationToken cancellation) =>
        createLoader().PairCosts(linkCosts, cancellation);

    private static double Residual(double[] flows, double[] chosen)
    {
        var (apart, size, chosenSize) = (0.0, 0.0, 0.0);
        for (var link = 0; link < flows.Length; link++)
        {
            apart += (chosen[link] - flows[link]) * (chosen[link] - flows[link]);
            size += flows[link] * flows[link];
            chosenSize += chosen[link] * chosen[link];
        }
        return apart == 0 ? 0 : Math.Sqrt(apart / (size > 0 ? size : chosenSize));
    }

    [MethodImpl(Jit.Optimize)]
    private Loading Load(ILoader loader, Problem problem, double[] times)
    {
        var loading = new Loading(times.Length);
        foreach (var drivers in problem.Classes)
        {
            var costs = drivers.Costs(times);
            // Each pair's cost is replaced by its volume.
            var volumes = problem.Demand is null ? new double[trips.PairCount] : loader.PairCosts(costs, problem.Cancellation);
            for (var pair = 0; pair < volumes.Length; pair++)
            {
                volumes[pair] = trips.Volumes[pair] * drivers.Share * (problem.Demand?.Factor(pair, volumes[pair]) ?? 1);
                loading.Trips += volumes[pair];
            }
            loader.Load(costs, volumes, loading, problem.Cancellation);
        }
        return loading;
    }
}
