namespace Twin.Cli.Output;

/// <param name="Width">The least width; a table that is printed row by row needs it to line up.</param>
internal sealed record Column(string Header, bool AlignRight = false, int Width = 0);

/// <summary>Aligned columns, printed at once or a row at a time.</summary>
internal sealed class TextTable(IReadOnlyList<Column> columns)
{
    private bool started;

    public static void Print(IReadOnlyList<Column> columns, IEnumerable<IReadOnlyList<string>> rows)
    {
        var all = rows.ToList();
        var table = new TextTable(
            [.. columns.Select((column, at) =>
                column with { Width = all.Select(row => Cell(row[at]).Length).DefaultIfEmpty().Max() })]);
        all.ForEach(table.Add);
    }

    /// <summary>Prints the row now, after the header if it is the first.</summary>
    public void Add(IReadOnlyList<string> cells)
    {
        if (!started)
            PrintRow([.. columns.Select(column => column.Header)]);
        started = true;
        PrintRow(cells);
    }

    private static string Cell(string text) => UserText.Printable(text.ReplaceLineEndings(" "));

    private void PrintRow(IReadOnlyList<string> cells) => Terminal.Line(string.Join("  ", columns.Select((column, at) =>
    {
        var width = Math.Max(column.Width, Cell(column.Header).Length);
        return column.AlignRight ? Cell(cells[at]).PadLeft(width) : Cell(cells[at]).PadRight(width);
    })).TrimEnd());
}
