using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Twin.Reports.Rendering.Pdf;

/// <summary>A4 pages and the place that writing has reached. Lengths are in points, from the top left corner.</summary>
internal sealed class PageFlow(PdfDocument document) : IDisposable
{
    public const double PageWidth = 595;
    public const double PageHeight = 842;
    public const double Left = 54;
    public const double Width = PageWidth - 2 * Left;
    public const double Top = 62;
    public const double Bottom = PageHeight - 60;

    private readonly List<XGraphics> pages = [];

    public Typesetter Type { get; } = new();

    /// <summary>All stay open, since page numbers are known only at the end.</summary>
    public IReadOnlyList<XGraphics> Pages => pages;

    public XGraphics Page => pages[^1];

    public double Y { get; set; }

    /// <summary>Runs once the next block has found its page, to draw a heading that must not be left behind.</summary>
    public (double Height, Action Draw)? Pending { get; set; }

    public void NewPage()
    {
        var page = document.AddPage();
        page.Size = PdfSharp.PageSize.A4;
        pages.Add(XGraphics.FromPdfPage(page));
        Y = Top;
    }

    /// <summary>Turns the page unless that much fits on it, under any pending heading.</summary>
    public void Need(double height)
    {
        var pending = Pending;
        Pending = null;
        if (Y + height + (pending?.Height ?? 0) > Bottom && Y > Top)
            NewPage();
        pending?.Draw();
    }

    public void Gap(double height) => Y += Y > Top ? height : 0;

    public double HeightOf(string text, TextStyle style, double width = Width) =>
        Type.Wrap(text, style, width).Count * style.Leading;

    /// <summary>Flows over pages, and leaves no line alone on either side of a turn.</summary>
    public void Write(string text, TextStyle style, double indent = 0, string marker = "")
    {
        var lines = Type.Wrap(text, style, Width - indent);
        foreach (var (at, line) in lines.Index())
        {
            var keptTogether = at switch
            {
                0 when lines.Count <= 3 => lines.Count,
                _ when at == 0 || at == lines.Count - 2 => 2,
                _ => 1,
            };
            Need(style.Leading * keptTogether);
            Line(at == 0 ? marker : "", style, Left + 2, Y);
            Line(line, style, Left + indent, Y);
            Y += style.Leading;
        }
    }

    /// <summary>One line whose box starts at <paramref name="top"/>. It does not move the flow on.</summary>
    public void Line(string text, TextStyle style, double x, double top, double anchor = 0) =>
        Type.Draw(Page, text, style, x, top + style.Leading / 2 + 0.36 * style.Size, anchor);

    public void Fill(OxyColor colour, double x, double y, double width, double height) =>
        Page.DrawRectangle(new XSolidBrush(Typesetter.Colour(colour)), x, y, width, height);

    public void Rule(OxyColor colour, double thickness) => Fill(colour, Left, Y - thickness / 2, Width, thickness);

    public void Dispose()
    {
        pages.ForEach(page => page.Dispose());
        Type.Dispose();
    }
}
