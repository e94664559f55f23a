using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>Tells vehicles an hour, or a minute, from the vehicles of an interval.</summary>
internal static class Rates
{
    private static readonly HashSet<string> FlowWords = Vocabulary.Set("flow rate q debit intensity intensidad intensiteit");
    private static readonly HashSet<string> Per = Vocabulary.Set("per pro par por je fz vtg mvt pcu pkw lkw cars trucks");
    private static readonly HashSet<string> Hour = Vocabulary.Set("h hr hour std stunde uur heure hora ora");
    private static readonly HashSet<string> Unit = Vocabulary.Set("unit units uom einheit unite unidad eenheid");

    /// <summary>For each column, the seconds that its values are given for; 0 where they are plain vehicles.</summary>
    public static int[] Periods(ReadContext context, TableSample table, TableLayout layout)
    {
        if (context.Options.Rates is { } areRates)
            return [.. table.Columns.Select(_ => areRates ? Lengths.Hour : 0)];
        var units = table.Columns.Find(column => column.IsJust(Unit));
        var stated = units?.Cells.Where((cell, row) => cell.Length > 0 && layout.Filter.Passes(row)).Distinct()
            .Select(cell => PeriodIn(Vocabulary.Words(cell))).Distinct().ToList() ?? [];
        if (stated.Count > 1)
        {
            throw context.Fault(table.Place, new Notice(
                "several_units", $"{units!.Quoted} holds several units.", RowFilter.Keep("Keep the rows of one", units)));
        }
        return [.. table.Columns.Select(column => PeriodOf(column) is > 0 and var period ? period : stated.FirstOrDefault())];
    }

    public static int PeriodOf(Column column) => PeriodIn(column.WordsWithUnit);

    /// <summary>Whether the header has a word that some publishers use for vehicles and others for vehicles an hour.</summary>
    public static bool MayBeOne(Column column) =>
        column.Has(FlowWords) && !column.Has(Vocabulary.Total)
            && !column.Words.Any(word => word is "min" or "minutes" or "count");

    private static int PeriodIn(string[] words)
    {
        if (words.Any(word => word is "vph" or "hourly" or "horaire"))
            return Lengths.Hour;
        foreach (var (before, word) in words.Zip(words.Skip(1)))
        {
            if (Hour.Contains(word) && (Per.Contains(before) || Vocabulary.Count.Contains(before)))
                return Lengths.Hour;

            // "count_min" could be a minimum.
            if (word is "min" or "minute" && before is "per" or "pro" or "par" or "veh" or "kfz" or "fz")
                return Lengths.Minute;
        }
        return 0;
    }
}
