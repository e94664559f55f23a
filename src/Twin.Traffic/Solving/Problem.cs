using System.Runtime.CompilerServices;

namespace Twin.Traffic.Solving;

/// <summary>Drivers who see the same costs.</summary>
/// <param name="Share">What the trip table is multiplied by.</param>
/// <param name="FixedCosts">By link, in time units: tolls and distance.</param>
internal sealed record UserClass(double Share, double[] FixedCosts)
{
    [MethodImpl(Jit.Optimize)]
    public double[] Costs(double[] times)
    {
        var costs = new double[times.Length];
        for (var link = 0; link < costs.Length; link++)
            costs[link] = times[link] + FixedCosts[link];
        return costs;
    }
}

/// <summary>Trips fall off as a pair's cost rises above its untolled cost.</summary>
internal sealed record ElasticDemand(double Sensitivity, double[] UntolledCosts)
{
    public double Factor(int pair, double cost) => Math.Exp(Math.Min(-Sensitivity * (cost - UntolledCosts[pair]), 50));
}

/// <summary>One equilibrium to find.</summary>
internal sealed record Problem(IReadOnlyList<UserClass> Classes, double Precision, int MaxLoadings)
{
    public ElasticDemand? Demand { get; init; }

    /// <summary>Told the number of loadings so far and the latest residual.</summary>
    public Action<int, double>? Report { get; init; }

    public CancellationToken Cancellation { get; init; }
}

/// <param name="Trips">Vehicles an hour that set out.</param>
internal record Solution(double[] Flows, double Trips, double Residual, int Loadings)
{
    /// <summary>The standard error that random draws leave in each cordon's inbound flow; null without draws.</summary>
    public double[]? InboundErrors { get; init; }
}

/// <summary>A model of route choice on one network. It keeps no state between calls, and may serve several at once.</summary>
internal interface IRouteChoice
{
    /// <param name="start">A solution of this model with one class and fixed demand.</param>
    Solution Solve(Problem problem, Solution? start);

    /// <summary>One loading of the fixed demand at the given link times.</summary>
    Solution Load(Problem problem, double[] times);

    /// <summary>Each pair's expected least perceived cost.</summary>
    double[] PairCosts(double[] linkCosts, CancellationToken cancellation);
}
