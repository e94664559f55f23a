using Twin.Counts.Rows;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>What each part of a table means.</summary>
internal sealed record TableLayout(
    TableSample Table, TimeLayout Time, Times.DateOrder Order, RowFilter Filter, KeyColumns Keys, CountColumns Counts);

/// <summary>One pass over the counts of a table, a cell at a time. It steps over titles, repeated headers and summary rows.</summary>
internal sealed class TableScanner(ReadContext context, TableLayout layout, SeriesIndex index) : IDisposable
{
    private readonly RowTimes times = new(context, layout.Time, layout.Order);
    private readonly List<Column> counts = layout.Counts.Columns;
    private int rowsAbove = layout.Table.Titles.Count + 1;
    private int position = layout.Counts.Columns.Count;
    private WrittenTime rowTime;
    private Series[] rowSeries = [];

    public RowReader Row { get; } = layout.Table.Open();

    public Column Column => counts[position];

    public Series Series => rowSeries[rowSeries.Length == 1 ? 0 : position];

    public WrittenTime Time => layout.Counts.Are == ColumnsAre.Intervals ? times.InColumn(rowTime, layout.Time.Intervals[position], Row) : rowTime;

    public long Rows { get; private set; }

    public long RowsFiltered { get; private set; }

    public long SummaryRows { get; private set; }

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

    private bool TakeRow()
    {
        var isTimed = times.TryRead(Row, out rowTime);
        var needsNoTime = layout.Time.Stamps is null && layout.Time.DateParts is null;
        if ((!isTimed || needsNoTime) && IsText())
            return false;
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

    /// <summary>Whether the row is a title, a note or the header again, rather than counts.</summary>
    private bool IsText()
    {
        var (hasNumber, headers) = (false, 0);
        foreach (var column in counts)
        {
            hasNumber |= NumberText.IsNumber(Row[column.Index]);
            headers += Row[column.Index].Equals(column.Name, StringComparison.OrdinalIgnoreCase) ? 1 : 0;
        }
        if (hasNumber && headers < counts.Count)
            return false;
        var cells = Row.ToArray();
        var named = layout.Keys.All.Concat(counts).Concat(layout.Time.Columns).Where(column => column.Name.Length > 0).ToList();
        var names = cells.ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (named.TrueForAll(column => names.Contains(column.Name))
            && named.Find(column => !Row[column.Index].Equals(column.Name, StringComparison.OrdinalIgnoreCase)) is { } moved)
        {
            throw context.Fault(Row.Place, $"a second header puts {moved.Quoted} in another column. Load each table as a file of its own.");
        }

        // In a table of nothing but sites and counts, a site's name alone is a row of missing values.
        return times.TakeTitle(Row) || headers > 0 || layout.Time.Stamps is not null || layout.Time.DateParts is not null
            || cells is [['#', ..], ..];
    }

    private void Reject(bool isTimed)
    {
        var cell = isTimed ? "" : Row[times.Unread].ToString();
        var isRange = layout.Time.Stamps?.TryParse(cell, out var stamp) == true && stamp.EndTime is not null;
        var isLabelled = Row.ToArray().Any(label => !NumberText.IsNumber(label) && Vocabulary.Words(label)
            .Any(word => Vocabulary.Total.Contains(word) || word is "average" or "mean" or "peak" or "max" or "min"));
        if (isRange || (isLabelled && (cell.Count(char.IsAsciiDigit) < 4 || cell.Any(char.IsLetter) && Vocabulary.Words(cell).Any(Vocabulary.Total.Contains))))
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
                $"{UserText.Quote(cell)} in {layout.Table.Columns[times.Unread].Quoted} is not a date or a time like the others. Correct it.");
        }
    }
}
