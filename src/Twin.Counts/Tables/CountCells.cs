using Twin.Counts.Rows;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>Turns a count's cell into vehicles, or into a missing value if it is blank or its row is flagged.</summary>
internal sealed class CountCells
{
    private static readonly HashSet<string> ValidWords = Vocabulary.Set("valid validity ok");
    private static readonly HashSet<string> FaultWords = Vocabulary.Set("error fault faulty flag flagged invalid missing");
    private static readonly HashSet<string> StatusWords = Vocabulary.Set("status quality qc");
    private static readonly HashSet<string> Qualifiers = Vocabulary.Set("is has data detector sensor count reading quality qc");
    private static readonly HashSet<string> Yes = Vocabulary.Set("true yes y 1 x *");
    private static readonly HashSet<string> No = Vocabulary.Set("false no n 0");

    private static readonly HashSet<string> Good = Vocabulary.Set("ok good valid true false yes no y n 0 1");

    private static readonly HashSet<string> Bad = Vocabulary.Set(
        "invalid error err fault faulty bad missing fail failed failure offline down suspect rejected flagged");

    private readonly ReadContext context;
    private readonly TableSample table;
    private readonly (int Index, HashSet<string> AlsoBad)[] flags;
    private bool sawPoint, sawComma;
    private DecimalMark mark;

    public CountCells(ReadContext context, TableSample table, IEnumerable<Column> unused)
    {
        (this.context, this.table) = (context, table);
        var columns = unused.Where(column => column.IsJust(ValidWords, Qualifiers) || column.IsJust(FaultWords, Qualifiers)
            || column.IsJust(StatusWords, Qualifiers)).ToList();
        flags = [.. columns.Select(column => (column.Index, column.Has(ValidWords) ? No : column.Has(FaultWords) ? Yes : []))];
        foreach (var (column, (_, alsoBad)) in columns.Zip(flags))
        {
            var counted = column.Cells.Where(cell => cell.Length > 0 && !Bad.Contains(cell) && !alsoBad.Contains(cell)).Distinct()
                .ToList();
            context.Report.Assume($"A row that {column.Quoted} flags as faulty is missing.");
            if (!counted.TrueForAll(Good.Contains))
            {
                context.Report.Warn(
                    $"Rows are counted where {column.Quoted} is {Column.List(counted.Select(value => UserText.Quote(value)))}. "
                    + "To keep only some of these, add --where.");
            }
        }
    }

    /// <summary>Notes any decimal mark that the cell proves. Every cell must be seen before <see cref="Settle"/>.</summary>
    public void See(RowReader row, int column)
    {
        var proven = NumberText.MarkOf(row[column]);
        if (proven != DecimalMark.Unknown && !row.IsTypedNumber(column))
            (sawPoint, sawComma) = (sawPoint || proven == DecimalMark.Point, sawComma || proven == DecimalMark.Comma);
    }

    public void Settle()
    {
        if (!sawPoint && !sawComma)
        {
            // Programs that write commas between cells write decimal points; other files may show their mark in other columns.
            var marks = table.Columns
                .Where(column => table.Separator is not null && column.IsNumeric && !column.Has(Vocabulary.Time))
                .SelectMany(column => column.Cells).Select(cell => NumberText.MarkOf(cell)).ToHashSet();
            (sawPoint, sawComma) =
                (table.Separator == ',' || marks.Contains(DecimalMark.Point), marks.Contains(DecimalMark.Comma));
        }
        mark = context.Options.DecimalComma is { } comma ? (comma ? DecimalMark.Comma : DecimalMark.Point)
            : sawPoint == sawComma ? DecimalMark.Unknown
            : sawPoint ? DecimalMark.Point
            : DecimalMark.Comma;
        if (mark == DecimalMark.Comma)
            context.Report.Assume("Numbers have a decimal comma.");
    }

    public double? Read(RowReader row, Column column)
    {
        foreach (var (index, alsoBad) in flags)
        {
            if (Bad.GetAlternateLookup<ReadOnlySpan<char>>().Contains(row[index])
                || alsoBad.GetAlternateLookup<ReadOnlySpan<char>>().Contains(row[index]))
            {
                return null;
            }
        }
        var cell = row[column.Index];
        if (NumberText.TryParse(cell, row.IsTypedNumber(column.Index) ? DecimalMark.Point : mark, out var count))
            return count;
        if (Vocabulary.IsMissing(cell))
            return null;
        throw context.Fault(row.Place, $"{UserText.Quote(cell)} in {column.Quoted} " + (NumberText.IsNumber(cell)
            ? "could have a decimal mark or a thousands separator. Add --decimal-comma or --decimal-point."
            : "is not a count. Correct it, or leave it blank if it is not known."));
    }
}
