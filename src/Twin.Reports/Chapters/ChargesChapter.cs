using Twin.Pricing.Schemes;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class ChargesChapter
{
    public static Chapter Of(ReportData data)
    {
        var charges = (
            from stage in data.Stages
            where stage.Days.Count > 0
            from cordon in stage.Cordons
            let entries = Math.Round(Entries(stage, cordon))
            select (Stage: stage, Cordon: cordon.Name, Entries: entries, Gross: (decimal)entries * stage.Tolls[cordon.Name]))
                .ToList();
        var days = new Column("days", "Counted days", CellKind.Whole);
        var entriesColumn = new Column("entries", "Entries", CellKind.Whole);
        var gross = new Column("gross_charges", data.InCurrency("Entries times toll"), CellKind.Money);
        var total = Figures.Amount(charges.Sum(charge => charge.Gross));
        return Chapter.Of(
            "charges",
            "Gross charges",
            new Paragraph(charges.Count == 0
                ? "No usable day was counted in the period, so there are no gross charges (entries times toll) to show."
                : $"Gross charges, which are entries times toll, came to {$"{total} {data.Scheme.Currency}".TrimEnd()}. This "
                    + "is not revenue. It covers only the counted hours of the counted days, charges every vehicle the same "
                    + "toll at every entry, and knows nothing of exemptions, discounts, daily caps, unpaid charges or costs."),
            Table.Of(
                "charges_by_cordon",
                "Gross charges by cordon: entries times toll",
                [Columns.Cordon(data), days, entriesColumn, gross],
                charges.GroupBy(charge => charge.Cordon).Select(own => new object?[]
                {
                    own.Key, own.Sum(charge => charge.Stage.Days.Count), own.Sum(charge => charge.Entries),
                    own.Sum(charge => charge.Gross),
                })) with
            { IsPrinted = !data.HasOneCordon },
            Table.Of(
                "charges",
                "Gross charges by trial: entries times toll",
                [.. Columns.Stage, Columns.Cordon(data), days, entriesColumn, Columns.Toll(data), gross],
                charges.Select(object?[] (charge) =>
                    [.. Columns.Of(charge.Stage), charge.Cordon, charge.Stage.Days.Count, charge.Entries,
                        charge.Stage.Tolls[charge.Cordon], charge.Gross])) with
            { IsPrinted = data.HasOneCordon, Note = "Entries are vehicles before any class weights, and include estimates." });
    }

    /// <summary>Inbound flows are weighted by class, so the stage's mix of classes turns them back into vehicles.</summary>
    private static double Entries(TrialStage stage, Cordon cordon)
    {
        var weighted = stage.Measurement.Inbound[cordon.Name];
        var added = stage.Measurement.ByClass.Where(flow => flow.Cordon == cordon.Name)
            .Sum(flow => flow.Vehicles * (flow.Weight - 1));
        var band = stage.Scheme.HoursOf(cordon);
        return (weighted > 0 ? 1 - added / weighted : 1)
            * stage.Days.Sum(day => day.Inbound[cordon.Name] * band.On(day.Date, stage.Zone).Duration.TotalHours);
    }
}
