using OxyPlot;
using PdfSharp.Drawing;
using Twin.Reports.Charts;
using Twin.Reports.Model;

namespace Twin.Reports.Rendering.Pdf;

/// <summary>
/// A chart as vectors and real text. Its panels go on over a turn of the page, under the caption and key again.
/// </summary>
internal sealed class PdfFigure(PageFlow flow, Figure figure)
{
    /// <summary>Points for each unit of a chart, which brings its type down to that of the tables.</summary>
    private const double Zoom = 0.64;

    private const double Gutter = 14;
    private const double LeastHeight = 105;

    private static readonly TextStyle PanelTitle = new(8.5, Palette.Ink, IsBold: true);
    private static readonly TextStyle KeyLabel = new(8, Palette.Ink);

    public void Draw()
    {
        var chart = figure.Chart;
        var across = chart.IsWide ? 1 : 2;
        var (width, height) = ((PageFlow.Width - (across - 1) * Gutter) / across, chart.IsWide ? 168.0 : 128);
        var rows = chart.Panels.Chunk(across).ToList();
        var headHeight = flow.HeightOf(figure.Caption, TextStyle.Caption) + flow.HeightOf(chart.Subtitle, TextStyle.Note) + 22;
        var noteHeight = flow.HeightOf(chart.Note, TextStyle.Note);
        if (figure.Number == 0)
        {
            // The first page must stay one page, so its figure takes the room that is left or gives way.
            var titleHeight = flow.HeightOf(chart.Panels[0].Title ?? "", PanelTitle);
            height = Math.Min(height, Math.Floor(PageFlow.Bottom - flow.Y - headHeight - titleHeight - noteHeight));
            if (height < LeastHeight)
                return;
        }
        foreach (var (at, row) in rows.Index())
        {
            var titles = row.Select(panel => panel.Title is null ? [] : flow.Type.Wrap(panel.Title, PanelTitle, width)).ToList();
            var titleHeight = titles.Max(lines => lines.Count) * PanelTitle.Leading;
            var needed = titleHeight + height + (at == rows.Count - 1 ? noteHeight : 0);
            if (at == 0 || flow.Y + needed > PageFlow.Bottom)
            {
                flow.Need(headHeight + needed);
                Head(at == 0 ? figure.Caption : $"{figure.Caption} (continued)");
            }
            foreach (var (place, panel) in row.Index())
            {
                var left = PageFlow.Left + place * (width + Gutter);
                foreach (var (line, text) in titles[place].Index())
                    flow.Line(text, PanelTitle, left, flow.Y + line * PanelTitle.Leading);
                Paint(left, flow.Y + titleHeight, canvas => panel.Draw(canvas, new OxySize(width / Zoom, height / Zoom)));
            }
            flow.Y += titleHeight + height;
        }
        if (chart.Note.Length > 0)
            flow.Write(chart.Note, TextStyle.Note);
    }

    private void Head(string caption)
    {
        flow.Write(caption, TextStyle.Caption);
        flow.Write(figure.Chart.Subtitle, TextStyle.Note);
        flow.Gap(3);
        var x = PageFlow.Left;
        foreach (var symbol in figure.Chart.Key)
        {
            var width = 19 + flow.Type.Width(symbol.Label, KeyLabel);
            if (x + width > PageFlow.Left + PageFlow.Width)
                (x, flow.Y) = (PageFlow.Left, flow.Y + KeyLabel.Leading);
            Paint(x, flow.Y + 1.2, symbol.DrawKey);
            flow.Line(symbol.Label, KeyLabel, x + 19, flow.Y);
            x += width + 12;
        }
        flow.Y += KeyLabel.Leading + 4;
    }

    private void Paint(double x, double y, Action<IRenderContext> draw) => draw(new PdfCanvas(flow, x, y));

    private sealed class PdfCanvas(PageFlow flow, double left, double top) : Canvas
    {
        public override void DrawPolygon(
            IList<ScreenPoint> points,
            OxyColor fill,
            OxyColor stroke,
            double thickness,
            EdgeRenderingMode edgeRenderingMode,
            double[]? dashArray,
            LineJoin lineJoin)
        {
            if (points.Count > 2 && fill.IsVisible())
                flow.Page.DrawPolygon(new XSolidBrush(Typesetter.Colour(fill)), [.. points.Select(Place)], XFillMode.Winding);
            if (points.Count > 2 && stroke.IsVisible() && thickness > 0)
                flow.Page.DrawPolygon(Pen(stroke, thickness), [.. points.Select(Place)]);
        }

        public override void DrawEllipse(
            OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
            flow.Page.DrawEllipse(
                Pen(stroke, thickness), new XSolidBrush(Typesetter.Colour(fill)),
                new XRect(Place(rect.TopLeft), Place(rect.BottomRight)));

        protected override void Line(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes)
        {
            var pen = Pen(colour, thickness);
            if (dashes is not null)
                pen.DashPattern = dashes;
            flow.Page.DrawLines(pen, [.. points.Select(Place)]);
        }

        protected override void Text(
            ScreenPoint baseline, string text, OxyColor colour, double size, HorizontalAlignment alignment) =>
            flow.Type.Draw(flow.Page, text, new TextStyle(size * Zoom, colour), Place(baseline).X, Place(baseline).Y,
                ((int)alignment + 1) / 2.0);

        private static XPen Pen(OxyColor colour, double thickness) =>
            new(Typesetter.Colour(colour), thickness * Zoom) { LineJoin = XLineJoin.Round };

        private XPoint Place(ScreenPoint point) => new(left + point.X * Zoom, top + point.Y * Zoom);
    }
}
