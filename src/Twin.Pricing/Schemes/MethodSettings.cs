namespace Twin.Pricing.Schemes;

public enum MethodName
{
    Pc,
    Fit,
}

public sealed record MethodSettings
{
    public MethodName Name { get; init; } = MethodName.Pc;

    /// <summary>The size of the first move.</summary>
    public decimal FirstToll { get; init; } = 1;

    /// <summary>
    /// The first step size, in money per vehicle an hour. Without it, one is chosen from <see cref="FirstToll"/>.
    /// </summary>
    public double? InitialStep { get; init; }

    /// <summary>The first trial's tolls by cordon; zero where absent.</summary>
    public IReadOnlyDictionary<string, decimal> Start { get; init; } = new Dictionary<string, decimal>();

    /// <summary>The gap that counts as converged, as a share of the threshold.</summary>
    public double Tolerance { get; init; } = 0.02;

    public int MaxTrials { get; init; } = 40;

    public double AcceptRatio { get; init; } = 0.9;

    public double EnlargeRatio { get; init; } = 0.4;

    public double Relaxation { get; init; } = 1.8;
}
