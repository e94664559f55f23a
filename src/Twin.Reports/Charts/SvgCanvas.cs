using System.Globalization;
using System.Text;
using OxyPlot;
using Twin.Reports.Writing;

namespace Twin.Reports.Charts;

/// <summary>
/// Writes presentation attributes only. OxyPlot's own exporter writes style attributes, which a strict policy blocks.
/// </summary>
internal sealed class SvgCanvas : Canvas
{
    private readonly StringBuilder svg = new();

    public static string Draw(OxySize size, string attributes, Action<IRenderContext> draw)
    {
        var canvas = new SvgCanvas();
        draw(canvas);
        return $"<svg viewBox=\"0 0 {N(size.Width)} {N(size.Height)}\" {attributes}>{canvas.svg}</svg>";
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin) => Add($"<polygon points=\"{Points(points)}\"{Paint(fill, stroke, thickness)}/>");

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Add($"<circle cx=\"{N(rect.Center.X)}\" cy=\"{N(rect.Center.Y)}\" "
            + $"r=\"{N(rect.Width / 2)}\"{Paint(fill, stroke, thickness)}/>");

    protected override void Line(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes)
    {
        var pattern = dashes is null
            ? ""
            : $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => N(dash * thickness)))}\"";
        Add($"<polyline points=\"{Points(points)}\"{Paint(OxyColors.Undefined, colour, thickness)}{pattern} "
            + "stroke-linejoin=\"round\"/>");
    }

    protected override void Text(ScreenPoint baseline, string text, OxyColor colour, double size, HorizontalAlignment alignment)
    {
        var anchor = alignment switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Center => "middle", _ => "end" };
        Add($"<text x=\"{N(baseline.X)}\" y=\"{N(baseline.Y)}\" font-size=\"{N(size)}\" text-anchor=\"{anchor}\" "
            + $"fill=\"{Hex(colour)}\">{Escaping.Markup(text)}</text>");
    }

    private void Add(string element) => svg.Append(element);

    private static string Paint(OxyColor fill, OxyColor stroke, double thickness) =>
        $" fill=\"{(fill.IsVisible() ? Hex(fill) : "none")}\""
        + (stroke.IsVisible() && thickness > 0 ? $" stroke=\"{Hex(stroke)}\" stroke-width=\"{N(thickness)}\"" : "");

    private static string Points(IList<ScreenPoint> points) =>
        string.Join(' ', points.Select(point => $"{N(point.X)},{N(point.Y)}"));

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";

    private static string N(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);
}
