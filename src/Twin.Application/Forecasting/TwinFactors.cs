using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Forecasting;

/// <summary>Reads and scales the parameters that a calibration fits.</summary>
internal static class TwinFactors
{
    public static double Stated(this TwinSettings twin, TwinParameter key) => key switch
    {
        TwinParameter.DemandFactor => twin.DemandFactor,
        TwinParameter.DemandSensitivity => twin.DemandSensitivity,
        _ when twin.Classes.Count == 0 => twin.ValueOfTime!.Value,
        _ => twin.Classes.Sum(drivers => drivers.Share * (drivers.ValueOfTime ?? twin.ValueOfTime!.Value)) / twin.Classes.Sum(
            drivers => drivers.Share),
    };

    public static TwinSettings Scaled(this TwinSettings twin, TwinParameter key, double factor) => key switch
    {
        TwinParameter.DemandFactor => twin with { DemandFactor = twin.DemandFactor * factor },
        TwinParameter.DemandSensitivity => twin with { DemandSensitivity = twin.DemandSensitivity * factor },
        _ => twin with
        {
            ValueOfTime = twin.ValueOfTime * factor,
            Classes = [.. twin.Classes.Select(drivers => drivers with { ValueOfTime = drivers.ValueOfTime * factor })],
        },
    };

    public static TwinSettings Calibrated(this TwinSettings twin, IEnumerable<CalibratedParameter> parameters) =>
        parameters.Where(parameter => parameter.Standing == ParameterStanding.Fitted)
            .Aggregate(twin, (settings, parameter) => settings.Scaled(parameter.Key, parameter.Value / parameter.Stated));
}
