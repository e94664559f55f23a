using Twin.Reports.Charts;
using Twin.Reports.Model;

namespace Twin.Reports.Rendering.Pdf;

internal static class PdfBlocks
{
    private const double Inset = 9;

    private static readonly TextStyle Heading = new(11, Palette.Ink, IsBold: true);

    public static void Draw(this PageFlow flow, Block block)
    {
        switch (block)
        {
            case Paragraph { Style: ParagraphStyle.Heading } heading:
                flow.Hold(Heading.Leading + 9, () =>
                {
                    flow.Gap(6);
                    flow.Write(heading.Text, Heading);
                    flow.Gap(3);
                });
                return;
            case Paragraph { Style: ParagraphStyle.Lead } lead:
                flow.Write(lead.Text, new TextStyle(15, Palette.Ink, IsBold: true));
                flow.Gap(4);
                break;
            case Paragraph { Style: ParagraphStyle.Alert } alert:
                flow.Write(alert.Text, new TextStyle(11, Palette.Orange, IsBold: true));
                break;
            case Paragraph { Style: ParagraphStyle.Note } note:
                flow.Write(note.Text, TextStyle.Note with { Size = 8.5 });
                break;
            case Paragraph paragraph:
                flow.Write(paragraph.Text, TextStyle.Body);
                break;
            case Bullets bullets:
                foreach (var item in bullets.Items)
                {
                    flow.Write(item, TextStyle.Body, indent: 13, marker: "•");
                    flow.Gap(2.5);
                }
                break;
            case Verbatim verbatim:
                flow.Draw(verbatim);
                break;
            case Tiles tiles:
                flow.Draw(tiles);
                break;
            case Figure figure:
                if (figure.Number > 0)
                    flow.Hold(5, () => flow.Gap(5));
                new PdfFigure(flow, figure).Draw();
                flow.Gap(5);
                break;
            default:
                flow.Hold(5, () => flow.Gap(5));
                new PdfTable(flow, (Table)block).Draw();
                flow.Gap(5);
                break;
        }
        flow.Gap(7);
    }

    /// <summary>Keeps a heading back until what follows it has found its page.</summary>
    public static void Hold(this PageFlow flow, double height, Action draw) =>
        flow.Pending = flow.Pending is { } earlier ? (earlier.Height + height, earlier.Draw + draw) : (height, draw);

    /// <summary>The type shrinks before a line wraps, since a wrapped line could not be copied as it is.</summary>
    private static void Draw(this PageFlow flow, Verbatim verbatim)
    {
        const double Room = PageFlow.Width - 2 * Inset;
        var style = verbatim.Lines.Select(line => flow.Type.Fit(line, new TextStyle(8.5, Palette.Ink), Room, 5))
            .MinBy(fit => fit.Size)!;
        var lines = verbatim.Lines.SelectMany(line => flow.Type.Wrap(line, style, Room)).ToList();
        var height = lines.Count * style.Leading + 12;
        flow.Need(height);
        flow.Fill(Palette.Wash, PageFlow.Left, flow.Y, PageFlow.Width, height);
        foreach (var (at, line) in lines.Index())
            flow.Line(line, style, PageFlow.Left + Inset, flow.Y + 6 + at * style.Leading);
        flow.Y += height;
    }

    private static void Draw(this PageFlow flow, Tiles tiles)
    {
        const double Gutter = 10;
        var width = (PageFlow.Width + Gutter) / tiles.Items.Count - Gutter;
        var room = width - 2 * Inset;
        var large = tiles.Items.Select(
            tile => flow.Type.Fit(tile.Value, new TextStyle(21, Palette.Blue, IsBold: true), room, 12)).MinBy(fit => fit.Size)!;
        var contents = tiles.Items.Select(tile =>
            new[] { (Text: tile.Label, Style: TextStyle.Caption with { Size = 9 }), (Text: tile.Value, Style: large),
                (Text: tile.Detail, Style: TextStyle.Note) }
                .SelectMany(part => flow.Type.Wrap(part.Text, part.Style, room).Select(line => (Text: line, part.Style)))
                    .ToList()).ToList();
        var height = contents.Max(lines => lines.Sum(line => line.Style.Leading)) + 2 * Inset;
        flow.Need(height);
        foreach (var (at, lines) in contents.Index())
        {
            var (left, top) = (PageFlow.Left + at * (width + Gutter), flow.Y + Inset);
            flow.Fill(Palette.Wash, left, flow.Y, width, height);
            flow.Fill(Palette.Blue, left, flow.Y, width, 2);
            foreach (var (text, style) in lines)
            {
                flow.Line(text, style, left + Inset, top);
                top += style.Leading;
            }
        }
        flow.Y += height + 6;
    }
}
