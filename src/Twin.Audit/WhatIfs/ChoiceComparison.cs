using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Audit.WhatIfs;

/// <summary>Sets a recorded choice beside an imagined one, in sentences.</summary>
internal static class ChoiceComparison
{
    public static WhatIfDecision Of(RecordedEvent first, Choice recorded, Choice wouldBe, Campaign today)
    {
        var changed = wouldBe.Refusal is not null || recorded.Outcome != wouldBe.Outcome || !recorded.Tolls.SameAs(wouldBe.Tolls);
        var levied = today.Trials.FindLast(trial => trial.Closed is not null && trial.Tolls.SameAs(wouldBe.Tolls));
        List<string> sentences = [.. Measured(recorded, wouldBe), Compared(recorded, wouldBe, changed)];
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
        if (wouldBe is { Inbound: { } inbound, Days: { } days } && (days != recorded.Days || !inbound.SameAs(recorded.Inbound)))
        {
            yield return $"Inbound would have been {Flows(inbound)} over {Figures.Count(days, "day")}; "
                + $"it was {Flows(recorded.Inbound!)} over {Figures.Count(recorded.Days!.Value, "day")}.";
        }
        if (wouldBe.PredictionAccepted is { } accepted && recorded.PredictionAccepted == !accepted)
            yield return $"The prediction would have been {(accepted ? "accepted, not rejected" : "rejected, not accepted")}.";
    }

    private static string Compared(Choice recorded, Choice wouldBe, bool changed)
    {
        if (wouldBe.Refusal is { } refusal)
            return $"Twin {Decided(recorded)}, and would have refused: {refusal} What follows rests on the step as recorded.";
        return changed
            ? $"Twin would have {Decided(wouldBe)}; in fact it {Decided(recorded)}."
            : $"Twin would still have {Decided(wouldBe)}.";
    }

    private static string Decided(Choice choice) => choice switch
    {
        { Outcome: { } outcome, Tolls: { } tolls } => $"ended as {outcome.Word()} with {Figures.ByCordon(tolls, Figures.Toll)}",
        { Outcome: { } outcome } => $"ended as {outcome.Word()}",
        { Tolls: { } tolls } => $"proposed {Figures.ByCordon(tolls, Figures.Toll)}",
        _ => "proposed nothing new",
    };

    private static string Flows(IReadOnlyDictionary<string, double> inbound) => Figures.ByCordon(inbound, Figures.Flow);
}
