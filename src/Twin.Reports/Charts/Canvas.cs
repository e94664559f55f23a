using OxyPlot;

namespace Twin.Reports.Charts;

/// <summary>What the SVG and PDF canvases share. Nothing is clipped, since a panel's axes cover all that it draws.</summary>
internal abstract class Canvas : RenderContextBase
{
    private int clips;

    protected Canvas() => RendersToScreen = false;

    public override int ClipCount => clips;

    public override void PushClip(OxyRect clippingRectangle) => clips++;

    public override void PopClip() => clips--;

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin)
    {
        if (points.Count > 1 && stroke.IsVisible() && thickness > 0)
            Line(points, stroke, thickness, dashArray);
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize)
    {
        var drop = verticalAlignment switch { VerticalAlignment.Top => 0.95, VerticalAlignment.Middle => 0.35, _ => -0.25 };
        Text(new ScreenPoint(p.X, p.Y + drop * fontSize), text, fill, fontSize, horizontalAlignment);
    }

    /// <summary>A generous estimate that holds for any common sans-serif face, since a browser chooses its own.</summary>
    public override OxySize MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(fontSize * text.Sum(letter => letter is '.' or ',' or ' ' ? 0.32 : 0.64), 1.2 * fontSize);

    /// <param name="dashes">In multiples of the thickness.</param>
    protected abstract void Line(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes);

    protected abstract void Text(ScreenPoint baseline, string text, OxyColor colour, double size, HorizontalAlignment alignment);
}
