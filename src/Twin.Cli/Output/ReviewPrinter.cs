using Twin.Application.Reviewing;

namespace Twin.Cli.Output;

/// <summary>What lies behind a proposal, for whoever is about to approve it.</summary>
internal static class ReviewPrinter
{
    /// <param name="asJson">Standard output is kept for the document.</param>
    public static void Print(ProposalReview review, bool asJson)
    {
        foreach (var line in Lines(review).Select(line => line.ReplaceLineEndings(" ")))
        {
            if (asJson)
                Terminal.Note(line);
            else
                Terminal.Line(line);
        }
        // That one only points to the list above.
        foreach (var warning in review.Warnings.Where(warning => warning.Code != "counts_edited"))
            Terminal.Warn(warning);
    }

    private static IEnumerable<string> Lines(ProposalReview review)
    {
        yield return $"Trial {review.Trial} proposes {Figures.ByCordon(review.Tolls, Figures.Toll)}. {review.Reason.Summary}";
        if (review.Edits.Count == 0)
            yield break;
        yield return "People changed the counts behind it:";
        foreach (var edit in review.Edits)
            yield return $"  Event {edit.Event}, {edit.At:uuuu-MM-dd HH:mm} UTC, by {edit.Actor}: {edit.Description}";
        foreach (var decision in review.WithoutEdits)
        {
            var occasion = decision.ClosedTrial is { } trial ? $"the close of trial {trial}" : "the decision";
            yield return $"Without those changes, at {occasion} (event {decision.Event}):";
            foreach (var sentence in decision.Sentences)
                yield return $"  {sentence}";
        }
    }
}
