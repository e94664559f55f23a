using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search;

/// <summary>How each cordon stands at tolls that were levied.</summary>
/// <param name="atFaceValue">Leaves the margins out, to ask how it would stand if more days bore the counts out.</param>
internal sealed class Standings(Appraisal appraisal, bool atFaceValue = false)
{
    private readonly double tolerance = appraisal.Scheme.Method.Tolerance;
    private readonly decimal increment = appraisal.Scheme.Rules.Increment;

    public CordonStanding Of(Observation point, int cordon)
    {
        if (IsWithinTolerance(point, cordon))
            return CordonStanding.WithinTolerance;
        if (BracketBelow(point, cordon) is not null)
            return CordonStanding.Bracketed;
        return IsAboveAtCap(point, cordon) ? CordonStanding.AboveAtCap : CordonStanding.Unsettled;
    }

    public IEnumerable<int> Unsettled(Observation point) =>
        appraisal.Cordons.Where(cordon => Of(point, cordon) == CordonStanding.Unsettled);

    /// <summary>
    /// A bound on the chance that any cordon found within tolerance is not. Each margin allows 5%, so several cordons that
    /// only just pass would allow more.
    /// </summary>
    public double Risk(Observation point) => appraisal.Cordons.Where(cordon => IsWithinTolerance(point, cordon)).Total(cordon =>
    {
        var (excess, margin) = (appraisal.Excess(point, cordon), Margin(point, cordon)!.Value);
        if (margin == 0)
            return 0;
        return StudentT.ChanceBeyond((tolerance - excess) / margin)
            + (point.Tolls[cordon] > 0 ? StudentT.ChanceBeyond((tolerance + excess) / margin) : 0);
    });

    /// <summary>False for tolls that an amendment has since put above the cap: they can no longer stand.</summary>
    public bool IsUnderCap(Observation point) =>
        appraisal.Cordons.All(cordon => TollOf(point, cordon) <= appraisal.Scheme.Ceiling);

    public List<CordonEvidence> Evidence(Observation point) => [.. appraisal.Scheme.Cordons.Select((cordon, at) =>
    {
        var standing = Of(point, at);
        var below = standing == CordonStanding.Bracketed ? BracketBelow(point, at) : null;
        return new CordonEvidence(
            cordon.Name, TollOf(point, at), appraisal.Inbound(point, at), cordon.Threshold, appraisal.GapOf(point, at),
            appraisal.Margin(point, at), standing, below?.Sample.Last.Number);
    })];

    private bool IsWithinTolerance(Observation point, int cordon)
    {
        // A free cordon's slack counts toward its margin.
        var breach = appraisal.Breach(point, cordon);
        return breach <= tolerance && breach + Margin(point, cordon) <= tolerance;
    }

    private bool IsAboveAtCap(Observation point, int cordon) =>
        appraisal.IsAtCap(point, cordon) && appraisal.Excess(point, cordon) > tolerance && IsAbove(point, cordon);

    private bool IsAbove(Observation point, int cordon) => appraisal.Excess(point, cordon) > Margin(point, cordon);

    /// <summary>
    /// A point at one increment less that broke the threshold which this one holds, with the other cordons settled.
    /// </summary>
    private Observation? BracketBelow(Observation point, int cordon) =>
        increment == 0 ? null : appraisal.Points.LastOrDefault(lower => Brackets(lower, point, cordon)
            && appraisal.Cordons.All(other => other == cordon || IsSettledBelow(lower, point, other)));

    private bool Brackets(Observation lower, Observation point, int cordon) =>
        TollOf(lower, cordon) == TollOf(point, cordon) - increment
        && IsAbove(lower, cordon) && -appraisal.Excess(point, cordon) >= Margin(point, cordon);

    // An unchanged toll is not enough: if the increment only moved flow between two cordons, both tolls may be far too high.
    private bool IsSettledBelow(Observation lower, Observation point, int other) =>
        IsWithinTolerance(lower, other) || IsAboveAtCap(lower, other) || Brackets(lower, point, other)
        || (TollOf(lower, other) == TollOf(point, other)
            && Math.Abs(appraisal.Excess(lower, other) - appraisal.Excess(point, other)) <= tolerance);

    private double? Margin(Observation point, int cordon) => atFaceValue ? 0 : appraisal.Margin(point, cordon);

    private decimal TollOf(Observation point, int cordon) => point.Sample.Last.Tolls[appraisal.Scheme.Cordons[cordon].Name];
}
