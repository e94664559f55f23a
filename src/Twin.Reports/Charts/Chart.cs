using System.Text;
using OxyPlot;
using Twin.Reports.Embedded;
using static Twin.Reports.Writing.Escaping;

namespace Twin.Reports.Charts;

/// <summary>A titled figure of one panel, or of one panel for each cordon.</summary>
public sealed class Chart
{
    public Chart(string title, string subtitle, string note, IEnumerable<Panel> panels)
    {
        (Title, Subtitle, Note, Panels) = (title, subtitle, note, [.. panels]);
        Key = [.. Panels.SelectMany(panel => panel.Symbols).Distinct()];
    }

    /// <summary>The rules that lay <see cref="ToHtml"/> out. A page serves them once, in a style sheet of its own.</summary>
    public static string StyleSheet { get; } = Resources.Text("charts.css");

    public string Title { get; }

    public string Subtitle { get; }

    public string Note { get; }

    public IReadOnlyList<Panel> Panels { get; }

    public IReadOnlyList<Symbol> Key { get; }

    /// <summary>Each panel takes a whole row where there is room, since it is alone or has many points.</summary>
    public bool IsWide => Panels.Count == 1 || (Panels.Count <= 2 && Panels.Any(panel => panel.IsCrowded));

    /// <summary>
    /// A <c>figure</c> element with inline SVG. It has no script, style attribute or id, and all text is escaped.
    /// </summary>
    /// <param name="title">Null for its own.</param>
    /// <param name="inHalves">Each panel is to take half of a wide page.</param>
    public string ToHtml(string? title = null, bool inHalves = false)
    {
        var ownLayout = IsWide ? " chart-wide" : "";
        var html = new StringBuilder($"<figure class=\"chart{(inHalves ? " chart-halves" : ownLayout)}\">");
        html.Append(
            "<figcaption><strong>" + Markup(title ?? Title) + "</strong> <span>" + Markup(Subtitle) + "</span></figcaption>");
        html.Append("<ul class=\"chart-key\">");
        foreach (var symbol in Key)
            html.Append(
                "<li>" + SvgCanvas.Draw(Symbol.KeySize, "aria-hidden=\"true\"", symbol.DrawKey) + Markup(symbol.Label) + "</li>");
        html.Append("</ul><div class=\"chart-panels\">");
        foreach (var panel in Panels)
        {
            html.Append("<div class=\"chart-panel\">");
            if (panel.Title is not null)
                html.Append("<p>" + Markup(panel.Title) + "</p>");
            // Scaling one drawing would make its text too small on a phone or too large on a desk, so the style sheet picks one.
            html.Append(Svg(panel, "narrow", new OxySize(340, 220)));
            if (inHalves || IsWide)
                html.Append(Svg(panel, "broad", inHalves ? new OxySize(520, 230) : new OxySize(720, 280)));
            html.Append("</div>");
        }
        html.Append("</div>");
        if (Note.Length > 0)
            html.Append("<p class=\"chart-note\">" + Markup(Note) + "</p>");
        return html.Append("</figure>").ToString();
    }

    private string Svg(Panel panel, string kind, OxySize size)
    {
        var name = $"{Title}{(panel.Title is null ? "" : $", {panel.Title}")}. {panel.Summary}";
        return SvgCanvas.Draw(
            size, $"class=\"chart-{kind}\" role=\"img\" aria-label=\"{Markup(name)}\"", canvas => panel.Draw(canvas, size));
    }
}
