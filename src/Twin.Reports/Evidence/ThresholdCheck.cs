using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Reports.Evidence;

/// <summary>Whether a flow is at most its threshold plus the tolerance, and whether its margin leaves that in doubt.</summary>
public enum Compliance
{
    Unknown,
    Met,
    ProbablyMet,
    ProbablyNotMet,
    NotMet,
}

/// <summary>How one cordon stood at the end of the period, by the latest evidence in it.</summary>
/// <param name="Toll">The toll in force; null if none had been levied.</param>
public sealed record ThresholdCheck(Cordon Cordon, decimal? Toll, double Tolerance)
{
    private const int RecentDays = 28;

    /// <summary>Null if no day of the period was counted.</summary>
    public double? Inbound { get; private init; }

    /// <summary>One-sided at 95%, in vehicles an hour: zero for exact counts, null while the noise is unknown.</summary>
    public double? Margin { get; private init; }

    /// <summary>The toll under which the flow was counted, which a later trial may have replaced.</summary>
    public decimal? CountedToll { get; private init; }

    /// <summary>Which counts the flow rests on, to follow "rests on".</summary>
    public string? Basis { get; private init; }

    public bool IsExact { get; private init; }

    /// <summary>What the ending recorded, if the check rests on it.</summary>
    public CordonEvidence? Evidence { get; private init; }

    public double? Excess => (Inbound - Cordon.Threshold) / Cordon.Threshold;

    public Compliance Compliance => (Excess, Margin / Cordon.Threshold) switch
    {
        (null, _) => Compliance.Unknown,
        var (excess, margin) when excess + margin <= Tolerance => Compliance.Met,
        var (excess, margin) when excess - margin > Tolerance => Compliance.NotMet,
        var (excess, _) => excess <= Tolerance ? Compliance.ProbablyMet : Compliance.ProbablyNotMet,
    };

    public string Verdict => Compliance switch
    {
        Compliance.Met => "Met",
        Compliance.ProbablyMet => "Probably met",
        Compliance.ProbablyNotMet => "Probably not met",
        Compliance.NotMet => "Not met",
        _ => "Not yet known",
    };

    public string Certainty => this switch
    {
        { Inbound: null } => "No usable counts",
        { IsExact: true } => "Exact counts",
        { Margin: null } => "Too few days to say",
        { Compliance: Compliance.Met or Compliance.NotMet } => "At least 95% sure",
        _ => "Less than 95% sure",
    };

    public static ThresholdCheck Of(Cordon cordon, ReportData data)
    {
        var check = new ThresholdCheck(cordon, data.Tolls?[cordon.Name], data.Scheme.Method.Tolerance);
        if (data.Latest is not { } stage)
            return check;
        if (stage.Kind == StageKind.Closed && data.Ending is { BestTrial: { } best } ending
            && ending.Evidence.FirstOrDefault(found => found.Cordon == cordon.Name) is { } evidence)
        {
            var isExact = data.Campaign.Trial(best).Measurement!.Exact;
            return check with
            {
                Inbound = evidence.Inbound,
                Margin = evidence.Margin * evidence.Threshold,
                CountedToll = evidence.Toll,
                IsExact = isExact,
                Evidence = evidence,
                Basis = ending.PooledTrials.Count > 1
                    ? $"the counts of {ending.PooledTrials.Count} trials, with those nearest to the final toll counting most"
                    : $"the counts of trial {best}",
            };
        }

        // Long after the last trial, only the latest weeks say how a cordon stands now.
        var days = stage.Days.Where(day => stage.Kind != StageKind.After || day.Date > stage.Days[^1].Date.PlusDays(-RecentDays))
            .ToList();
        var flows = days.ConvertAll(day => day.Inbound[cordon.Name]);
        return check with
        {
            Inbound = flows.Average(),
            Margin = stage.Measurement.Exact ? 0 : Confidence.OneSidedMargin(flows),
            CountedToll = stage.Tolls[cordon.Name],
            IsExact = stage.Measurement.Exact,
            Basis = $"{Figures.Count(days.Count, "counted day")} {(stage.Kind == StageKind.After ? "after" : "of")} trial "
                + $"{stage.Trial.Number}, "
                + Dates.Span(days[0].Date, days[^1].Date),
        };
    }
}
