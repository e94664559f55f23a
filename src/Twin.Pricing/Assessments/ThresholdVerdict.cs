using System.Text.Json.Serialization;
using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Assessments;

/// <summary>Whether a flow is at most its threshold plus the tolerance, and whether its margin leaves that in doubt.</summary>
public enum Compliance
{
    Unknown,
    Met,
    ProbablyMet,
    ProbablyNotMet,
    NotMet,
}

/// <param name="Toll">The toll under which the flow was counted, which a later levy may have replaced.</param>
/// <param name="Inbound">The mean of the days. It is null, like the toll, if there are none.</param>
/// <param name="Margin">One-sided at 95%, in vehicles an hour: zero for exact counts, null for one day.</param>
public sealed record CordonVerdict(
    string Cordon, decimal? Toll, double? Inbound, double Threshold, double? Margin, Compliance Compliance)
{
    /// <summary>Above the threshold, as a share of it.</summary>
    public double? Excess => (Inbound - Threshold) / Threshold;

    /// <summary>The search has ended, and the flow has since moved off the threshold by more than tolerance and margin.</summary>
    public bool Drifted { get; init; }

    /// <summary>The flow on which the trial closed, if later readings or edits have changed it.</summary>
    public double? InboundAtClose { get; init; }
}

/// <summary>The days on which a verdict rests.</summary>
/// <param name="From">The first that was used, as <paramref name="Through"/> is the last.</param>
/// <param name="AsCountedThen">An amendment has since changed what is counted, so the thresholds are those of that time.</param>
public sealed record VerdictBasis(
    PeriodKind Kind, int Trial, LocalDate From, LocalDate Through, int Days, bool Exact, bool AsCountedThen);

/// <summary>
/// The one answer to "is the threshold met?": the latest counts, against the thresholds, under the tolls that were charged on
/// those days. It is computed on demand, and no decision reads it.
/// </summary>
/// <param name="Basis">Null if no usable day has been counted.</param>
public sealed record ThresholdVerdict(VerdictBasis? Basis, double Tolerance, IReadOnlyList<CordonVerdict> Cordons)
{
    /// <summary>That of the cordon that stands worst.</summary>
    public Compliance Compliance => Cordons.Max(cordon => cordon.Compliance);

    public bool Drifted => Cordons.Any(cordon => cordon.Drifted);

    [JsonIgnore]
    public CountedPeriod? Period { get; private init; }

    /// <param name="range">Null for the whole campaign.</param>
    public static ThresholdVerdict Of(Campaign campaign, IReadingArchive archive, DateRange? range = null)
    {
        range ??= DateRange.All;
        var scheme = campaign.SchemeAtEndOf(range);
        if (new CountedPeriods(campaign, archive, range).Latest() is not { } period)
        {
            return new ThresholdVerdict(null, scheme.Method.Tolerance,
                [.. scheme.Cordons.Select(
                    cordon => new CordonVerdict(cordon.Name, null, null, cordon.Threshold, null, Compliance.Unknown))]);
        }

        var asCountedThen = !scheme.MeasuresAs(period.Scheme);
        var judgedBy = asCountedThen ? period.Scheme : scheme;
        var tolerance = judgedBy.Method.Tolerance;
        var margins = FlowMargin.Of(campaign, period);
        var basis = new VerdictBasis(
            period.Kind, period.Trial.Number, period.Days[0].Date, period.Days[^1].Date, period.Days.Count,
            period.Measurement.Exact,
            asCountedThen);
        return new ThresholdVerdict(basis, tolerance, [.. judgedBy.Cordons.Select(Judge)]) { Period = period };

        CordonVerdict Judge(Cordon cordon)
        {
            var inbound = period.Inbound(cordon.Name);
            var margin = margins[cordon.Name]?.OneSided;
            var compliance = ComplianceOf((inbound - cordon.Threshold) / cordon.Threshold, margin / cordon.Threshold, tolerance);
            var verdict = new CordonVerdict(
                cordon.Name, period.Tolls[cordon.Name], inbound, cordon.Threshold, margin, compliance);
            return verdict with
            {
                Drifted = campaign.Reaches(range) && Drift.IsSeen(campaign, period, verdict, tolerance),
                InboundAtClose = Revised(period, range, cordon.Name),
            };
        }
    }

    /// <summary>Whether a breach is within the tolerance. All three are shares of the threshold.</summary>
    public static Compliance ComplianceOf(double breach, double? margin, double tolerance) => breach switch
    {
        _ when breach + margin <= tolerance => Compliance.Met,
        _ when breach - margin > tolerance => Compliance.NotMet,
        _ => breach <= tolerance ? Compliance.ProbablyMet : Compliance.ProbablyNotMet,
    };

    private static double? Revised(CountedPeriod period, DateRange range, string cordon)
    {
        if (period is not { Kind: PeriodKind.Closed, Trial: { CountsChangedSince: true, Measurement: { } recorded } })
            return null;
        var then = recorded.Days.Where(day => range.Holds(day.Date)).Average(day => (double?)day.Inbound[cordon]);
        return Math.Abs(then - period.Inbound(cordon) ?? 0) > 1e-9 * then ? then : null;
    }
}
