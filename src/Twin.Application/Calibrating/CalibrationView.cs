using System.Text.Json.Serialization;
using Twin.Application.Status;
using Twin.Pricing.Events;

namespace Twin.Application.Calibrating;

/// <summary>A calibration as the command line and the API print it.</summary>
public sealed class CalibrationView
{
    // A calibrated twin that misses by more than this share of the thresholds has a fault that two parameters cannot mend.
    private const double PoorFit = 0.05;

    private readonly TwinCalibrated result;

    internal CalibrationView(TwinCalibrated result, CampaignChange change, bool dryRun) =>
        (this.result, Change, Recorded) =
            (result, change, !dryRun && change.Events.Any(recorded => recorded.Data is TwinCalibrated));

    /// <summary>The campaign afterwards, with the calibration and any new forecast.</summary>
    [JsonIgnore]
    public CampaignChange Change { get; }

    public string Name => Change.Campaign.Name;

    /// <summary>False for a dry run, and if it was already on record.</summary>
    public bool Recorded { get; }

    public IReadOnlyList<int> Trials => result.Trials;

    public IReadOnlyList<CalibratedParameter> Parameters => result.Parameters;

    /// <summary>The root mean square of the twin's misses as the scheme states it, as a share of the thresholds.</summary>
    public double ErrorBefore => result.ErrorBefore;

    public double ErrorAfter => result.ErrorAfter;

    public IReadOnlyList<CalibratedFlow> Flows => result.Flows;

    /// <summary>What the counts could not tell, and why.</summary>
    public IReadOnlyList<Notice> Warnings =>
        [.. Parameters.Where(parameter => parameter.Standing != ParameterStanding.Fitted).Select(Doubt), .. FitDoubts()];

    private static Notice Doubt(CalibratedParameter parameter) => new(
        "sensitivity_unknown",
        $"Price sensitivity cannot be identified, so {parameter.Key.Word()} stays as stated and only the demand level was "
            + "fitted. "
        + parameter.Standing switch
        {
            ParameterStanding.NoTolls => "No closed trial levied a toll. Calibrate again when one has.",
            ParameterStanding.OutOfRange =>
                "No value within a factor of 20 fits the counts. Check the twin's time_unit, and whether it "
                + "gives drivers the choices that they really have, such as a detour or, by demand_sensitivity, staying away.",
            _ => "Half or twice the best value would fit about as well. It takes trials at tolls far enough apart to "
                + "move the flow, in the twin too, by more than the noise.",
        });

    private IEnumerable<Notice> FitDoubts()
    {
        if (Flows.Count <= Parameters.Count(parameter => parameter.Standing == ParameterStanding.Fitted))
        {
            yield return new Notice(
                "fit_untested",
                "There are no more counted flows than fitted parameters, so the error after is no test of the twin.");
        }
        else if (ErrorAfter > PoorFit)
        {
            yield return new Notice("poor_fit", $"The calibrated twin still misses by {Figures.Percent(ErrorAfter)}. "
                + "Check its network and trips before relying on its forecasts.");
        }
    }
}
