using Twin.Reports.Charts;

namespace Twin.Reports.Model;

/// <param name="Id">Its anchor in HTML and its name in JSON.</param>
internal sealed record Chapter(string Id, string Title, IReadOnlyList<Block> Blocks)
{
    public IEnumerable<Block> Printed => Blocks.Select(block => block is Table table ? table.OnPage() : block).OfType<Block>();

    public IEnumerable<Table> Data => Blocks.OfType<Table>().Select(table => table.AsData());

    /// <summary>Its words, for the formats that keep tables apart and have no charts.</summary>
    public IEnumerable<Paragraph> Text => Printed.SelectMany(block => block switch
    {
        Paragraph paragraph => [paragraph],
        Bullets bullets => bullets.Items.Select(item => new Paragraph(item)),
        Verbatim verbatim => [new Paragraph(verbatim.Text)],
        _ => [],
    });

    /// <summary>Leaves out the nulls, which stand for blocks that this campaign has no use for.</summary>
    public static Chapter Of(string id, string title, params IEnumerable<Block?> blocks) =>
        new(id, title, [.. blocks.OfType<Block>()]);

    /// <summary>Numbers the chapters after the first, and the tables and figures that are printed in them.</summary>
    public static List<Chapter> Numbered(List<Chapter> chapters)
    {
        var (tables, figures) = (0, 0);
        return [chapters[0], .. chapters.Skip(1).Select((chapter, at) => new Chapter(chapter.Id, $"{at + 1}. {chapter.Title}",
        [
            .. chapter.Blocks.Select(block => block switch
            {
                Table { IsPrinted: true, Rows.Count: > 0 } table => table with { Number = ++tables },
                Figure figure => figure with { Number = ++figures },
                _ => block,
            }),
        ]))];
    }
}

internal abstract record Block;

internal enum ParagraphStyle
{
    Plain,

    /// <summary>The report's finding, in large type.</summary>
    Lead,
    Heading,
    Note,
    Alert,
}

internal sealed record Paragraph(string Text, ParagraphStyle Style = ParagraphStyle.Plain) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Text to be copied exactly, line for line.</summary>
internal sealed record Verbatim(string Text) : Block
{
    public string[] Lines => Text.TrimEnd('\n').Split('\n');
}

internal sealed record Tile(string Label, string Value, string Detail);

/// <summary>Key figures side by side. They repeat a table, so the data formats leave them out.</summary>
internal sealed record Tiles(IReadOnlyList<Tile> Items) : Block;

/// <param name="Number">Zero on the first page, where a figure repeats a later one.</param>
internal sealed record Figure(Chart Chart, int Number = 0) : Block
{
    public string Caption => Number == 0 ? Chart.Title : $"Figure {Number}. {Chart.Title}";

    public static Figure? Of(Chart? chart) => chart is null ? null : new Figure(chart);
}
