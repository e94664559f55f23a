namespace Twin.Pricing.Events;

/// <summary>Step 1.4: <c>Ratio = StepSize × SlackDistance / TollDistance</c>, judged against <c>Limit</c>.</summary>
public abstract record PredictionJudged(
    int Trial, int BaseTrial, double StepSize, double SlackDistance, double TollDistance, double Ratio, double Limit)
        : CampaignEvent;

[StoredAs("prediction_accepted")]
public sealed record PredictionAccepted(
    int Trial, int BaseTrial, double StepSize, double SlackDistance, double TollDistance, double Ratio, double Limit)
    : PredictionJudged(Trial, BaseTrial, StepSize, SlackDistance, TollDistance, Ratio, Limit)
{
    public override string Describe() =>
        $"Accepted the prediction of trial {Trial}: ratio {Figures.Number(Ratio)} is within {Figures.Number(Limit)}";
}

[StoredAs("prediction_rejected")]
internal sealed record PredictionRejected(
    int Trial, int BaseTrial, double StepSize, double SlackDistance, double TollDistance, double Ratio, double Limit)
    : PredictionJudged(Trial, BaseTrial, StepSize, SlackDistance, TollDistance, Ratio, Limit)
{
    public override string Describe() =>
        $"Rejected the prediction of trial {Trial}: ratio {Figures.Number(Ratio)} is above {Figures.Number(Limit)}";
}

public enum StepSizeReason
{
    /// <summary>The scheme gives it.</summary>
    InitialStep,

    /// <summary>Chosen so that the first prediction moves by the scheme's first toll.</summary>
    FirstToll,

    /// <summary>Step 1.4: shrunk after a rejected prediction.</summary>
    Rejected,

    /// <summary>Step 3: enlarged after a prediction with a small ratio.</summary>
    SmallRatio,
}

[StoredAs("step_size_changed")]
public sealed record StepSizeChanged(double? From, double To, StepSizeReason Reason) : CampaignEvent
{
    public override string Describe() => From is { } from
        ? $"{(To < from ? "Shrank" : "Enlarged")} the step size from {Figures.Number(from)} to {Figures.Number(To)} "
            + $"({Reason.Word()})"
        : $"Set the step size to {Figures.Number(To)} ({Reason.Word()})";
}

/// <summary>Steps 2.1 and 2.2.</summary>
/// <param name="Direction">The paper's h.</param>
/// <param name="Alignment">The product of the prediction's move and h.</param>
/// <param name="CorrectionStep">The paper's α.</param>
[StoredAs("tolls_corrected")]
public sealed record TollsCorrected(
    int Trial,
    int BaseTrial,
    double StepSize,
    double Relaxation,
    IReadOnlyDictionary<string, double> Direction,
    double Alignment,
    double DirectionSquared,
    double CorrectionStep,
    IReadOnlyDictionary<string, double> Tolls) : CampaignEvent
{
    public override string Describe() =>
        $"Corrected the tolls to {Figures.ByCordon(Tolls, Figures.Toll)} with a step of {Figures.Number(CorrectionStep)}";
}
