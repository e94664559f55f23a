using Twin.Counts.Rows;
using Twin.Counts.Sources;

namespace Twin.Counts.Tables;

/// <summary>The conditions on a table's rows. A row must meet one condition on each column that has any.</summary>
internal sealed class RowFilter
{
    private readonly (Column Column, string[] Values)[] conditions;

    public RowFilter(IEnumerable<string> where, TableSample table) => conditions =
    [
        .. where.Select(condition => Parse(condition, table))
            .GroupBy(condition => condition.Column,
                (column, group) => (column, group.Select(condition => condition.Value).ToArray())),
    ];

    public IEnumerable<Column> Columns => conditions.Select(condition => condition.Column);

    /// <summary>Offers a condition for each of the first values of these columns.</summary>
    public static Remedy Keep(string purpose, params IEnumerable<Column> columns) => Remedy.Give(purpose, Parameter.Where.OneOf(
        columns.Where(column => column.Name.Length > 0)
            .SelectMany(column =>
                column.Cells.Distinct().Take(CountLimits.ListedItems).Select(cell => $"{column.Name}={cell}"))));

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
        + $"{Prose.List(column.Values.Distinct().Select(value => UserText.Quote(value)), CountLimits.ListedItems)}."));

    private static (Column Column, string Value) Parse(string condition, TableSample table)
    {
        if (condition.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
        {
            throw new InputException(new Notice(
                "bad_condition", $"The condition {UserText.Quote(condition)} is not of the form COLUMN=VALUE.",
                Remedy.Give("Write it with an equals sign", Parameter.Where)));
        }
        return (table.Named(name, Parameter.Where, suffix: $"={value}"), value);
    }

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
