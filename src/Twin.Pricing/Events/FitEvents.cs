namespace Twin.Pricing.Events;

/// <summary>What turned the solution of the fitted problem into the tolls that <c>fit</c> computed.</summary>
public enum FitStep
{
    /// <summary>Nothing: they are the solution.</summary>
    Solved,

    /// <summary>The solution lies beyond the trust region, and the move stops at its edge.</summary>
    Limited,

    /// <summary>A cordon's flow jumps, so its toll halves the span between a toll too low and one too high.</summary>
    Halved,

    /// <summary>The solution rounds to tolls already tried, so the unsettled cordons move by one increment.</summary>
    Neighbour,

    /// <summary>A cordon's flow has levelled off above its threshold, so its toll doubles.</summary>
    Doubled,
}

/// <summary>How sharply a response may change its slope, from least to most.</summary>
public enum Bend
{
    Gentle,
    Sharp,
    Kinked,
    Stepped,
}

/// <summary>How much one cordon's toll may move the flows of others.</summary>
public enum Coupling
{
    Weak,
    Strong,
    Substitutes,

    /// <summary>Strongly, and not by as much as their tolls move its flow.</summary>
    Asymmetric,
}

/// <param name="Weight">Its share in the fitted response, by how well it explains the counts.</param>
public sealed record WeighedShape(Bend Bend, Coupling Coupling, double Weight);

/// <summary>
/// One set of tolls in a fit, with the days of all the trials that levied it. Flows are vehicles an hour by cordon.
/// </summary>
/// <param name="Inbound">As counted, less any weekday pattern.</param>
/// <param name="StandardError">Zero for exact counts; an assumed figure until the noise can be estimated.</param>
/// <param name="Fitted">The fitted response at these tolls.</param>
public sealed record FittedPoint(
    IReadOnlyList<int> Trials,
    IReadOnlyDictionary<string, decimal> Tolls,
    IReadOnlyDictionary<string, double> Inbound,
    IReadOnlyDictionary<string, double> StandardError,
    IReadOnlyDictionary<string, double> Fitted);

/// <summary>One cordon's part in a step of <c>fit</c>. Slopes are vehicles an hour per unit of money.</summary>
/// <param name="PriorSlope">The straight-line slope of its flow against its own toll, from which the fit starts.</param>
/// <param name="Lowest">With <paramref name="Highest"/>, the trust region: the tolls that this step may choose.</param>
/// <param name="Solution">The toll that solves the fitted problem within the trust region.</param>
/// <param name="Toll">The toll computed: the solution, unless the step halved, doubled or went to a neighbour.</param>
/// <param name="Inbound">The fitted flow at the tolls computed.</param>
/// <param name="StandardError">Of that flow: noise and the doubt about the response together.</param>
/// <param name="Slopes">Of that flow, against each cordon's toll.</param>
public sealed record FittedCordon(
    string Cordon,
    double Threshold,
    double PriorSlope,
    double Lowest,
    double Highest,
    double Solution,
    double Toll,
    double Inbound,
    double StandardError,
    IReadOnlyDictionary<string, double> Slopes);

/// <summary>A step of <c>fit</c>. Its first move, by the scheme's first toll, has nothing to fit and so no such event.</summary>
/// <param name="Trial">The last trial closed.</param>
[StoredAs("response_fitted")]
public sealed record ResponseFitted(
    int Trial,
    FitStep Step,
    IReadOnlyList<FittedPoint> Points,
    IReadOnlyList<WeighedShape> Shapes,
    IReadOnlyList<FittedCordon> Cordons) : CampaignEvent
{
    public override string Describe() =>
        $"Fitted the response to {Figures.Count(Points.Sum(point => point.Trials.Count), "trial")}, and " + Step switch
        {
            FitStep.Solved => "solved it for",
            FitStep.Limited => "went as far as it can be trusted, to",
            FitStep.Doubled => "doubled a toll whose flow has levelled off, for",
            FitStep.Halved => "halved the span in which a flow jumps, at",
            _ => "went one increment from tolls already tried, to",
        }
        + $" {Figures.ByCordon(Cordons.ToDictionary(cordon => cordon.Cordon, cordon => cordon.Toll), Figures.Toll)}";
}

/// <summary><c>fit</c> has stopped helping, and predictor-corrector steps take over until they halve the gap.</summary>
/// <param name="Trial">The last trial closed.</param>
/// <param name="BestGap">The smallest gap so far, leaving out cordons above their thresholds at the cap.</param>
/// <param name="StepSize">The step size that they start with, from the steepest slope seen.</param>
[StoredAs("fit_suspended")]
public sealed record FitSuspended(int Trial, double BestGap, double StepSize) : CampaignEvent
{
    public override string Describe() =>
        $"The fit has stopped helping at a gap of {Figures.Percent(BestGap)}; "
        + $"predictor-corrector steps follow, with a step size of {Figures.Number(StepSize)}";
}
