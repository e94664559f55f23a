using Twin.Pricing.Schemes;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class ChargesChapter
{
    public static Chapter Of(Dossier dossier)
    {
        var charges = (
            from spell in dossier.Spells
            where spell.Days.Count > 0
            from cordon in spell.Cordons
            let entries = Math.Round(Entries(spell, cordon))
            select (Spell: spell, Cordon: cordon.Name, Entries: entries, Gross: (decimal)entries * spell.Tolls[cordon.Name]))
                .ToList();
        var (days, entriesColumn) =
            (new Column("days", "Counted days", CellKind.Whole), new Column("entries", "Entries", CellKind.Whole));
        var gross = new Column("gross_charges", dossier.InCurrency("Entries times toll"), CellKind.Money);
        var total = new Cell(charges.Sum(charge => charge.Gross), CellKind.Money).Text;
        return Chapter.Of(
            "charges",
            "Gross charges",
            new Paragraph(charges.Count == 0
                ? "No usable day was counted in the period, so there are no gross charges (entries times toll) to show."
                : $"Gross charges, which are entries times toll, came to {$"{total} {dossier.Scheme.Currency}".TrimEnd()}. This "
                    + "is not revenue. It covers only the counted hours of the counted days, charges every vehicle the same "
                    + "toll at every entry, and knows nothing of exemptions, discounts, daily caps, unpaid charges or costs."),
            Table.Of(
                "charges_by_cordon",
                "Gross charges by cordon: entries times toll",
                [Columns.Cordon(dossier), days, entriesColumn, gross],
                charges.GroupBy(charge => charge.Cordon).Select(own => new object?[]
                {
                    own.Key, own.Sum(charge => charge.Spell.Days.Count), own.Sum(charge => charge.Entries),
                    own.Sum(charge => charge.Gross),
                })) with
            { IsPrinted = !dossier.HasOneCordon },
            Table.Of(
                "charges",
                "Gross charges by trial: entries times toll",
                [.. Columns.Spell, Columns.Cordon(dossier), days, entriesColumn, Columns.Toll(dossier), gross],
                charges.Select(object?[] (charge) =>
                    [.. Columns.Of(charge.Spell), charge.Cordon, charge.Spell.Days.Count, charge.Entries,
                        charge.Spell.Tolls[charge.Cordon], charge.Gross])) with
            { IsPrinted = dossier.HasOneCordon, Note = "Entries are vehicles before any class weights, and include estimates." });
    }

    /// <summary>Inbound flows are weighted by class, so the spell's mix of classes turns them back into vehicles.</summary>
    private static double Entries(Spell spell, Cordon cordon)
    {
        var weighted = spell.Measurement.Inbound[cordon.Name];
        var added = spell.Measurement.ByClass.Where(flow => flow.Cordon == cordon.Name)
            .Sum(flow => flow.Vehicles * (flow.Weight - 1));
        var band = spell.Scheme.HoursOf(cordon);
        return (weighted > 0 ? 1 - added / weighted : 1)
            * spell.Days.Sum(day => day.Inbound[cordon.Name] * band.On(day.Date, spell.Scheme.Zone).Duration.TotalHours);
    }
}
