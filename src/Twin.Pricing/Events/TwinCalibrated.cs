namespace Twin.Pricing.Events;

/// <summary>A key of the scheme's twin that a calibration can fit.</summary>
public enum TwinParameter
{
    DemandFactor,

    /// <summary>Every class's alike. Its figure is the mean over all drivers.</summary>
    ValueOfTime,
    DemandSensitivity,
}

public enum ParameterStanding
{
    Fitted,

    /// <summary>No trial levied a toll, so the counts say nothing of how drivers answer one.</summary>
    NoTolls,

    /// <summary>Half or twice the best value would fit the counts about as well.</summary>
    Unidentified,

    /// <summary>No value within a factor of twenty of the scheme's fits the counts.</summary>
    OutOfRange,
}

/// <param name="Value">What forecasts use: the stated value, unless it was fitted.</param>
/// <param name="Low">With <paramref name="High"/>, an approximate 95% interval; null unless it was fitted.</param>
public sealed record CalibratedParameter(TwinParameter Key, ParameterStanding Standing, double Stated, double Value,
    double? Low, double? High);

/// <summary>One cordon's inbound flow in one trial: as counted, and by the twin as stated and as calibrated.</summary>
public sealed record CalibratedFlow(int Trial, string Cordon, double Counted, double Before, double After);

/// <summary>
/// The twin, fitted to closed trials. Later forecasts use it; the scheme stays as it is, and no decision reads it.
/// </summary>
/// <param name="Sensitivity">The parameter that was asked for as the price sensitivity; null if the choice was left open.</param>
/// <param name="ErrorBefore">The root mean square of the twin's misses, as shares of the thresholds.</param>
[StoredAs("twin_calibrated")]
public sealed record TwinCalibrated(
    IReadOnlyList<int> Trials,
    TwinParameter? Sensitivity,
    IReadOnlyList<CalibratedParameter> Parameters,
    double ErrorBefore,
    double ErrorAfter,
    IReadOnlyList<CalibratedFlow> Flows) : Fact
{
    public override string Describe() =>
        $"Calibrated the twin to {Figures.Count(Trials.Count, "trial")}: "
        + Prose.List(Parameters.Select(parameter => parameter.Standing == ParameterStanding.Fitted
            ? $"{parameter.Key.Word()} {Figures.Number(parameter.Value)}"
            : $"{parameter.Key.Word()} left as stated"))
        + $"; its error went from {Figures.Percent(ErrorBefore)} to {Figures.Percent(ErrorAfter)}";
}
