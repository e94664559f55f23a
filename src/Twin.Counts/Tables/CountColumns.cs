using Twin.Counts.Sources;
using Twin.Counts.Times;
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
    private const int RowsThatProveASum = 20;

    private static readonly HashSet<string> Notes = Vocabulary.Set("note notes comment comments remark remarks");

    private static readonly HashSet<string> Streets = Vocabulary.Set(
        "Street St Road Rd Avenue Ave Way Hill Drive Boulevard Blvd Bridge Tunnel Gate Square Park Parkway Highway Lane");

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
        var named = context.Options.Count is { } names ? table.AllNamed(names, Parameter.Count) : null;
        var candidates = table.Columns.Except(time.Columns).Except(keys.All).Except(filter.Columns).Where(MayHoldCounts).ToList();
        var plain = candidates.FindAll(NamesOnlyACount);
        keys.Complete(named ?? (plain.Count > 0 ? plain : candidates), filter);
        Columns = named ?? Choose([.. candidates.Except(keys.All)], keys);
        if (Columns.Count == 1)
            Are = ColumnsAre.One;
        else if (keys.Site.Count > 0 || context.Options.SiteName is not null || Columns.TrueForAll(NamesAVehicleKind))
            Are = ColumnsAre.Classes;
        else
            Are = ColumnsAre.Sites;
        if (named is null && Columns.Count > 1
            && Columns.TrueForAll(column => column.Name.Length > 2 && CalendarWords.Weekday(column.Name) is not null))
            throw context.Fault(table.Place, "its columns are days of the week. Head each with its date, such as 2027-01-04.");
        if (Are == ColumnsAre.Classes && keys.Class is not null)
            throw Ambiguous(Columns);
    }

    public List<Column> Columns { get; }

    public ColumnsAre Are { get; }

    private static bool NamesOnlyACount(Column column) => column.IsJust(Vocabulary.Count);

    private static bool NamesAVehicleKind(Column column) =>
        (column.Has(Vocabulary.VehicleKinds) || column.Has(Vocabulary.Class)) && !NamesAStreet(column);

    private static bool NamesACount(Column column) => column.Has(Vocabulary.Count) && !NamesAStreet(column);

    /// <summary>"Snow Hill" is no weather and "Light Street" no class. "Speed Lane" may well be a lane's speed.</summary>
    private static bool NamesAStreet(Column column) =>
        column.Name.Split(' ') is [[>= 'A' and <= 'Z', ..] first, .., [>= 'A' and <= 'Z', ..] last] && Streets.Contains(last)
        && !Vocabulary.Total.Contains(first) && first is not ("Speed" or "Occupancy" or "Count" or "Volume" or "Flow");

    private static bool NumbersTheRows(Column column) =>
        column.Words is ["nr" or "no" or "row" or "line"] && column.Cells is ["0", "1", ..] or ["1", "2", ..];

    private static bool MayHoldCounts(Column column) =>
        column.Name.Length > 0 && (!column.Has(Vocabulary.NotCount) || NamesAStreet(column)) && !NumbersTheRows(column)
        && !column.Name.Contains('%', StringComparison.Ordinal) && !column.Has(Vocabulary.Clerical)
        && !column.Words.Contains("km")
        && (column.IsNumeric || column.IsEmpty || NamesOnlyACount(column));

    private List<Column> Choose(List<Column> all, KeyColumns keys)
    {
        if (all.Count == 0)
        {
            throw context.Fault(table.Place, new Notice(
                "no_count_column", $"no column looks like a count of vehicles. The columns are {Column.Quote(table.Columns)}.",
                Remedy.Give("Name the one that is", table.Choice(Parameter.Count))));
        }

        // An empty column is a dead detector only where every column is a detector.
        var filled = all.TrueForAll(column => column.IsEmpty)
            ? all
            : all.FindAll(column => !column.IsEmpty || NamesOnlyACount(column));
        var plain = filled.FindAll(NamesOnlyACount);
        var kinds = filled.FindAll(NamesAVehicleKind);
        var counts = filled.FindAll(NamesACount);
        var hasSite = keys.Site.Count > 0 || context.Options.SiteName is not null;
        var totalsSites = !hasSite && kinds.Count == 0 && plain is [var only] && only.Has(Vocabulary.Total)
            && SumIn(filled) == only;
        if (totalsSites)
            return [.. all.Except(plain)];
        if (plain.Count > 1 && plain.FindAll(column => Rates.PeriodOf(column) == 0 && !column.IsEmpty) is [var vehicles])
            return [vehicles];
        if (plain.Count > 0)
            return plain.Count == 1 ? plain : throw Ambiguous(plain);
        if (kinds.Count > 1 && kinds.Count == filled.Count)
            return kinds.Exists(kind => kind.Has(Vocabulary.Total)) || SumIn(kinds) is not null ? throw Ambiguous(kinds) : kinds;
        if (hasSite && (filled.Count == 1 || (counts.Count == 1 && kinds.Count == 0)))
            return filled.Count == 1 ? filled : counts;
        if (hasSite || (counts.Count == 1 && filled.Count > 1))
            throw Ambiguous(counts.Count > 1 ? counts : filled);
        var sites =
            all.FindAll(column => counts.Count > 1 ? column.Has(Vocabulary.Count) : !(column.IsEmpty && column.Has(Notes)));
        return table.RowCount >= RowsThatProveASum && SumIn(sites) is { } sum ? [.. sites.Except([sum])] : sites;
    }

    /// <summary>The column that is the sum of two or more others, if one is.</summary>
    private Column? SumIn(List<Column> columns)
    {
        static double Value(string cell) =>
            NumberText.TryParse(cell, DecimalMark.Unknown, out var value) ? Math.Max(value, 0) : 0;
        var rows = Math.Min(table.RowCount, 100);
        var sums = columns.ToDictionary(column => column, column => column.Cells.Take(rows).Sum(Value));
        if (sums.Values.Count(sum => sum > 0) < 3)
            return null;
        var largest = columns.MaxBy(column => sums[column])!;
        bool AddsUp(int row) =>
            Math.Abs(columns.Sum(column => Value(column.Cells[row])) - (2 * Value(largest.Cells[row]))) < 0.01;
        return Enumerable.Range(0, rows).Count(AddsUp) >= 0.9 * rows ? largest : null;
    }

    private InputException Ambiguous(List<Column> columns) => context.Fault(table.Place, new Notice(
        "ambiguous_count_column", $"the count could be in {Column.Quote(columns, "or")}.",
        Remedy.Give("Name one, or several with commas between them", Column.Choice(Parameter.Count, columns))));
}
