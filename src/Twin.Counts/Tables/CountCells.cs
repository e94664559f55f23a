using Twin.Counts.Rows;
using Twin.Counts.Sources;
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

    private DecimalMark MarkSeen => (sawPoint, sawComma) switch
    {
        (true, false) => DecimalMark.Point,
        (false, true) => DecimalMark.Comma,
        _ => DecimalMark.Unknown,
    };

    /// <summary>Notes any decimal mark that the cell proves. Every cell must be seen before <see cref="Settle"/>.</summary>
    public void See(RowReader row, int column)
    {
        if (!row[column].ContainsAny('.', ',') || row.IsTypedNumber(column))
            return;
        var proven = NumberText.MarkOf(row[column]);
        (sawPoint, sawComma) = (sawPoint || proven == DecimalMark.Point, sawComma || proven == DecimalMark.Comma);
        if (proven != DecimalMark.Unknown || !NumberText.IsNumber(row[column]))
            return;
        if (row[column].Contains('.'))
            unprovenPoint ??= row[column].ToString();
        else
            unprovenComma ??= row[column].ToString();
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
            var fraction = MarkSeen switch
            {
                DecimalMark.Point => unprovenPoint,
                DecimalMark.Comma => unprovenComma,
                _ => null,
            };
            if (fraction is not null && table.Separator != ',')
            {
                sawPoint = sawComma = false;
            }
            else if (fraction is not null && context.Options.DecimalComma is null)
            {
                context.Report.Warn("read_as_fraction", $"{UserText.Quote(fraction)} is read as a fraction.",
                    Remedy.Give("If points group thousands", Parameter.DecimalComma));
            }
        }
        mark = context.Options.DecimalComma switch
        {
            true => DecimalMark.Comma,
            false => DecimalMark.Point,
            null => MarkSeen,
        };
        if (mark == DecimalMark.Comma)
            context.Report.Assume("decimal_comma", "Numbers have a decimal comma.", Parameter.DecimalPoint);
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
        var value = $"{UserText.Quote(cell)} in {column.Quoted}";
        if (!NumberText.IsNumber(cell))
            throw context.Fault(row.Place, $"{value} is not a count. Correct it, or leave it blank if it is not known.");
        throw context.Fault(row.Place, new Notice(
            "ambiguous_decimal_mark", $"{value} could have a decimal mark or a thousands separator.",
            Remedy.Give("If points group thousands", Parameter.DecimalComma),
            Remedy.Give("If commas group thousands", Parameter.DecimalPoint)));
    }
}
