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
        var closed = (first.Data as TrialClosed)?.Trial;
        List<string> sentences = [.. Measured(recorded, wouldBe), Compared(recorded, wouldBe, changed)];
        if (changed && wouldBe.Tolls is not null)
            sentences.Add(KnownOf(levied, closed));
        return new WhatIfDecision(first.Index, closed, recorded, wouldBe, changed, levied?.Number, sentences);
    }

    /// <summary>The closed trial's own flow has just been given both ways, so it is not repeated as a fact.</summary>
    private static string KnownOf(Trial? levied, int? closed) => levied switch
    {
        null => "No closed trial levied those tolls, so their counts are unknown.",
        _ when levied.Number == closed => $"Those are the tolls of trial {closed} itself.",
        _ => $"Those tolls were levied in trial {levied.Number}, whose inbound is on record as "
            + $"{Flows(levied.Measurement!.Inbound)}.",
    };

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
