using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>What each column of counts stands for, where a row has several.</summary>
internal enum ColumnsAre
{
    One,
    Intervals,
    Sites,
    Classes,
}

/// <summary>Finds the columns that hold vehicles.</summary>
internal sealed class CountColumns
{
    private readonly ReadContext context;
    private readonly TableSample table;

    public CountColumns(ReadContext context, TableSample table, TimeLayout time, KeyColumns keys, RowFilter filter)
    {
        (this.context, this.table) = (context, table);
        if (time.Intervals.Count > 0)
        {
            (Columns, Are) = ([.. time.Intervals.Select(interval => interval.Column)], ColumnsAre.Intervals);
            keys.Complete(Columns, filter);
            return;
        }
        var named = context.Options.Count is { } names ? table.AllNamed(names, "--count") : null;
        var candidates = table.Columns.Except(time.Columns).Except(keys.All).Except(filter.Columns).Where(MayHoldCounts).ToList();
        var plain = candidates.FindAll(NamesOnlyACount);
        keys.Complete(named ?? (plain.Count > 0 ? plain : candidates), filter);
        Columns = named ?? Choose([.. candidates.Except(keys.All)], keys);
        Are = Columns.Count == 1 ? ColumnsAre.One
            : keys.Site.Count > 0 || context.Options.SiteName is not null || Columns.TrueForAll(NamesAVehicleKind) ? ColumnsAre.Classes
            : ColumnsAre.Sites;
        if (Are == ColumnsAre.Classes && keys.Class is not null)
            throw Ambiguous(Columns);
    }

    public List<Column> Columns { get; }

    public ColumnsAre Are { get; }

    /// <summary>Whether the header says vehicles an hour.</summary>
    public static bool NamesARate(Column column) =>
        column.WordsWithUnit is var words
        && (words.Any(word => word is "vph" or "hourly" or "horaire") || (words.Length > 1 && words[^1] is "h" or "hr" or "hour"
            && (words[^2] == "per" || Vocabulary.Count.Contains(words[^2]) || words[^2] == "fz")));

    private static bool NamesOnlyACount(Column column) => column.IsJust(Vocabulary.Count);

    private static bool NamesAVehicleKind(Column column) => column.Has(Vocabulary.VehicleKinds) || column.Has(Vocabulary.Class);

    private static bool MayHoldCounts(Column column) =>
        column.Name.Length > 0 && !column.Has(Vocabulary.NotCount) && !column.Name.Contains('%', StringComparison.Ordinal)
        && !column.Has(Vocabulary.Clerical) && !column.Words.Contains("km")
        && (column.IsNumeric || column.IsEmpty || NamesOnlyACount(column));

    private List<Column> Choose(List<Column> all, KeyColumns keys)
    {
        // An empty column is a dead detector only where every column is a detector.
        var filled = all.Exists(column => !column.IsEmpty) ? all.FindAll(column => !column.IsEmpty || NamesOnlyACount(column)) : all;
        var plain = filled.FindAll(NamesOnlyACount);
        var hasSite = keys.Site.Count > 0 || context.Options.SiteName is not null;
        if (all.Count == 0)
        {
            throw context.Fault(
                table.Place, $"no column looks like a count of vehicles. Add --count with one of {Column.List(table.Columns)}.");
        }
        if (plain is [var total] && !hasSite && total.Has(Vocabulary.Total) && filled.Where(column => column != total).ToList() is var parts
            && !parts.Exists(NamesAVehicleKind) && AddUpTo(parts, total))
        {
            return [.. all.Where(column => column != total)];
        }
        if (plain.Count > 1 && plain.FindAll(column => !NamesARate(column) && !column.IsEmpty) is [var vehicles])
            return [vehicles];
        if (plain.Count > 0)
            return plain.Count == 1 ? plain : throw Ambiguous(plain);
        var counts = filled.FindAll(column => column.Has(Vocabulary.Count));
        var kinds = filled.FindAll(NamesAVehicleKind);
        if (kinds.Count > 1 && kinds.Count == filled.Count)
            return HasSubtotal(kinds) ? throw Ambiguous(kinds) : kinds;
        if (hasSite)
            return counts.Count == 1 && kinds.Count == 0 ? counts : filled.Count == 1 ? filled : throw Ambiguous(counts.Count > 1 ? counts : filled);
        if (counts.Count == 1 && filled.Count > 1)
            throw Ambiguous(filled);
        var sites = counts.Count > 1 ? all.FindAll(column => column.Has(Vocabulary.Count)) : all;
        return sites.FindAll(column => !column.IsEmpty || !column.Words.Any(word => word is "note" or "notes" or "comment" or "comments"));
    }

    private bool HasSubtotal(List<Column> columns) => columns.Exists(total =>
        total.Has(Vocabulary.Total) || (columns.Count is > 2 and < 100 && AddUpTo(columns.FindAll(column => column != total), total)));

    private bool AddUpTo(List<Column> parts, Column total)
    {
        static double Value(string cell) => NumberText.TryParse(cell, DecimalMark.Unknown, out var value) ? value : 0;
        var rows = Math.Min(table.RowCount, 100);
        return parts.Count > 1 && Enumerable.Range(0, rows)
            .Count(row => Math.Abs(parts.Sum(part => Value(part.Cells[row])) - Value(total.Cells[row])) < 0.01) >= 0.9 * rows;
    }

    private Pricing.Errors.InputException Ambiguous(List<Column> columns) => context.Fault(
        table.Place,
        $"the count could be in {Column.List(columns)}. Add --count COLUMN, or list several with commas between them.");
}
