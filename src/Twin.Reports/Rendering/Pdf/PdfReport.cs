using System.Security.Cryptography;
using System.Text;
using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Twin.Reports.Chapters;
using Twin.Reports.Charts;
using Twin.Reports.Model;
using Twin.Reports.Writing;
using PdfDocument = PdfSharp.Pdf.PdfDocument;

namespace Twin.Reports.Rendering.Pdf;

/// <summary>
/// The report on A4: a first page that stands alone, the contents, and the chapters, with a head and foot on every page.
/// </summary>
internal sealed class PdfReport(ReportDocument report, PdfDocument document, PageFlow flow)
{
    private const double ContentsLeading = 14.5;
    private const double Right = PageFlow.Left + PageFlow.Width;

    /// <summary>PDFsharp shares its font tables between documents.</summary>
    private static readonly Lock OneAtATime = new();

    private static readonly TextStyle ChapterTitle = new(14, Palette.Blue, IsBold: true);

    private readonly List<(string Title, int Page)> starts = [];

    public static byte[] Render(ReportDocument report, List<Notice> warnings)
    {
        lock (OneAtATime)
        {
            var id = SHA256.HashData(Encoding.UTF8.GetBytes(report.Checkpoint.Checkpoint.Note + report.PeriodText))[..16];
            using var document = new PdfDocument { Language = "en-GB" };
            (document.Info.Title, document.Info.Creator) = (report.Title, "Twin");
            document.Info.CreationDate = report.AsOfTime.ToDateTimeUtc();
            document.Internals.FirstDocumentID = document.Internals.SecondDocumentID = Encoding.Latin1.GetString(id);
            document.ViewerPreferences.DisplayDocTitle = true;
            document.Options.CompressContentStreams = true;
            using (var flow = new PageFlow(document))
                new PdfReport(report, document, flow).Write(warnings);
            using var saved = new MemoryStream();
            document.Save(saved);
            return Reproducible.Pdf(saved.ToArray(), new Guid(id).ToString());
        }
    }

    private void Write(List<Notice> warnings)
    {
        flow.NewPage();
        Masthead();
        document.Outlines.Add(report.Chapters[0].Title, document.Pages[0]);
        foreach (var block in report.Chapters[0].Printed)
            flow.Draw(block);

        flow.NewPage();
        flow.Write("Contents", ChapterTitle);
        var (contentsPage, contentsTop) = (flow.Pages.Count - 1, flow.Y + 6);
        flow.Y = contentsTop + report.Chapters.Count / 2 * ContentsLeading;
        foreach (var chapter in report.Chapters.Skip(1))
            Write(chapter);
        if (flow.Type.Missing.Count > 0)
        {
            var note =
                "The PDF's typeface lacks some characters of the names or reasons in this report. Each is printed as its "
                + $"Unicode number, such as {Escaping.CodePoint(flow.Type.Missing.Min)}. The other formats hold them as they "
                + "were written.";
            flow.Write(note, TextStyle.Note);
            warnings.Add(new Notice("characters_missing", note));
        }
        Contents(contentsPage, contentsTop);
        foreach (var (at, page) in flow.Pages.Index())
            HeadAndFoot(page, at + 1);
    }

    private void Masthead()
    {
        var white = new TextStyle(11, OxyColors.White, IsBold: true);
        (string Text, TextStyle Style)[] lines =
        [
            (ReportDocument.Series, white),
            (report.Name, flow.Type.Fit(report.Name, white with { Size = 26 }, PageFlow.Width, 14)),
            (report.PeriodText, white),
            (report.AsOfText, white with { Size = 9, IsBold = false }),
        ];
        flow.Y = report.SimulatedMark is null ? 44 : 54;
        flow.Fill(
            Palette.Blue, 0, 0, PageFlow.PageWidth + 1, flow.Y + lines.Sum(line => flow.HeightOf(line.Text, line.Style)) + 20);
        foreach (var (text, style) in lines)
            flow.Write(text, style);
        flow.Y += 38;
        flow.Write(report.Chapters[0].Title, ChapterTitle with { Size = 11 });
        flow.Gap(4);
    }

    private void Write(Chapter chapter)
    {
        // The checks are for copying, so they are kept on one page.
        var isLast = chapter == report.Chapters[^1];
        flow.Hold(isLast ? 500 : ChapterTitle.Leading + 30, () =>
        {
            flow.Gap(16);
            flow.Rule(Palette.Blue, 1.2);
            flow.Y += 7;
            starts.Add((chapter.Title, flow.Pages.Count));
            document.Outlines.Add(chapter.Title, document.Pages[flow.Pages.Count - 1]);
            flow.Write(chapter.Title, ChapterTitle);
            flow.Gap(7);
        });
        var blocks = chapter.Printed.ToList();
        if (blocks is [Paragraph { Style: ParagraphStyle.Plain } opening, not Paragraph, ..]
            && flow.HeightOf(opening.Text, TextStyle.Body) is < 100 and var height)
        {
            flow.Hold(height + 20, () => flow.Draw(opening));
            blocks.RemoveAt(0);
        }
        foreach (var block in blocks)
            flow.Draw(block);
    }

    private void Contents(int pageIndex, double top)
    {
        const double ColumnWidth = (PageFlow.Width - 30) / 2;
        var (page, perColumn) = (flow.Pages[pageIndex], (starts.Count + 1) / 2);
        foreach (var (at, (title, number)) in starts.Index())
        {
            var (x, y) = (at < perColumn ? PageFlow.Left : Right - ColumnWidth, top + at % perColumn * ContentsLeading + 10);
            flow.Type.Draw(page, title, TextStyle.Body, x, y);
            flow.Type.Draw(page, $"{number}", TextStyle.Body, x + ColumnWidth, y, anchor: 1);
            var area = new XRect(x, PageFlow.PageHeight - y - 3, ColumnWidth, ContentsLeading);
            var link = document.Pages[pageIndex].AddDocumentLink(new PdfRectangle(area), number);

            // A random name and the time of day would change the file's hash.
            link.Elements.Remove("/NM");
            link.Elements.Remove("/M");
        }
    }

    private void HeadAndFoot(XGraphics page, int number)
    {
        if (report.SimulatedMark is { } mark)
        {
            page.DrawRectangle(new XSolidBrush(Typesetter.Colour(Palette.PaleOrange)), 0, 0, PageFlow.PageWidth + 1, 36);
            page.DrawRectangle(new XSolidBrush(Typesetter.Colour(Palette.Orange)), 0, 36, PageFlow.PageWidth + 1, 1.2);
            flow.Type.Draw(page, mark, TextStyle.Caption with { Size = 9 }, PageFlow.PageWidth / 2, 26, anchor: 0.5);
        }
        const double Baseline = PageFlow.PageHeight - 32;
        var foot = $"{report.Title}, as of event {report.Data.AsOf}";
        var style = flow.Type.Fit(foot, TextStyle.Note, PageFlow.Width - 80, 6);
        page.DrawRectangle(new XSolidBrush(Typesetter.Colour(Palette.Rule)), PageFlow.Left, Baseline - 13, PageFlow.Width, 0.5);
        foreach (var (at, line) in flow.Type.Wrap(foot, style, PageFlow.Width - 80).Index())
            flow.Type.Draw(page, line, style, PageFlow.Left, Baseline + at * style.Leading);
        flow.Type.Draw(page, $"Page {number} of {flow.Pages.Count}", TextStyle.Note, Right, Baseline, anchor: 1);
    }
}
