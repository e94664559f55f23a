namespace Twin.Pricing.Campaigns;

/// <summary>What the search carries from one trial to the next, besides the trials themselves.</summary>
public sealed record SolverState
{
    /// <summary>Trials before this one measured something else, or another time, and no longer inform the search.</summary>
    public int FirstTrial { get; init; } = 1;

    /// <summary>The paper's η; null until the first prediction.</summary>
    public double? StepSize { get; init; }

    /// <summary>The base of the prediction under way.</summary>
    public int? BaseTrial { get; init; }

    /// <summary>The verdict on that prediction, until the next proposal acts on it.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>The last trial closed when <c>fit</c> took up the search; null while it has not.</summary>
    public int? FittingSince { get; init; }

    /// <summary>
    /// The last trial closed when <c>fit</c> gave way to predictor-corrector steps; null once it has taken over again.
    /// </summary>
    public int? SuspendedSince { get; init; }
}
