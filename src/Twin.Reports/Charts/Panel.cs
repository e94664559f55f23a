using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Twin.Reports.Charts;

/// <summary>One pair of axes and what is drawn on them, first layer lowest. It can be drawn at any size, on any canvas.</summary>
/// <param name="summary">What it shows, for a reader who cannot see it.</param>
public sealed class Panel(string? title, string summary, Scale across, Scale up)
{
    private const double FontSize = 12;

    private readonly List<Layer> layers = [];

    public string? Title => title;

    public string Summary => summary;

    /// <summary>Markers first, as the key lists them.</summary>
    public IEnumerable<Symbol> Symbols =>
        layers.Select(layer => layer.Symbol).Where(symbol => symbol.Label.Length > 0).OrderBy(symbol => symbol is not Marker);

    public bool IsCrowded => MarkerCount > 20;

    private int MarkerCount => layers.Where(layer => layer.Symbol is Marker).Sum(layer => layer.Points.Count);

    /// <param name="points">
    /// For a band or an error bar, the lower and the upper end of each place in turn. A divider has no use for their heights.
    /// </param>
    public Panel Add(Symbol symbol, IEnumerable<DataPoint> points)
    {
        if (points.ToList() is { Count: > 0 } some)
            layers.Add(new Layer(symbol, some));
        return this;
    }

    public void Draw(IRenderContext canvas, OxySize size)
    {
        var points = layers.Where(layer => layer.Symbol is not Divider).SelectMany(layer => layer.Points).ToList();
        var vertical = up.Over(points.Select(point => point.Y), (size.Height - 66) / 27);
        (vertical.Position, vertical.TickStyle, vertical.AxisTickToLabelDistance) = (AxisPosition.Left, TickStyle.None, 8);
        (vertical.MajorGridlineStyle, vertical.MajorGridlineColor) = (LineStyle.Solid, Palette.Rule);
        vertical.Layer = AxisLayer.BelowSeries;
        var left = 12 + new[] { vertical.Minimum, vertical.Maximum }
            .Max(value => canvas.MeasureText(vertical.LabelFormatter(value), null, FontSize).Width);

        // A level line reaches from edge to edge, so only the markers set this range.
        var placed = layers.Where(layer => layer.Symbol is Marker).SelectMany(layer => layer.Points);
        var horizontal = across.Over(placed.Select(point => point.X), (size.Width - left - 26) / 48);
        (horizontal.Position, horizontal.Title, horizontal.MajorTickSize) = (AxisPosition.Bottom, across.Title, 4);
        (horizontal.AxislineStyle, horizontal.AxislineColor, horizontal.ClipTitle) = (LineStyle.Solid, Palette.Muted, false);

        var right = across.Kind switch { ScaleKind.Trials => 10, ScaleKind.Dates => 38, _ => 24 };
        var model = new PlotModel
        {
            DefaultFontSize = FontSize,
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(left, 28, right, 44),
            PlotAreaBorderThickness = new OxyThickness(0),
            Axes = { vertical, horizontal },
        };
        var shrink = Math.Clamp((size.Width - left - right) / Math.Max(1, MarkerCount) / 11, 0.5, 1);
        foreach (var layer in layers)
            model.Series.Add(SeriesOf(layer, shrink, horizontal, vertical));
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(canvas, new OxyRect(0, 0, size.Width, size.Height));

        // The unit stands level above the axis, where it reads more easily than turned on its side.
        canvas.DrawText(new ScreenPoint(1, 2), up.Title, Palette.Muted, null, FontSize);
    }

    private static Series SeriesOf(Layer layer, double shrink, Axis across, Axis up)
    {
        var points = layer.Points.ConvertAll(
            point => new DataPoint(Math.Clamp(point.X, across.Minimum, across.Maximum), point.Y));
        switch (layer.Symbol)
        {
            case Marker marker:
                var scatter = new ScatterSeries
                {
                    MarkerType = marker.Shape,
                    MarkerSize = marker.Size * shrink,
                    MarkerFill = marker.Fill,
                    MarkerStroke = marker.Colour,
                    MarkerStrokeThickness = marker.Thickness,
                };
                scatter.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
                return scatter;
            case ErrorBar errorBar:
                var bars = new ScatterErrorSeries
                {
                    MarkerType = MarkerType.None,
                    ErrorBarColor = errorBar.Colour,
                    ErrorBarStopWidth = 3 * shrink,
                };

                // OxyPlot's error is the whole length of the bar.
                bars.Points.AddRange(points.Chunk(2).Select(ends =>
                    new ScatterErrorPoint(ends[0].X, (ends[0].Y + ends[1].Y) / 2, 0, ends[1].Y - ends[0].Y)));
                return bars;
            case Band band:
                var area = new AreaSeries
                {
                    Fill = band.Colour,
                    Color = OxyColors.Transparent,
                    StrokeThickness = 0,
                    MinimumSegmentLength = 0,
                };
                area.Points.AddRange(points.Where((_, at) => at % 2 == 0));
                area.Points2.AddRange(points.Where((_, at) => at % 2 == 1));
                return area;
            case Divider divider:
                var uprights = new LineSeries
                {
                    Color = divider.Colour,
                    LineStyle = Divider.Style,
                    StrokeThickness = Stroke.Thickness,
                };
                uprights.Points.AddRange(points.SelectMany(
                    point => new DataPoint[] { new(point.X, up.Minimum), new(point.X, up.Maximum), DataPoint.Undefined }));
                return uprights;
            default:
                var line = new LineSeries
                {
                    Color = layer.Symbol.Colour,
                    LineStyle = ((Stroke)layer.Symbol).Style,
                    StrokeThickness = Stroke.Thickness,
                    MinimumSegmentLength = 0,
                };
                line.Points.AddRange(points);
                return line;
        }
    }

    private sealed record Layer(Symbol Symbol, List<DataPoint> Points);
}
