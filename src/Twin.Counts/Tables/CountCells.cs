using Twin.Counts.Rows;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>Turns a count's cell into vehicles, or into a missing value if it is blank or its row is flagged.</summary>
internal sealed class CountCells
{
    private readonly ReadContext context;
    private readonly TableSample table;
    private readonly FlagColumn[] flags;
    private bool sawPoint, sawComma;
    private string? unprovenPoint, unprovenComma;
    private DecimalMark mark;

    public CountCells(ReadContext context, TableSample table, IEnumerable<Column> unused)
    {
        (this.context, this.table) = (context, table);
        flags = [.. unused.Where(FlagColumn.NamesAFlag).Select(column => new FlagColumn(column, context.Report))];
    }

    /// <summary>Notes any decimal mark that the cell proves. Every cell must be seen before <see cref="Settle"/>.</summary>
    public void See(RowReader row, int column)
    {
        if (!row[column].ContainsAny('.', ',') || row.IsTypedNumber(column))
            return;
        var proven = NumberText.MarkOf(row[column]);
        (sawPoint, sawComma) = (sawPoint || proven == DecimalMark.Point, sawComma || proven == DecimalMark.Comma);
        if (proven == DecimalMark.Unknown && NumberText.IsNumber(row[column]))
            _ = row[column].Contains('.') ? unprovenPoint ??= row[column].ToString() : unprovenComma ??= row[column].ToString();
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

            // Counts are seldom fractions, so a latitude of 52.52 does not prove that 1.234 vehicles are a little over one.
            var fraction = sawPoint == sawComma ? null : sawPoint ? unprovenPoint : unprovenComma;
            if (fraction is not null && table.Separator != ',')
                sawPoint = sawComma = false;
            else if (fraction is not null && context.Options.DecimalComma is null)
                context.Report.Warn(
                    $"{UserText.Quote(fraction)} is read as a fraction. If points group thousands, add --decimal-comma.");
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
        foreach (var flag in flags)
        {
            if (flag.IsRaised(row))
                return null;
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
