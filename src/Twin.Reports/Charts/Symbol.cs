using OxyPlot;

namespace Twin.Reports.Charts;

/// <summary>How one kind of thing is drawn, and its line in the key. Kinds differ in shape, never in colour alone.</summary>
public abstract record Symbol(string Label, OxyColor Colour)
{
    public static readonly OxySize KeySize = new(24, 14);

    protected const EdgeRenderingMode Edges = EdgeRenderingMode.PreferGeometricAccuracy;

    public abstract void DrawKey(IRenderContext canvas);
}

internal sealed record Marker(string Label, OxyColor Colour, MarkerType Shape, bool IsHollow = false, double Size = 3.4)
    : Symbol(Label, Colour)
{
    public OxyColor Fill => IsHollow ? OxyColors.White : Colour;

    public double Thickness => this switch { { Shape: MarkerType.Cross } => 2, { IsHollow: true } => 1.4, _ => 0.5 };

    public override void DrawKey(IRenderContext canvas) =>
        canvas.DrawMarker(new ScreenPoint(12, 7), Shape, null, Size, Fill, Colour, Thickness, Edges);
}

/// <param name="Label">Empty for a line that only joins points, which the key leaves out.</param>
internal sealed record Stroke(string Label, OxyColor Colour, LineStyle Style = LineStyle.Solid) : Symbol(Label, Colour)
{
    public const double Thickness = 1.5;

    public override void DrawKey(IRenderContext canvas) =>
        canvas.DrawLine([new ScreenPoint(1, 7), new ScreenPoint(23, 7)], Colour, Thickness, Edges, Style.GetDashArray());
}

/// <summary>An upright line across the whole panel.</summary>
public sealed record Divider(string Label, OxyColor Colour) : Symbol(Label, Colour)
{
    public const LineStyle Style = LineStyle.Dot;

    public override void DrawKey(IRenderContext canvas) =>
        canvas.DrawLine([new ScreenPoint(12, 1), new ScreenPoint(12, 13)], Colour, Stroke.Thickness, Edges, Style.GetDashArray());
}

internal sealed record Band(string Label, OxyColor Colour) : Symbol(Label, Colour)
{
    public override void DrawKey(IRenderContext canvas) =>
        canvas.DrawRectangle(new OxyRect(1, 1, 22, 12), Colour, OxyColors.Undefined, 0, Edges);
}

internal sealed record ErrorBar(string Label, OxyColor Colour) : Symbol(Label, Colour)
{
    public override void DrawKey(IRenderContext canvas) => canvas.DrawLineSegments(
        [new(12, 1), new(12, 13), new(9, 1), new(15, 1), new(9, 13), new(15, 13)], Colour, 1, Edges, null, LineJoin.Miter);
}
