using Twin.Pricing.Schemes;

namespace Twin.Traffic;

/// <summary>The twin's traffic in one time band under one set of tolls. Flows and totals are for one hour.</summary>
public sealed record Equilibrium
{
    internal Equilibrium()
    {
    }

    public required TimeBand Band { get; init; }

    /// <summary>Vehicles an hour by entry id, for all cordons of the band.</summary>
    public required IReadOnlyDictionary<string, double> EntryFlows { get; init; }

    /// <summary>Vehicles an hour by cordon of the band.</summary>
    public required IReadOnlyDictionary<string, double> Inbound { get; init; }

    /// <summary>
    /// By cordon, the standard error that probit's draws leave in one loading of <see cref="Inbound"/>; else zero.
    /// </summary>
    public required IReadOnlyDictionary<string, double> InboundError { get; init; }

    /// <summary>The relative residual of logit and probit, or the relative gap of deterministic route choice.</summary>
    public required double Residual { get; init; }

    /// <summary>The residual at which the solve was to stop.</summary>
    public required double Precision { get; init; }

    public required int Loadings { get; init; }

    public bool ReachedPrecision => Shortfall is null;

    /// <summary>Sentences that say by how much the precision was missed, and what to try; null if it was reached.</summary>
    public required Notice? Shortfall { get; init; }

    /// <summary>Vehicles an hour, in the order of <see cref="City.Links"/>.</summary>
    public required IReadOnlyList<double> LinkFlows { get; init; }

    /// <summary>In the scheme's time unit, without tolls, in the order of <see cref="City.Links"/>.</summary>
    public required IReadOnlyList<double> LinkTimes { get; init; }

    /// <summary>Vehicles an hour that set out, after any that the tolls deter.</summary>
    public required double Trips { get; init; }

    /// <summary>Time spent on the links, in hours.</summary>
    public required double VehicleHours { get; init; }

    /// <summary>Distance driven, in the network file's unit of length.</summary>
    public required double VehicleDistance { get; init; }

    /// <summary>Tolls paid.</summary>
    public required double Revenue { get; init; }
}
