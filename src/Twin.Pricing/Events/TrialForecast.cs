namespace Twin.Pricing.Events;

/// <summary>What the twin expects a live trial to count. No decision reads it.</summary>
/// <param name="Inbound">Null if the twin could not be solved.</param>
/// <param name="Calibration">The index of the calibration that it used; null for the twin as the scheme states it.</param>
/// <param name="Problem">Why there is no figure, or why it is less precise than the scheme asks.</param>
[StoredAs("trial_forecast")]
public sealed record TrialForecast(
    int Trial, IReadOnlyDictionary<string, decimal> Tolls, IReadOnlyDictionary<string, double>? Inbound, long? Calibration,
    string? Problem) : Fact
{
    public override string Describe() => Inbound is null
        ? $"The twin gave no forecast for trial {Trial}: {Problem}"
        : $"Forecast for trial {Trial} from the {(Calibration is null ? "" : "calibrated ")}twin: "
            + $"inbound {Figures.ByCordon(Inbound, Figures.Flow)}"
            + (Problem is null ? "" : ", short of its precision");
}
