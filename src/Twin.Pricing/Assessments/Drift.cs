using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;

namespace Twin.Pricing.Assessments;

/// <param name="Gap">As in <see cref="Assessments.Gap"/>: a cordon without a toll may lie anywhere below its threshold.</param>
/// <param name="Margin">The one-sided 95% margin of the gap; null with one day.</param>
public sealed record CordonDrift(
    string Cordon, decimal Toll, double Inbound, double Threshold, double Gap, double? Margin, bool Drifted);

/// <summary>The verdict on an ended campaign's newer counts, as gaps.</summary>
public sealed record Drift(LocalDate From, LocalDate Through, IReadOnlyList<CordonDrift> Cordons, Measurement Measurement)
{
    public bool Drifted => Cordons.Any(cordon => cordon.Drifted);

    /// <returns>Null unless the campaign has ended and has a usable day that no trial closed on.</returns>
    public static Drift? Of(Campaign campaign, ThresholdVerdict verdict)
    {
        if (campaign.Ending is null || verdict.Period is not { Kind: not PeriodKind.Closed } period)
            return null;
        var cordons = verdict.Cordons.Select(cordon => new CordonDrift(
            cordon.Cordon, cordon.Toll!.Value, cordon.Inbound!.Value, cordon.Threshold, GapOf(cordon),
            cordon.Margin / cordon.Threshold,
            cordon.Drifted));
        return new Drift(period.From, period.Through, [.. cordons], period.Measurement);
    }

    /// <summary>A gap that the ending knew these tolls to leave, as a bracketed or a capped one does, is no drift.</summary>
    internal static bool IsSeen(Campaign campaign, CountedPeriod period, CordonVerdict now, double tolerance)
    {
        if (campaign.Ending is not { } ending || period.Kind == PeriodKind.Closed || period.Trial != campaign.LastLevied)
            return false;
        var known = ending.Evidence.Where(then => then.Cordon == now.Cordon && then.Toll == now.Toll
            && then.Standing == (now.Excess > 0 ? CordonStanding.AboveAtCap : CordonStanding.Bracketed));
        return GapOf(now) - now.Margin / now.Threshold > tolerance + known.Sum(then => then.Gap);
    }

    private static double GapOf(CordonVerdict cordon) => Gap.Of(cordon.Toll!.Value, cordon.Inbound!.Value, cordon.Threshold);
}
