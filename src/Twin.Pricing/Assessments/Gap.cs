using Twin.Pricing.Campaigns;

namespace Twin.Pricing.Assessments;

/// <summary>The breach of the optimality conditions, as a share of the threshold.</summary>
public static class Gap
{
    /// <summary>A tolled cordon should be at its threshold; a free one may be anywhere below it.</summary>
    public static double Of(decimal toll, double inbound, double threshold) =>
        (toll > 0 ? Math.Abs(inbound - threshold) : Math.Max(inbound - threshold, 0)) / threshold;

    /// <summary>The largest over its cordons, against the thresholds of its day; null until it has closed.</summary>
    public static double? Of(Trial trial) => trial is { Measurement: { } measured, Thresholds: { } thresholds }
        ? trial.Tolls.Max(pair => Of(pair.Value, measured.Inbound[pair.Key], thresholds[pair.Key]))
        : null;
}
