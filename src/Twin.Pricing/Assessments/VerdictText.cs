using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Assessments;

/// <summary>A verdict in the words that every outlet uses.</summary>
public static class VerdictText
{
    public static string Label(this Compliance compliance) => compliance switch
    {
        Compliance.Met => "Met",
        Compliance.ProbablyMet => "Probably met",
        Compliance.ProbablyNotMet => "Probably not met",
        Compliance.NotMet => "Not met",
        _ => "Not yet known",
    };

    public static string Sureness(this ThresholdVerdict verdict, CordonVerdict cordon) => cordon switch
    {
        { Inbound: null } => "No usable counts",
        _ when verdict.Basis!.Exact => "Exact counts",
        { Margin: null } => "Too few days to say",
        { Compliance: Compliance.Met or Compliance.NotMet } => "At least 95% sure",
        _ => "Less than 95% sure",
    };

    /// <summary>Such as <c>10 counted days of trial 3, 1 March to 12 March 2027</c>.</summary>
    public static string Describe(this VerdictBasis basis) =>
        $"{Figures.Count(basis.Days, "counted day")} " + basis.Kind switch
        {
            PeriodKind.Closed => $"of trial {basis.Trial}",
            PeriodKind.Open => $"of trial {basis.Trial} so far",
            _ => $"after trial {basis.Trial}",
        } + $", {Dates.Span(basis.From, basis.Through)}";

    /// <summary>Such as <c>2.1% above</c>, to go before what it is compared with.</summary>
    /// <param name="tolerance">Where the change is judged, so that rounding does not carry it across.</param>
    public static string Beside(double change, double tolerance = double.PositiveInfinity)
    {
        var size = Figures.PercentAgainst(Math.Abs(change), tolerance);
        return size == Figures.Percent(0) ? "level with" : $"{size} {(change > 0 ? "above" : "below")}";
    }

    /// <summary>The answer for each cordon, with the days that it rests on.</summary>
    public static IEnumerable<string> Sentences(this ThresholdVerdict verdict, Campaign campaign)
    {
        if (verdict.Basis is not { } basis)
            yield break;
        yield return $"Latest counts: {basis.Describe()}.";
        foreach (var cordon in verdict.Cordons)
        {
            yield return $"{cordon.Cordon}: threshold {cordon.Compliance.Label().ToLowerInvariant()} "
                + $"({verdict.Sureness(cordon).ToLowerInvariant()}). At a toll of {Figures.Toll(cordon.Toll!.Value)}, inbound is "
                + $"{Figures.Flow(cordon.Inbound!.Value)}, {Beside(cordon.Excess!.Value, verdict.Tolerance)} "
                + $"{Figures.Flow(cordon.Threshold)}."
                + (cordon.Drifted && WasHeld(verdict, campaign) ? " It has drifted since the search ended." : "");
        }
    }

    /// <summary>What a reader must know beside the answer.</summary>
    public static IEnumerable<Notice> Warnings(this ThresholdVerdict verdict, Campaign campaign)
    {
        var wasHeld = WasHeld(verdict, campaign);
        foreach (var cordon in verdict.Cordons.Where(cordon => cordon.Drifted))
        {
            yield return new Notice(
                "drifted",
                $"Since the search ended, the inflow of {cordon.Cordon} {(wasHeld ? "has drifted to" : "stands")} "
                    + $"{Beside(cordon.Excess!.Value, verdict.Tolerance)} its threshold.",
                Remedy.Do("To search again", Operation.Reopen, campaign.Name, Parameter.Reason));
        }
        foreach (var cordon in verdict.Cordons.Where(cordon => cordon.InboundAtClose is not null))
        {
            yield return new Notice(
                "counts_revised",
                $"Trial {verdict.Basis!.Trial} closed on {Figures.Flow(cordon.InboundAtClose!.Value)} vehicles an hour into "
                    + $"{cordon.Cordon}, and its decision stands. Later readings or edits make that "
                    + $"{Figures.Flow(cordon.Inbound!.Value)}, "
                    + "and the threshold is judged on those.",
                Remedy.Do("To see what they would have decided", Operation.WhatIf, campaign.Name));
        }
        if (verdict.Basis is { AsCountedThen: true })
        {
            yield return new Notice("counted_otherwise",
                "An amendment has changed what is counted, and nothing usable has been counted that way yet. "
                + "The answer is for the cordons and thresholds as they were.");
        }
    }

    /// <summary>Only an inflow that these tolls once held can be said to have drifted.</summary>
    private static bool WasHeld(ThresholdVerdict verdict, Campaign campaign) =>
        campaign.Ending?.Outcome == Outcome.Converged && campaign.Tolls.SameAs(verdict.Period?.Tolls);
}
