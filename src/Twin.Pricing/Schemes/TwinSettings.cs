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

public enum LengthUnit
{
    Metres,
    Kilometres,
    Feet,
    Miles,
}

public enum SpeedUnit
{
    Kph,
    Mph,
}

/// <summary>Drivers who share a value of time.</summary>
public sealed record DriverClass
{
    public string Name { get; init; } = "";

    /// <summary>Their part of every pair's trips. The shares of all classes add up to 1.</summary>
    public double Share { get; init; }

    /// <summary>Money an hour; without it, <see cref="TwinSettings.ValueOfTime"/>.</summary>
    public double? ValueOfTime { get; init; }
}

/// <summary>The simulated city. No toll decision reads any of it.</summary>
public sealed record TwinSettings
{
    public string Network { get; init; } = "";

    public string Trips { get; init; } = "";

    /// <summary>Node coordinates and, in GMNS, the zone of each node.</summary>
    public string? Nodes { get; init; }

    /// <summary>Whether trips that no route can carry are left out with a warning, rather than refused.</summary>
    public bool SkipUnreachable { get; init; }

    public TimeUnit TimeUnit { get; init; } = TimeUnit.Minutes;

    /// <summary>With <see cref="SpeedUnit"/>, for link tables whose times follow from length and speed.</summary>
    public LengthUnit? LengthUnit { get; init; }

    public SpeedUnit? SpeedUnit { get; init; }

    /// <summary>Money an hour.</summary>
    public double? ValueOfTime { get; init; }

    /// <summary>Without any, all drivers have <see cref="ValueOfTime"/>.</summary>
    public IReadOnlyList<DriverClass> Classes { get; init; } = [];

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

    /// <summary>Where a solve gives up on its precision.</summary>
    public int MaxLoadings { get; init; } = 500;

    /// <summary>Time units per unit of length.</summary>
    public double DistanceWeight { get; init; }

    /// <summary>Pairs of link ids.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Merges { get; init; } = [];

    /// <summary>A merging link is as slow as with (own flow + this × its partner's) / <see cref="MergeDivisor"/>.</summary>
    public double MergeWeight { get; init; } = 0.5;

    public double MergeDivisor { get; init; } = 1.5;

    /// <summary>Per time unit; zero keeps demand fixed.</summary>
    public double DemandSensitivity { get; init; }

    /// <summary>Multiplies every trip.</summary>
    public double DemandFactor { get; init; } = 1;

    /// <summary>A further factor by time band, written like <c>16:00-19:00</c>; 1 for a band that is not listed.</summary>
    public IReadOnlyDictionary<string, double> DemandByHours { get; init; } = new Dictionary<string, double>();

    /// <summary>Noise, outages, adaptation and drift; without them, a trial is one exact day.</summary>
    public DaySettings? Days { get; init; }

    /// <summary>What the trips are multiplied by in a time band.</summary>
    public double DemandFactorIn(TimeBand band) =>
        DemandFactor * DemandByHours.Where(listed => TimeBand.Parse(listed.Key) == band).Select(listed => listed.Value)
            .FirstOrDefault(1);
}
