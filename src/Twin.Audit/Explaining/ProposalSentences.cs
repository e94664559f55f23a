using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;

namespace Twin.Audit.Explaining;

internal static class ProposalSentences
{
    /// <param name="workings">The events before it in its command.</param>
    public static IEnumerable<string> Of(TrialProposed proposed, FoldedEvent folded, IReadOnlyList<CampaignEvent> workings) =>
    [
        .. Origin(proposed, folded.Before!, workings),
        .. proposed.Adjustments.Select(adjustment => Adjusted(adjustment, folded.Before!)),
        $"{proposed.Statement()} It serves {Role(proposed)}.",
        $"The proposal in brief: {TollReason.Of(folded.After, folded.After.Trials[^1]).Summary}",
    ];

    /// <summary>Where the computed tolls came from, unless an event of the method has already said so.</summary>
    private static IEnumerable<string> Origin(TrialProposed proposed, Campaign before, IReadOnlyList<CampaignEvent> workings)
    {
        if (before.SearchTrials().Count == 0)
            return [Start(proposed, before)];
        if (workings.Any(step => step is TollsCorrected or ResponseFitted))
            return [];
        if (proposed.Role == TrialRole.Repeat)
            return ["With counts this uncertain, more days at tolls already tried will tell more than new tolls would."];
        if (before.Scheme.Method.Name == MethodName.Fit && before.Solver.SuspendedSince is null)
            return FitSentences.FirstMove(proposed, before);
        return PredictorCorrectorSentences.Predicted(proposed, before);
    }

    /// <summary>A reopened search starts from its final tolls, which need not be those last levied.</summary>
    private static string Start(TrialProposed proposed, Campaign before)
    {
        if (before.LastLevied is not { } last)
        {
            return "With no counts yet, the search starts from the scheme's starting tolls, "
                + "which are zero unless it says otherwise.";
        }
        var isLast = last.Tolls.All(pair => proposed.Computed[pair.Key] == pair.Value.AsDouble());
        return "With no counts that still apply, the search starts from "
            + (isLast ? "the tolls last levied." : "the tolls on which it had ended, not from those last levied.");
    }

    private static string Role(TrialProposed proposed) => proposed.Role switch
    {
        TrialRole.Base => "as a base from which to move",
        TrialRole.Prediction => $"as a prediction from trial {proposed.BaseTrial}",
        TrialRole.Fit => "to learn the response there",
        _ => "to count more days at tolls already tried",
    };

    private static string Adjusted(TollAdjustment adjustment, Campaign before)
    {
        var rules = before.Scheme.Rules;
        var (from, to) = (Figures.Toll(adjustment.From), Figures.Toll(adjustment.To));
        return $"{adjustment.Cordon}: " + adjustment.Rule switch
        {
            TollRule.Increment =>
                $"{from} was rounded to {to}, the nearest multiple of {Figures.Toll(rules.Increment)} (rules.increment).",
            TollRule.MaxChange => $"{from} was held to {to}, since a toll may move at most "
                + $"{Figures.Toll(rules.MaxChange!.Value)} from the "
                + $"{Figures.Toll(before.LastLevied!.Tolls[adjustment.Cordon])} last levied (rules.max_change).",
            TollRule.MaxToll => $"{from} was capped at {to} ({before.Scheme.CapSource()}).",
            TollRule.AlreadyTried =>
                $"exact counts were already on record for those tolls, so {from} gave way to {to}, close by and untried.",
            _ => $"rounding left every toll where it was, so this one, with the largest breach, "
                + $"moved one increment from {from} to {to}.",
        };
    }
}
