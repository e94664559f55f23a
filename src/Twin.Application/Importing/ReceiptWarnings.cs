namespace Twin.Application.Importing;

public static class ReceiptWarnings
{
    /// <summary>The reader's doubts, and then what a person should know of the receipt's figures.</summary>
    public static IEnumerable<Notice> Of(CountReceipt receipt, string campaign)
    {
        foreach (var warning in receipt.Warnings)
            yield return warning;
        if (receipt.Tally.Foreign > 0)
        {
            yield return new Notice("foreign_sites",
                $"Not stored, because these sites are no entry of the scheme: {Prose.List(receipt.ForeignSites)}.");
        }
        foreach (var conflict in receipt.Conflicts)
            yield return new Notice("conflict", $"Readings conflict at {conflict}.");
        if (receipt.Tally.Conflicting > 0)
        {
            yield return new Notice("conflicts_set_aside", "Readings that disagree are kept on record, but set aside.",
                Remedy.Do("To say which value holds", Operation.Correct, campaign,
                    Parameter.Site, Parameter.Start, Parameter.Count, Parameter.Reason),
                Remedy.Do("If an import was wrong", Operation.Discard, campaign, Parameter.File, Parameter.Reason));
        }
        if (receipt.ForClosedTrials > 0)
        {
            yield return new Notice("after_close",
                $"{Figures.Count(receipt.ForClosedTrials, "reading")} came after the trial of their days had closed. "
                    + "Its decision stands.",
                Remedy.Do("To see whether they would have changed it", Operation.WhatIf, campaign));
        }
    }
}
