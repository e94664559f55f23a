namespace Twin.Pricing.Schemes;

public enum TimeUnit
{
    Seconds,
    Minutes,
    Hours,
}

public enum RouteChoice
{
    Probit,
    Logit,
    Deterministic,
}

/// <summary>The simulated city. No toll decision reads any of it.</summary>
public sealed record TwinSettings
{
    public string Network { get; init; } = "";

    public string Trips { get; init; } = "";

    /// <summary>Node coordinates and, in GMNS, the zone of each node.</summary>
    public string? Nodes { get; init; }

    public TimeUnit TimeUnit { get; init; } = TimeUnit.Minutes;

    /// <summary>Money an hour.</summary>
    public double? ValueOfTime { get; init; }

    public RouteChoice RouteChoice { get; init; } = RouteChoice.Probit;

    /// <summary>Logit dispersion, per time unit.</summary>
    public double? Theta { get; init; }

    /// <summary>Probit: the variance of every link's error, in time units squared.</summary>
    public double? ErrorVariance { get; init; }

    /// <summary>Probit: a link's variance as a multiple of its free-flow time.</summary>
    public double? VariancePerTime { get; init; }

    public int Draws { get; init; } = 1000;

    public int Seed { get; init; } = 1;

    /// <summary>Where a solve stops; the default depends on the route choice.</summary>
    public double? Precision { get; init; }

    /// <summary>Time units per unit of length.</summary>
    public double DistanceWeight { get; init; }

    /// <summary>Pairs of link ids.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Merges { get; init; } = [];

    /// <summary>Per time unit; zero keeps demand fixed.</summary>
    public double DemandSensitivity { get; init; }
}
