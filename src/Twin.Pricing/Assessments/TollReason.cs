using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Assessments;

/// <summary>One cordon's part in a change of tolls.</summary>
/// <param name="From">Its toll in the trial before; null in the first.</param>
/// <param name="Excess">
/// Its flow in the trial before, above the threshold that the proposal aimed at and as a share of it; null if the search had
/// no use for that trial.
/// </param>
/// <param name="HeldBy">The limit that kept its toll from where the method wanted it.</param>
public sealed record TollMove(string Cordon, decimal? From, decimal To, double? Excess, TollRule? HeldBy);

/// <summary>The one answer to "why this toll?".</summary>
/// <param name="Cause">Of the proposal. An override replaces it.</param>
/// <param name="BaseTrial">The trial from whose tolls the method moved, if not the one before.</param>
/// <param name="Override">The last, if the tolls are not the proposed ones.</param>
public sealed record TollReason(int Trial, TollCause Cause, int? BaseTrial, Act? Override, IReadOnlyList<TollMove> Moves)
{
    private const int MostNamed = 4;

    /// <summary>The cause, and then each change against that cordon's own traffic.</summary>
    public string Summary => string.Join(' ', [Lead(), .. Changes(), .. Limits(Moves)]);

    public static TollReason Of(Campaign campaign, Trial trial)
    {
        var previous = trial.Number > 1 ? campaign.Trial(trial.Number - 1) : null;
        var origin = trial.Cause == TollCause.Correction ? previous?.Proposal.BaseTrial : trial.Proposal.BaseTrial;
        var overridden = trial.Tolls.SameAs(trial.Proposal.Tolls) ? null : trial.Overrides[^1];
        var counted = trial.Cause is TollCause.Start or TollCause.Restart ? null : previous?.Measurement;
        var moves = campaign.SchemeAt(trial.Proposed.Event).Cordons.Select(cordon => new TollMove(
            cordon.Name, previous?.Tolls[cordon.Name], trial.Tolls[cordon.Name],
            counted?.Inbound[cordon.Name] / cordon.Threshold - 1,
            overridden is null ? LimitOn(trial, cordon.Name) : null));
        return new TollReason(trial.Number, trial.Cause, origin == previous?.Number ? null : origin, overridden, [.. moves]);
    }

    /// <summary>As <see cref="Summary"/>, for one cordon alone.</summary>
    public string SummaryOf(string cordon)
    {
        var move = Moves.Single(each => each.Cordon == cordon);
        return string.Join(' ', [Lead(), .. Change(move, "Its toll", "its traffic"), .. Limits([move])]);
    }

    private static TollRule? LimitOn(Trial trial, string cordon) => trial.Proposal.Adjustments
        .LastOrDefault(change => change.Cordon == cordon && change.Rule is TollRule.MaxChange or TollRule.MaxToll)?.Rule;

    private string Lead() => Override is { } act
        ? $"Set by {act.Actor.Name} in place of the method's proposal: {Prose.Quoted(act.Reason)}"
        : Cause switch
        {
            TollCause.Start => "The starting point, to measure traffic before any adjustment.",
            TollCause.Restart => "The search began again, so it first measures traffic at tolls that were levied before.",
            TollCause.FirstMove =>
                "The first move. Its size is the scheme's first_toll, not an estimate: nothing yet showed how traffic responds.",
            TollCause.Prediction =>
                $"The method moved from trial {BaseTrial ?? Trial - 1} in proportion to its distance from the threshold.",
            TollCause.SmallerPrediction =>
                $"Traffic reacted too strongly in trial {Trial - 1}, so the method made a smaller move from trial {BaseTrial}.",
            TollCause.Correction => $"The method corrected its move from trial {BaseTrial} by what trial {Trial - 1} counted.",
            TollCause.Fit =>
                "The method estimated how traffic responds from the trials of this search, and solved for the threshold.",
            TollCause.Halving =>
                "Traffic jumps between a toll that is too low and one that is too high, so the method halved the span.",
            TollCause.Doubling => "Traffic had levelled off above the threshold, so the method raised the toll by up to double.",
            TollCause.Neighbour => "The method's first choice had been tried, so it took the nearest tolls that had not.",
            _ => "Tolls already tried are counted again, to be surer.",
        };

    private IEnumerable<string> Changes()
    {
        if (Moves is [var only])
            return Change(only, "The toll", "traffic");
        var changed = Moves.Where(move => move.From is not null && move.From != move.To).ToList();
        if (changed.Count <= MostNamed)
            return changed.SelectMany(move => Change(move, $"The toll for {move.Cordon}", "its traffic"));
        return changed.GroupBy(move => (Rose: move.To > move.From, Above: Override is null && move.Excess > 0))
            .Select(alike =>
                $"It {(alike.Key.Rose ? "rose" : "fell")} for {Prose.List(alike.Select(move => move.Cordon), MostNamed)}"
                + (Override is not null || alike.First().Excess is null
                    ? "."
                    : $", {(alike.Key.Rose == alike.Key.Above ? "where" : "although")} traffic in trial {Trial - 1} was "
                        + $"{(alike.Key.Above ? "above" : "not above")} the threshold."));
    }

    /// <summary>Traffic is given as the reason only where it points the way that the toll went.</summary>
    private IEnumerable<string> Change(TollMove move, string toll, string traffic)
    {
        if (move.From is not { } from)
            yield break;
        var change = from == move.To
            ? $"{toll} stayed at {Figures.Toll(from)}"
            : $"{toll} {(move.To > from ? "rose" : "fell")} from {Figures.Toll(from)} to {Figures.Toll(move.To)}";
        if (move.Excess is not { } excess || Override is not null)
        {
            yield return change + ".";
            yield break;
        }
        var link = from != move.To && move.To > from != excess > 0 ? ", although" : ";";
        yield return $"{change}{link} {traffic} in trial {Trial - 1} was {VerdictText.Beside(excess)} the threshold.";
    }

    private IEnumerable<string> Limits(IEnumerable<TollMove> moves) =>
        moves.Where(move => move.HeldBy is not null).GroupBy(move => move.HeldBy).Select(held =>
            $"{(held.Key == TollRule.MaxChange ? "The limit on changes" : "The highest toll allowed")} held "
            + $"{(Moves.Count == 1 ? "it" : Prose.List(held.Select(move => move.Cordon), MostNamed))} back.");
}
