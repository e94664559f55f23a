using Twin.Counts.Rows;
using Twin.Counts.Sources;
using Twin.Counts.Times;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>What each part of a table means.</summary>
internal sealed record TableLayout(
    TableSample Table, TimeLayout Time, DateOrder Order, RowFilter Filter, KeyColumns Keys, CountColumns Counts);

/// <summary>
/// One pass over the counts of a table, a cell at a time. It steps over titles, repeated headers and summary rows.
/// </summary>
internal sealed class TableScanner(ReadContext context, TableLayout layout, SeriesIndex index) : IDisposable
{
    private readonly RowTimes times = new(context, layout.Time, layout.Order);
    private readonly List<Column> counts = layout.Counts.Columns;
    private readonly HashSet<int> countIndexes = [.. layout.Counts.Columns.Select(column => column.Index)];

    private readonly List<Column> named =
        [.. layout.Keys.All.Concat(layout.Counts.Columns).Union(layout.Time.Columns).Where(column => column.Name.Length > 0)];

    /// <summary>No counts have come since the last header or title.</summary>
    private bool inHeading = true;

    /// <summary>A line of text since the last counts, which may name the next block's site.</summary>
    private string? title;

    private int rowsAbove = layout.Table.Titles.Count + 1;
    private int position = layout.Counts.Columns.Count;
    private WrittenTime rowTime;
    private Series[] rowSeries = [];

    public RowReader Row { get; } = Open(context, layout);

    public Column Column => counts[position];

    public Series Series => rowSeries[rowSeries.Length == 1 ? 0 : position];

    public WrittenTime Time =>
        layout.Counts.Are == ColumnsAre.Intervals ? times.InColumn(rowTime, layout.Time.Intervals[position], Row) : rowTime;

    public long Rows { get; private set; }

    public long RowsFiltered { get; private set; }

    public long SummaryRows { get; private set; }

    private bool RowsHaveTimes => layout.Time.Stamps is not null || layout.Time.DateParts is not null;

    public bool Next()
    {
        if (++position < counts.Count)
            return true;
        position = 0;
        while (Row.Read())
        {
            if (rowsAbove > 0)
                rowsAbove--;
            else if (TakeRow())
                return true;
        }
        return false;
    }

    public void Dispose() => Row.Dispose();

    private static RowReader Open(ReadContext context, TableLayout layout)
    {
        var sparse = layout.Keys.All.Where(column => column.HeadsGroups).OrderBy(column => column.Index).ToList();
        if (sparse.Count == 0 || layout.Keys.Site.Intersect(sparse).FirstOrDefault() is null)
            return layout.Table.Open();
        context.Report.Assume("value_from_above", $"A blank cell in {Column.Quote(sparse)} has the value above it.");
        return new FilledRows(layout.Table.Open(), [.. sparse.Select(column => column.Index)]);
    }

    private bool TakeRow()
    {
        var isTimed = times.TryRead(Row, out rowTime);
        if ((!isTimed || !RowsHaveTimes) && TakeText())
            return false;
        (inHeading, title) = (false, null);
        if (!layout.Filter.Passes(Row))
        {
            RowsFiltered++;
            return false;
        }
        if (Row.Count > layout.Table.HeaderWidth && Row.Separator is { } separator)
        {
            throw context.Fault(
                Row.Place,
                $"the row has {Row.Count} cells, and the header {layout.Table.HeaderWidth}. "
                + $"Put quotes around any value that holds {UserText.Quote([separator])}, or name every column.");
        }
        if (!isTimed || layout.Keys.Site is [var site, ..] && Row[site.Index].IsEmpty)
        {
            Reject(isTimed);
            return false;
        }
        rowSeries = index.Of(Row);
        Rows++;
        return true;
    }

    /// <summary>Deals with the row if it is a title, a note or the header again, rather than counts.</summary>
    private bool TakeText()
    {
        var cells = Row.ToArray();
        bool IsHeader(int at) =>
            at < layout.Table.HeaderWidth && cells[at].Equals(layout.Table.Columns[at].Name, StringComparison.OrdinalIgnoreCase);
        var inCounts = Enumerable.Range(0, cells.Length).Where(countIndexes.Contains).ToList();
        var repeatsHeader = inCounts.Count == counts.Count && inCounts.TrueForAll(IsHeader);
        if (!repeatsHeader && inCounts.Exists(at => NumberText.IsNumber(cells[at])))
            return false;
        if (cells.Length >= named.Count
            && cells.ToHashSet(StringComparer.OrdinalIgnoreCase).IsSupersetOf(named.Select(column => column.Name))
            && named.Find(column => column.Index >= cells.Length || !IsHeader(column.Index)) is { } moved)
        {
            throw context.Fault(
                Row.Place, $"a second header puts {moved.Quoted} in another column. Load each table as a file of its own.");
        }
        if (repeatsHeader && title is not null && layout.Keys.Site.Count == 0)
        {
            context.Report.Warn(
                "block_merged",
                $"The block under {UserText.Quote(title)} is read as the same site as the rows above. "
                + "If it is not, split the file.");
        }
        if (repeatsHeader || times.TakeTitle(Row))
            return inHeading = true;
        if (!layout.Table.Titles.Exists(top => top.SequenceEqual(cells)))
            title ??= string.Join(' ', cells.Take(10));
        if (cells[0].StartsWith('#'))
            return true;

        // In a table of nothing but sites and counts, a site's name alone is a row of missing values.
        if (RowsHaveTimes && !inHeading && cells.Any(cell => cell.Any(char.IsAsciiDigit)))
            context.Report.PutAside(
                Row.Place, $"{UserText.Quote(string.Join(' ', cells.Take(10)))} has neither a time nor a count");
        return RowsHaveTimes;
    }

    private void Reject(bool isTimed)
    {
        static bool NamesASummary(string label) => Vocabulary.Words(label)
            .Any(word => Vocabulary.Total.Contains(word) || word is "average" or "mean" or "peak" or "max" or "min");
        var cell = isTimed ? "" : Row[times.Unread].ToString();
        var isRange = layout.Time.Stamps?.TryParse(cell, out var stamp) == true && stamp.EndTime is not null;
        if (isRange || NamesASummary(cell) || (cell.Length == 0 && Row.ToArray().Any(NamesASummary)))
        {
            SummaryRows++;
        }
        else if (cell.Length == 0 || Row[0] is ['#', ..])
        {
            context.Report.PutAside(Row.Place, $"the row has no {(isTimed ? "site" : "time")}");
        }
        else
        {
            throw context.Fault(
                Row.Place,
                $"{UserText.Quote(cell)} in {layout.Table.Columns[times.Unread].Quoted} is not a date or a time like the others. "
                + "Correct it.");
        }
    }
}
