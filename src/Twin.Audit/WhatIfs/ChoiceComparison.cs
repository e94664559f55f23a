using Twin.Pricing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Audit.WhatIfs;

/// <summary>Sets a recorded choice beside an imagined one, in sentences.</summary>
internal static class ChoiceComparison
{
    public static WhatIfDecision Of(RecordedEvent first, Choice recorded, Choice wouldBe, Campaign today)
    {
        var changed = wouldBe.Refusal is not null || recorded.Outcome != wouldBe.Outcome || !Same(recorded.Tolls, wouldBe.Tolls);
        var levied = today.Trials.FindLast(trial => trial.Closed is not null && Same(trial.Tolls, wouldBe.Tolls));
        var sentences = Measured(recorded, wouldBe).ToList();
        sentences.Add(
            wouldBe.Refusal is { } refusal
                ? $"Twin {Deed(recorded)}, and would have refused: {refusal} What follows rests on the step as recorded."
            : changed ? $"Twin would have {Deed(wouldBe)}; in fact it {Deed(recorded)}."
            : $"Twin would still have {Deed(wouldBe)}.");
        if (changed && wouldBe.Tolls is not null)
        {
            sentences.Add(levied is null
                ? "No closed trial levied those tolls, so their counts are unknown."
                : $"Those tolls were levied in trial {levied.Number}, which counted {Flows(levied.Measurement!.Inbound)}.");
        }
        return new WhatIfDecision(
            first.Index, (first.Data as TrialClosed)?.Trial, recorded, wouldBe, changed, levied?.Number, sentences);
    }

    private static IEnumerable<string> Measured(Choice recorded, Choice wouldBe)
    {
        if (wouldBe is { Inbound: { } inbound, Days: { } days } && (days != recorded.Days || !Same(inbound, recorded.Inbound)))
        {
            yield return $"Inbound would have been {Flows(inbound)} over {Figures.Count(days, "day")}; "
                + $"it was {Flows(recorded.Inbound!)} over {Figures.Count(recorded.Days!.Value, "day")}.";
        }
        if (wouldBe.PredictionAccepted is { } accepted && recorded.PredictionAccepted == !accepted)
            yield return $"The prediction would have been {(accepted ? "accepted, not rejected" : "rejected, not accepted")}.";
    }

    private static string Deed(Choice choice) => choice switch
    {
        { Outcome: { } outcome, Tolls: { } tolls } => $"ended as {outcome.Word()} with {Figures.ByCordon(tolls, Figures.Toll)}",
        { Outcome: { } outcome } => $"ended as {outcome.Word()}",
        { Tolls: { } tolls } => $"proposed {Figures.ByCordon(tolls, Figures.Toll)}",
        _ => "proposed nothing new",
    };

    private static string Flows(IReadOnlyDictionary<string, double> inbound) => Figures.ByCordon(inbound, Figures.Flow);

    private static bool Same<T>(IReadOnlyDictionary<string, T>? left, IReadOnlyDictionary<string, T>? right) =>
        left is null || right is null ? left == right : left.ToHashSet().SetEquals(right);
}
