using System.Globalization;
using ClosedXML.Excel;
using NodaTime;
using OxyPlot;
using Twin.Reports.Chapters;
using Twin.Reports.Charts;
using Twin.Reports.Model;
using Twin.Reports.Writing;

namespace Twin.Reports.Rendering;

/// <summary>
/// A sheet of main points, a list of sheets, one sheet for each table, and the report's words. It holds no formula.
/// </summary>
internal static class WorkbookReport
{
    /// <summary>Every table's column titles are on this row.</summary>
    internal const int HeaderRow = 4;

    private const int LongestText = 32_000;
    private const double ProseWidth = 110;

    public static byte[] Render(ReportDocument report)
    {
        using var workbook = new XLWorkbook();
        (workbook.Properties.Title, workbook.Properties.Author) = (report.Title, "Twin");
        workbook.Properties.Created = workbook.Properties.Modified = report.AsOfTime.ToDateTimeUtc();
        var tables = report.Chapters.SelectMany(chapter => chapter.Data).Where(table => table.Rows.Count > 0).ToList();

        WriteText(NewSheet(workbook, report, "Main points", report.Title), report.Chapters.Take(1));
        var contents = NewSheet(workbook, report, "Contents", "Contents");
        Write(contents, Table.Of(
            "contents",
            "Contents",
            [new("sheet", "Sheet", CellKind.Text), new("holds", "What it holds", CellKind.Prose)],
            tables.Select(table => new object?[] { SheetName(table), table.Caption })
                .Append(["Notes", "The report's words, and how to check it"])));
        foreach (var table in tables)
            Write(NewSheet(workbook, report, SheetName(table), table.Caption), table);
        WriteText(NewSheet(workbook, report, "Notes", "Notes"), report.Chapters.Skip(1));
        foreach (var (at, sheet) in workbook.Worksheets.Skip(2).Index())
            contents.Cell(HeaderRow + 1 + at, 1).SetHyperlink(new XLHyperlink(sheet.Cell(1, 1)));

        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        return Reproducible.Workbook(saved);
    }

    private static string SheetName(Table table) => char.ToUpperInvariant(table.Id[0]) + table.Id[1..].Replace('_', ' ');

    private static IXLWorksheet NewSheet(XLWorkbook workbook, ReportDocument report, string name, string title)
    {
        var sheet = workbook.AddWorksheet(name);
        sheet.ShowGridLines = false;
        SetText(sheet.Cell(1, 1), title).Font.SetBold().Font.SetFontSize(14).Font.SetFontColor(Colour(Palette.Blue));
        var subtitle = SetText(sheet.Cell(2, 1),
            $"{report.SimulatedMark}. {report.Name}. {report.PeriodText}. {report.AsOfText}.".TrimStart('.', ' '));
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
        sheet.PageSetup.Footer.Right.AddText(XLHFPredefinedText.PageNumber);
        if (report.SimulatedMark is { } mark)
        {
            subtitle.Font.SetBold().Font.SetFontColor(Colour(Palette.Orange));
            sheet.PageSetup.Header.Center.AddText(mark);
        }
        return sheet;
    }

    private static void WriteText(IXLWorksheet sheet, IEnumerable<Chapter> chapters)
    {
        sheet.Column(1).Width = ProseWidth;
        sheet.Cell(2, 1).Style.Alignment.WrapText = true;
        var row = HeaderRow;
        foreach (var chapter in chapters)
        {
            foreach (var paragraph in chapter.Text.Prepend(new Paragraph(chapter.Title, ParagraphStyle.Heading)))
            {
                SetText(sheet.Cell(row++, 1), paragraph.Text).Alignment.SetWrapText()
                    .Font.SetBold(paragraph.Style is ParagraphStyle.Heading or ParagraphStyle.Lead or ParagraphStyle.Alert);
            }
            row++;
        }
    }

    private static void Write(IXLWorksheet sheet, Table table)
    {
        if (table.Note is not null)
            SetText(sheet.Cell(3, 1), table.Note).Font.SetFontColor(Colour(Palette.Muted));
        foreach (var (at, column) in table.Columns.Index())
        {
            var side = column.IsNumeric ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left;
            SetText(sheet.Cell(HeaderRow, at + 1), column.Title).Font.SetBold().Fill.SetBackgroundColor(Colour(Palette.Wash))
                .Border.SetBottomBorder(XLBorderStyleValues.Thin).Alignment.SetHorizontal(side);
            sheet.Range(HeaderRow + 1, at + 1, HeaderRow + table.Rows.Count, at + 1).Style.Alignment.SetHorizontal(side)
                .Alignment.SetVertical(XLAlignmentVerticalValues.Top).Alignment.SetWrapText(column.Kind <= CellKind.Prose);
            foreach (var (line, row) in table.Rows.Index())
                Set(sheet.Cell(HeaderRow + 1 + line, at + 1), row[at]);

            // Widths are counted in characters, since measuring them would need the machine's fonts.
            sheet.Column(at + 1).Width = 3
                + Math.Max(column.Title.Length, Math.Min(70, table.Rows.Max(row => row[at].Text.Length)));
        }
        sheet.SheetView.FreezeRows(HeaderRow);
        sheet.PageSetup.SetRowsToRepeatAtTop(HeaderRow, HeaderRow);
    }

    private static void Set(IXLCell target, Cell cell)
    {
        switch (cell.Value)
        {
            case null:
                break;
            case LocalDate { Year: > 1900 } date:
                target.SetValue(date.ToDateTimeUnspecified()).Style.DateFormat.Format = "yyyy-mm-dd";
                break;
            case string or LocalDate:
                SetText(target, cell.Text);
                break;
            default:
                target.SetValue(
                    Convert.ToDouble(cell.Value, CultureInfo.InvariantCulture)).Style.NumberFormat.Format = cell.Pattern;
                break;
        }
    }

    /// <summary>A text cell, marked so that it stays text even when somebody edits it.</summary>
    private static IXLStyle SetText(IXLCell target, string text)
    {
        text = string.Join('\n', text.Split('\n').Select(Escaping.Visible));
        if (text.Length > LongestText)
            text = text[..(char.IsLowSurrogate(text[LongestText]) ? LongestText - 1 : LongestText)]
                + " [cut to fit a cell; the JSON report has it all]";

        // ClosedXML takes one leading apostrophe as that mark, and removes it.
        target.Value = text.TrimStart() is ['=' or '+' or '-' or '@' or '\'', ..] ? "'" + text : text;
        return target.Style;
    }

    private static XLColor Colour(OxyColor colour) => XLColor.FromArgb(colour.R, colour.G, colour.B);
}
