using Twin.Counts.Rows;
using Twin.Files;
using Twin.Pricing.Errors;

namespace Twin.Counts.Tables;

/// <summary>The conditions of <c>--where</c>. A row must meet one condition on each column that has any.</summary>
internal sealed class RowFilter
{
    private readonly (Column Column, string[] Values)[] conditions;

    public RowFilter(IEnumerable<string> where, TableSample table) => conditions =
    [
        .. where.Select(condition => condition.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var value]
                ? (Column: table.Named(name, "--where"), Value: value)
                : throw new InputException($"--where: {UserText.Quote(condition)} is not of the form COLUMN=VALUE."))
            .GroupBy(condition => condition.Column,
                (column, group) => (column, group.Select(condition => condition.Value).ToArray())),
    ];

    public IEnumerable<Column> Columns => conditions.Select(condition => condition.Column);

    public bool Passes(RowReader row)
    {
        foreach (var (column, values) in conditions)
        {
            if (!IsAmong(row[column.Index], values))
                return false;
        }
        return true;
    }

    public bool Passes(int sampleRow) =>
        conditions.All(condition => IsAmong(condition.Column.Cells[sampleRow], condition.Values));

    public string DescribeValues() => string.Join(' ', Columns.Select(column =>
        $"{column.Quoted} starts with the values "
        + $"{Column.List(column.Values.Distinct().Select(value => UserText.Quote(value)))}."));

    private static bool IsAmong(ReadOnlySpan<char> cell, string[] values)
    {
        foreach (var value in values)
        {
            if (cell.Equals(value, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }
}
