using System.Globalization;
using System.Text;
using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using Twin.Reports.Charts;
using Twin.Reports.Writing;

namespace Twin.Reports.Rendering.Pdf;

/// <param name="Size">In points.</param>
internal sealed record TextStyle(double Size, OxyColor Colour, bool IsBold = false)
{
    public static readonly TextStyle Body = new(9.5, Palette.Ink);
    public static readonly TextStyle Note = new(8, Palette.Muted);
    public static readonly TextStyle Caption = new(10, Palette.Ink, IsBold: true);

    public double Leading => Size * (Size > 12 ? 1.25 : 1.42);
}

/// <summary>
/// Measures, wraps and draws text. A character that the typeface lacks is spelt out as its code point, never dropped.
/// </summary>
internal sealed class Typesetter : IDisposable
{
    private readonly Dictionary<(double, bool), XFont> fonts = [];
    private readonly XGraphics ruler = XGraphics.CreateMeasureContext(
        new XSize(1000, 1000), XGraphicsUnit.Point, XPageDirection.Downwards);

    static Typesetter() => GlobalFontSettings.FontResolver = new InterFont();

    public SortedSet<Rune> Missing { get; } = [];

    public static XColor Colour(OxyColor colour) => XColor.FromArgb(colour.R, colour.G, colour.B);

    public double Width(string text, TextStyle style) =>
        text.Length == 0 ? 0 : ruler.MeasureString(Printable(text), Font(style)).Width;

    /// <summary>The style, made smaller if that lets the text fit on one line.</summary>
    public TextStyle Fit(string text, TextStyle style, double width, double leastSize) =>
        style with
        {
            Size = Math.Clamp(
            Math.Floor(10 * style.Size * width / Math.Max(1, Width(text, style))) / 10, leastSize, style.Size)
        };

    /// <summary>
    /// Breaks at spaces, and within a word only where the word is wider than a line, after a hyphen if it has one.
    /// There is always one line at least.
    /// </summary>
    public List<string> Wrap(string text, TextStyle style, double width)
    {
        List<string> lines = [""];
        foreach (var word in Printable(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines[^1].Length > 0 && Fits($"{lines[^1]} {word}"))
            {
                lines[^1] += $" {word}";
                continue;
            }
            if (lines[^1].Length > 0)
                lines.Add("");
            if (Fits(word))
            {
                lines[^1] = word;
                continue;
            }
            for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext();)
            {
                if (lines[^1].Length > 0 && !Fits(lines[^1] + letters.GetTextElement()))
                {
                    var line = lines[^1];
                    var end = line.LastIndexOfAny(['-', '_', '/']) is > 0 and var joint ? joint + 1 : line.Length;
                    lines[^1] = line[..end];
                    lines.Add(line[end..]);
                }
                lines[^1] += letters.GetTextElement();
            }
        }
        return lines;

        bool Fits(string line) => Width(line, style) <= width + 0.01;
    }

    /// <param name="anchor">The share of the text that lies left of <paramref name="x"/>: 0, a half or 1.</param>
    public void Draw(XGraphics page, string text, TextStyle style, double x, double baseline, double anchor = 0)
    {
        if (text.Length > 0)
            page.DrawString(
                Printable(text), Font(style), new XSolidBrush(Colour(style.Colour)), x - anchor * Width(text, style), baseline);
    }

    public void Dispose() => ruler.Dispose();

    private XFont Font(TextStyle style) => fonts.TryGetValue((style.Size, style.IsBold), out var font)
        ? font
        : fonts[(style.Size, style.IsBold)] = new XFont(
            InterFont.Family, style.Size, style.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
            XPdfFontOptions.UnicodeDefault);

    private string Printable(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;
        var printable = new StringBuilder();
        foreach (var rune in Escaping.Visible(text).EnumerateRunes())
        {
            var isMissing = GlyphHelper.GlyphIndexFromCodePoint(rune.Value, Font(TextStyle.Body)) == 0;
            if (isMissing)
                Missing.Add(rune);
            printable.Append(isMissing ? Escaping.CodePoint(rune) : rune.ToString());
        }
        return printable.ToString();
    }
}
