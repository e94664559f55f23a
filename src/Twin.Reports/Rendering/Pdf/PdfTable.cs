using Twin.Reports.Charts;
using Twin.Reports.Model;

namespace Twin.Reports.Rendering.Pdf;

/// <summary>
/// A table that wraps its text to the page's width, and repeats its column titles on every page that it reaches.
/// </summary>
internal sealed class PdfTable
{
    private const double Inset = 4;
    private const double Lead = 2.6;

    /// <summary>More room before words that follow a number, which would otherwise run into it.</summary>
    private const double Gutter = 7;

    /// <summary>A word wider than this is broken before it may squeeze the other columns.</summary>
    private const double WidestWord = 92;

    private const int RowsKeptTogether = 10;

    private readonly PageFlow flow;
    private readonly Table table;
    private readonly TextStyle body;
    private readonly TextStyle head;
    private readonly double[] widths;

    public PdfTable(PageFlow flow, Table table)
    {
        (this.flow, this.table) = (flow, table);
        var size = 8.0;
        double[] least;
        do
        {
            (body, head) = (new TextStyle(size, Palette.Ink), new TextStyle(size, Palette.Ink, IsBold: true));
            least = [.. table.Columns.Select((_, at) => LeastWidth(at))];
        }
        while (least.Sum() > PageFlow.Width && (size -= 0.5) >= 6);
        widths = Share(least);
    }

    public void Draw()
    {
        var titles = Wrap(table.Columns.Select(column => column.Title), head);
        var rows = table.Rows.Select(row => Wrap(row.Select(cell => cell.Text), body)).ToList();
        var noteHeight = table.Note is null ? 0 : 4 + flow.HeightOf(table.Note, TextStyle.Note);
        var top = flow.HeightOf(table.Caption, TextStyle.Caption) + 4 + Height(titles);
        var whole = top + rows.Sum(Height) + noteHeight;
        flow.Need(whole < 220 ? whole : top + Math.Min(120, rows.Take(3).Sum(Height)));
        Begin(table.Caption, titles);
        foreach (var (at, row) in rows.Index())
        {
            var group = table.ContinuesGroup(at)
                ? 1
                : 1 + Enumerable.Range(at + 1, RowsKeptTogether).TakeWhile(table.ContinuesGroup).Count();
            var needed = rows.Skip(at).Take(group).Sum(Height) + (at + group >= rows.Count ? noteHeight : 0);
            if (at > 0 && flow.Y + Math.Min(needed, 300) > PageFlow.Bottom)
                Continue(titles);
            else if (at > 0 && !table.ContinuesGroup(at))
                flow.Rule(Palette.Rule, 0.5);
            DrawRow(row, body, () => Continue(titles));
        }
        flow.Rule(Palette.Muted, 0.6);
        if (table.Note is null)
            return;
        flow.Gap(4);
        flow.Write(table.Note, TextStyle.Note);
    }

    private void Continue(List<string>[] titles)
    {
        flow.NewPage();
        Begin($"{table.Caption} (continued)", titles);
    }

    private void Begin(string caption, List<string>[] titles)
    {
        flow.Write(caption, TextStyle.Caption);
        flow.Gap(4);
        flow.Fill(Palette.Wash, PageFlow.Left, flow.Y, PageFlow.Width, Height(titles));
        var depth = titles.Max(lines => lines.Count);
        DrawRow([.. titles.Select(lines => Enumerable.Repeat("", depth - lines.Count).Concat(lines).ToList())], head,
            flow.NewPage);
        flow.Rule(Palette.Ink, 0.6);
    }

    /// <summary>
    /// Cell by cell, so that copied text reads in order. A row that is taller than the page goes on over the turn.
    /// </summary>
    private void DrawRow(List<string>[] cells, TextStyle style, Action turnPage)
    {
        for (int first = 0, depth = cells.Max(lines => lines.Count); first < depth;)
        {
            if (first > 0)
                turnPage();
            var count = Math.Clamp((int)((PageFlow.Bottom - flow.Y) / style.Leading), 1, depth - first);
            var left = PageFlow.Left;
            foreach (var (at, lines) in cells.Index())
            {
                var (x, anchor) = table.Columns[at].IsNumeric ? (left + widths[at] - Inset, 1) : (left + Padding(at) - Inset, 0);
                foreach (var (place, line) in lines.Skip(first).Take(count).Index())
                    flow.Line(line, style, x, flow.Y + Lead + place * style.Leading, anchor);
                left += widths[at];
            }
            flow.Y += count * style.Leading + 2 * Lead;
            first += count;
        }
    }

    private List<string>[] Wrap(IEnumerable<string> texts, TextStyle style) =>
        [.. texts.Select((text, at) => flow.Type.Wrap(text, style, widths[at] - Padding(at)))];

    private double Height(List<string>[] cells) => cells.Max(lines => lines.Count) * body.Leading + 2 * Lead;

    private double Padding(int at) =>
        2 * Inset + (at > 0 && table.Columns[at - 1].IsNumeric && !table.Columns[at].IsNumeric ? Gutter : 0);

    private IEnumerable<string> Texts(int at) => table.Rows.Select(row => row[at].Text).Distinct();

    /// <summary>Numbers and dates never wrap, and words do so at spaces.</summary>
    private double LeastWidth(int at)
    {
        var cells = table.Columns[at].Kind > CellKind.Prose
            ? Texts(at).Max(text => flow.Type.Width(text, body))
            : Math.Min(WidestWord, Texts(at).SelectMany(text => text.Split(' ')).Max(word => flow.Type.Width(word, body)));
        return Padding(at)
            + Math.Max(cells, Math.Min(WidestWord, table.Columns[at].Title.Split(' ').Max(word => flow.Type.Width(word, head))));
    }

    /// <summary>Spare room goes first to text that would wrap, then to titles that would, and then to all alike.</summary>
    private double[] Share(double[] least)
    {
        if (least.Sum() >= PageFlow.Width)
            return [.. least.Select(width => width * PageFlow.Width / least.Sum())];
        Grow(at => table.Columns[at].Kind == CellKind.Prose ? Math.Min(150, Unwrapped(at)) : Math.Min(115, Unwrapped(at)));
        Grow(Unwrapped);
        Grow(at => Padding(at) + flow.Type.Width(table.Columns[at].Title, head));
        Grow(at => least[at] + PageFlow.Width);
        return least;

        double Unwrapped(int at) => Padding(at) + Math.Min(PageFlow.Width, Texts(at).Max(text => flow.Type.Width(text, body)));

        void Grow(Func<int, double> wanted)
        {
            var lacks = least.Select((width, at) => Math.Max(0, wanted(at) - width)).ToArray();
            var share = Math.Clamp((PageFlow.Width - least.Sum()) / Math.Max(lacks.Sum(), 1e-9), 0, 1);
            for (var at = 0; at < least.Length; at++)
                least[at] += share * lacks[at];
        }
    }
}
