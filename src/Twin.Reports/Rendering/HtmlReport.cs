using System.Security.Cryptography;
using System.Text;
using Twin.Reports.Chapters;
using Twin.Reports.Charts;
using Twin.Reports.Embedded;
using Twin.Reports.Model;
using static Twin.Reports.Writing.Escaping;

namespace Twin.Reports.Rendering;

/// <summary>One file that loads nothing and runs nothing, which its own content security policy enforces.</summary>
internal static class HtmlReport
{
    /// <summary>On a phone, a table with more columns than this becomes a list of labelled values.</summary>
    private const int MostColumnsOnPhone = 3;

    private static readonly string Styles = Resources.Text("report.css") + Chart.StyleSheet;

    public static byte[] Render(ReportDocument report)
    {
        var contents = report.Chapters.Skip(1)
            .Select(chapter => $"<li><a href=\"#{chapter.Id}\">{Markup(chapter.Title)}</a></li>");
        return Encoding.UTF8.GetBytes($"""
            <!doctype html>
            <html lang="en"{(report.SimulatedMark is null ? "" : " class=\"simulated\"")}>
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{StylesHash()}'">
            <title>{Markup(report.Title)}{(report.SimulatedMark is null ? "" : " (simulated)")}</title>
            <style>{Styles}</style>
            </head>
            <body>
            {(report.SimulatedMark is { } mark ? $"<aside class=\"mark\" aria-label=\"Warning\">{mark}</aside>" : "")}
            <header><div>
            <p class="series">{ReportDocument.Series}</p>
            <h1>{Markup(report.Name)}</h1>
            <p class="period">{Markup(report.PeriodText)}</p>
            <p>{Markup(report.AsOfText)}</p>
            </div></header>
            <main>
            {Section(report.Chapters[0])}
            <nav aria-labelledby="contents"><h2 id="contents">Contents</h2><ol>{string.Concat(contents)}</ol></nav>
            {string.Join('\n', report.Chapters.Skip(1).Select(Section))}
            </main>
            <footer><div>
            {Markup($"{report.Title}. {report.AsOfText}. Produced by Twin from the campaign's record.")}
            </div></footer>
            </body>
            </html>

            """);
    }

    private static string StylesHash() => Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Styles)));

    private static string Section(Chapter chapter) =>
        $"<section id=\"{chapter.Id}\">\n<h2>{Markup(chapter.Title)}</h2>\n"
        + $"{string.Join('\n', chapter.Printed.Select(Html))}\n</section>";

    private static string Html(Block block) => block switch
    {
        Paragraph { Style: ParagraphStyle.Heading } heading => Element("h3", heading.Text),
        Paragraph { Style: ParagraphStyle.Plain } paragraph => Element("p", paragraph.Text),
        Paragraph paragraph => Element("p", paragraph.Text, paragraph.Style.Word()),
        Bullets bullets => $"<ul>{string.Concat(bullets.Items.Select(item => Element("li", item)))}</ul>",
        Verbatim verbatim => $"<pre>{string.Join('\n', verbatim.Lines.Select(Markup))}\n</pre>",
        Tiles tiles => $"<dl class=\"tiles\">{string.Concat(tiles.Items.Select(Html))}</dl>",
        Figure figure => figure.Chart.ToHtml(figure.Caption),
        _ => Html((Table)block),
    };

    private static string Html(Tile tile) =>
        $"<div>{Element("dt", tile.Label)}{Element("dd", tile.Value, "value")}{Element("dd", tile.Detail)}</div>";

    private static string Html(Table table)
    {
        var html = new StringBuilder(
            $"<table id=\"table-{table.Id}\"{(table.Columns.Count > MostColumnsOnPhone ? " class=\"broad\"" : "")}>");
        html.Append(Element("caption", table.Caption)).Append("<thead><tr>");
        foreach (var column in table.Columns)
            html.Append("<th scope=\"col\" class=\"" + Class(column) + "\">" + Markup(column.Title) + "</th>");
        html.Append("</tr></thead><tbody>\n");
        foreach (var (at, row) in table.Rows.Index())
        {
            html.Append(table.ContinuesGroup(at) ? "<tr class=\"continues\">" : "<tr>");
            foreach (var (cell, column) in row.Zip(table.Columns))
                html.Append("<td class=\"" + Class(column) + "\" data-label=\"" + Markup(column.Title) + "\">"
                    + Markup(cell.Text) + "</td>");
            html.Append("</tr>\n");
        }
        return html.Append("</tbody></table>").Append(table.Note is null ? "" : Element("p", table.Note, "note")).ToString();
    }

    private static string Class(Column column) => column.IsNumeric ? "number" : column.Kind.Word();

    private static string Element(string tag, string text, string? kind = null) =>
        $"<{tag}{(kind is null ? "" : $" class=\"{kind}\"")}>{Markup(text)}</{tag}>";
}
