using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Schemes;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class ChargesChapter
{
    private const string AllCounted = "All that were counted";

    public static Chapter Of(ReportData data)
    {
        var charges = (
            from stage in data.Stages
            where stage.Days.Count > 0
            from cordon in stage.Scheme.Cordons
            select ChargeOf(stage, cordon, data)).ToList();
        var known = charges.FindAll(charge => charge.Entries is not null);
        var isPlain = charges.TrueForAll(charge => charge.Covers == AllCounted);
        var days = new Column("days", "Counted days", CellKind.Whole);
        var entries = new Column("entries", "Entries", CellKind.Whole);
        var gross = new Column("gross_charges", data.InCurrency("Entries times toll"), CellKind.Money);
        return Chapter.Of(
            "charges",
            "Gross charges",
            new Paragraph(Total(charges, known, data)),
            isPlain ? null : new Paragraph(
                "On some days an amendment had changed what is counted, while tolls were still charged as they had been levied. "
                + "Entries that were not charged are left out. Where hours were counted that were not charged, the charges "
                + "cannot be told, and those days are left out."),
            Table.Of(
                "charges_by_cordon",
                "Gross charges by cordon: entries times toll",
                [Columns.Cordon(data), days, entries, gross],
                known.GroupBy(charge => charge.Cordon).Select(own => new object?[]
                {
                    own.Key, own.Sum(charge => charge.Stage.Days.Count), own.Sum(charge => charge.Entries),
                    own.Sum(charge => charge.Gross),
                })) with
            { IsPrinted = !data.HasOneCordon },
            Table.Of(
                "charges",
                "Gross charges by trial: entries times toll",
                [
                    .. Columns.Stage, Columns.Cordon(data), days, entries, Columns.Toll(data), gross,
                    new("covers", "Which entries", CellKind.Prose, IsPrinted: !isPlain),
                ],
                charges.Select(object?[] (charge) =>
                    [.. Columns.Of(charge.Stage), charge.Cordon, charge.Stage.Days.Count, charge.Entries,
                        charge.Stage.Tolls[charge.Cordon], charge.Gross, charge.Covers])) with
            {
                IsPrinted = data.HasOneCordon || !isPlain,
                Note = "Entries are vehicles before any class weights, and include estimates.",
            });
    }

    private static string Total(List<Charge> charges, List<Charge> known, ReportData data)
    {
        if (charges.Count == 0)
            return "No usable day was counted in the period, so there are no gross charges (entries times toll) to show.";
        if (known.Count == 0)
            return "The gross charges (entries times toll) of the period cannot be told.";
        var total = $"{Figures.Amount(known.Sum(charge => charge.Gross!.Value))} {data.Scheme.Currency}".TrimEnd();
        return $"Gross charges, which are entries times toll, came to {total}. This is not revenue. It covers only the counted "
            + "hours of the counted days, charges every vehicle the same toll at every entry, and knows nothing of exemptions, "
            + "discounts, daily caps, unpaid charges or costs.";
    }

    private static Charge ChargeOf(CountedPeriod stage, Cordon cordon, ReportData data)
    {
        var (zone, counted) = (data.Campaign.Zone, stage.Scheme.HoursOf(cordon));
        var levied = LeviedTolls.Of(data.Campaign, stage.Trial)!.Cordons.First(terms => terms.Name == cordon.Name);
        if (!stage.Days.All(day => IsWithin(counted.On(day.Date, zone), levied.Hours, day.Date, zone)))
            return new Charge(stage, cordon.Name, null, $"Cannot be told: {counted} was counted, and {levied.Hours} charged");

        var weighted = stage.Days.Sum(day => day.Inbound[cordon.Name] * counted.On(day.Date, zone).Duration.TotalHours);
        var entries = VehiclesPerUnit(stage, cordon) * weighted;
        var shared = cordon.Entries.Intersect(levied.Entries).ToList();
        if (shared.Count == cordon.Entries.Count)
            return new Charge(stage, cordon.Name, Math.Round(entries), AllCounted);

        var flows = data.CutToPeriod(stage).Measurement.ByEntry.Where(entry => entry.Cordon == cordon.Name).ToList();
        if (shared.Count == 0 || flows.Count == 0)
            return new Charge(stage, cordon.Name, null, "Cannot be told: the entries that were charged have no counts");
        var charged = flows.Where(entry => shared.Contains(entry.Site)).Sum(entry => entry.Inbound);
        var share = charged > 0 ? charged / flows.Sum(entry => entry.Inbound) : 0;
        return new Charge(stage, cordon.Name, Math.Round(entries * share), $"Only those charged: {Prose.List(shared)}");
    }

    /// <summary>Hours that run past midnight may have begun on the day before.</summary>
    private static bool IsWithin(Interval counted, TimeBand charged, LocalDate date, DateTimeZone zone) =>
        new[] { date, date.PlusDays(-1) }.Select(day => charged.On(day, zone))
            .Any(hours => hours.Start <= counted.Start && counted.End <= hours.End);

    /// <summary>Inbound flows are weighted by class, so the stage's mix of classes turns them back into vehicles.</summary>
    private static double VehiclesPerUnit(CountedPeriod stage, Cordon cordon)
    {
        var weighted = stage.Measurement.Inbound[cordon.Name];
        var added = stage.Measurement.ByClass.Where(flow => flow.Cordon == cordon.Name)
            .Sum(flow => flow.Vehicles * (flow.Weight - 1));
        return weighted > 0 ? 1 - added / weighted : 1;
    }

    /// <param name="Entries">Null if they cannot be told.</param>
    private sealed record Charge(CountedPeriod Stage, string Cordon, double? Entries, string Covers)
    {
        public decimal? Gross => (decimal?)Entries * Stage.Tolls[Cordon];
    }
}
