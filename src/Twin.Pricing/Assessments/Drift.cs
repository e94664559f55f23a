using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Assessments;

/// <param name="Gap">As in <see cref="Assessments.Gap"/>: a cordon without a toll may lie anywhere below its threshold.</param>
/// <param name="Margin">The one-sided 95% margin of the gap; null with one day, which says nothing of the noise.</param>
/// <param name="Drifted">The gap is beyond the tolerance by more than its margin.</param>
public sealed record CordonDrift(
    string Cordon, decimal Toll, double Inbound, double Threshold, double Gap, double? Margin, bool Drifted)
{
    public string Describe() =>
        $"{Cordon} {(Drifted ? "has drifted: it is" : "is")} at {Figures.Flow(Inbound)} vehicles an hour, "
        + $"{Figures.Percent(Math.Abs(Inbound - Threshold) / Threshold)} {(Inbound > Threshold ? "above" : "below")} "
        + $"its threshold of {Figures.Flow(Threshold)}";
}

/// <summary>
/// How an ended campaign's latest counts stand against its thresholds. It is computed on demand and never stored.
/// </summary>
public sealed record Drift(LocalDate From, LocalDate Through, IReadOnlyList<CordonDrift> Cordons, Measurement Measurement)
{
    private const int WindowDays = 28;

    public bool Drifted => Cordons.Any(cordon => cordon.Drifted);

    /// <summary>Measures the four weeks up to the latest reading, as far as they follow the last trial.</summary>
    /// <returns>Null unless the campaign has ended and has a usable day since.</returns>
    public static Drift? Assess(Campaign campaign, IReadingArchive archive)
    {
        if (campaign.LatestReading is not { } latest)
            return null;
        // One reading with a wrong year stays the latest for good, and must not hide the others.
        return UpTo(latest, campaign, archive)
            ?? (latest > campaign.UpdatedAt ? UpTo(campaign.UpdatedAt, campaign, archive) : null);
    }

    private static Drift? UpTo(Instant latest, Campaign campaign, IReadingArchive archive)
    {
        if (campaign is not { Ending: { } ending, LastLevied: { From: { } levied } last })
            return null;
        var tolls = campaign.Tolls!;
        var isSettled = last.Through is not null && last.Tolls.SameAs(tolls);
        var first = (last.Through?.PlusDays(1) ?? levied).PlusDays(isSettled ? 0 : campaign.Scheme.Counting.SettlingDays);
        var through = campaign.DateOf(latest);
        var from = LocalDate.Max(first, through.PlusDays(1 - WindowDays));
        if (through < from)
            return null;
        var measurement = campaign.Measure(from, through, archive, settlingDays: 0);
        return measurement.Days.Count == 0
            ? null
            : new Drift(from, through, [.. campaign.Scheme.Cordons.Select(Judge)], measurement);

        CordonDrift Judge(Cordon cordon)
        {
            var (toll, inbound) = (tolls.GetValueOrDefault(cordon.Name), measurement.Inbound[cordon.Name]);
            var gap = Gap.Of(toll, inbound, cordon.Threshold);
            var margin = MeanMargin.OneSided(measurement.Days.Count) * measurement.StandardError[cordon.Name] / cordon.Threshold;
            // A bracketed toll is known to undershoot by more than the tolerance, and that is no drift.
            var undershoot = ending.Evidence
                .Where(found => found.Cordon == cordon.Name
                    && found.Standing == CordonStanding.Bracketed && inbound < cordon.Threshold)
                .Sum(found => found.Gap);
            return new CordonDrift(
                cordon.Name, toll, inbound, cordon.Threshold, gap, margin,
                gap - margin > campaign.Scheme.Method.Tolerance + undershoot);
        }
    }

    public string Describe()
    {
        var verdict = this switch
        {
            { Drifted: true } => "The inflow has drifted from its threshold",
            _ when Cordons.Any(cordon => cordon.Margin is null) => "One day is too few to judge the inflow",
            _ => "The inflow holds, within tolerance and noise",
        };
        return $"{verdict}. Over {Figures.Count(Measurement.Days.Count, "counted day")} "
            + $"from {From.Iso()} through {Through.Iso()}, {string.Join("; ", Cordons.Select(cordon => cordon.Describe()))}.";
    }
}
