using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Reports.Model;
using Twin.Reports.Rendering;
using Twin.Reports.Rendering.Pdf;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace Twin.Reports.Tests;

public sealed class FormatTests
{
    [Fact]
    public async Task Html_is_one_file_in_which_names_stay_text()
    {
        var html = Encoding.UTF8.GetString(
            (await Overridden("<script>alert(\"x\")</script>").ReportAsync()).Bytes(ReportFormat.Html));

        Assert.Contains("=1+1 &lt;b&gt;Süd&lt;/b&gt; [x]", html);
        Assert.Contains("<svg ", html);
        Assert.DoesNotMatch("<b>|<script|<link|<img| src=| style=|href=\"[^#]|url\\(|@import", html);
        Assert.DoesNotContain("SIMULATED", html);
    }

    [Fact]
    public async Task A_simulated_campaign_is_marked_on_every_page_and_sheet()
    {
        var report = await Reported.ReportAsync(Samples.Exact(Samples.Scheme("centre")).Events.Select(recorded =>
            recorded.Data is CampaignOpened opened
                ? recorded with { Data = opened with { Kind = CampaignKind.Twin } }
                : recorded));

        using var pdf = PdfDocument.Open(report.Bytes(ReportFormat.Pdf));
        using var workbook = new XLWorkbook(new MemoryStream(report.Bytes(ReportFormat.Xlsx)));

        Assert.All(pdf.GetPages(), page => Assert.Contains("SIMULATED", page.Text));
        Assert.All(workbook.Worksheets, sheet => Assert.StartsWith("SIMULATED", sheet.Cell(2, 1).GetText()));
        Assert.Contains(">SIMULATED", Encoding.UTF8.GetString(report.Bytes(ReportFormat.Html)));
        Assert.Contains("\"simulated\": true", Encoding.UTF8.GetString(report.Bytes(ReportFormat.Json)));
    }

    [Fact]
    public async Task The_pdf_has_real_text_and_spells_out_what_its_typeface_lacks()
    {
        var report = await Overridden("Dvořák, Łódź, Αθήνα, Київ, Việt; 王").ReportAsync();

        var file = report.Render(ReportFormat.Pdf);

        using var pdf = PdfDocument.Open(file.Content.ToArray());
        var text = string.Join(' ', pdf.GetPages().Select(page => page.Text));
        Assert.All(new[] { Samples.Awkward, "Dvořák", "Łódź", "Αθήνα", "Київ", "Việt", "[U+738B]" }, word =>
            Assert.Contains(word, text));
        Assert.All(report.Document.Checkpoint.Checkpoint.Note.Split('\n'), line => Assert.Contains(line, text));
        Assert.Contains("[U+738B]", Assert.Single(file.Warnings).Text);
        Assert.All(pdf.GetPages(), page => Assert.Empty(page.GetImages()));
    }

    [Theory]
    [InlineData("eight")]
    [InlineData("forty")]
    [InlineData("fresh")]
    [InlineData("long")]
    public async Task Nothing_in_the_pdf_leaves_the_margins_or_overlaps(string sample)
    {
        var campaign = sample switch
        {
            "eight" => Samples.Eight(),
            "forty" => Samples.Forty(),
            "fresh" => new Rehearsed(Samples.Scheme("centre")),
            _ => Overridden(new string('W', 2000), new string('M', 100), "Ring"),
        };

        using var pdf = PdfDocument.Open((await campaign.ReportAsync()).Bytes(ReportFormat.Pdf));

        if (sample != "long")
            Assert.StartsWith("Contents", pdf.GetPage(2).Text);
        foreach (var page in pdf.GetPages())
        {
            Assert.Contains($"Page {page.Number} of {pdf.NumberOfPages}", page.Text);
            var letters = page.Letters.Where(letter => letter.Value != " ").OrderBy(letter => letter.StartBaseLine.Y).ToList();
            Assert.DoesNotContain(letters, letter => letter.StartBaseLine.X < PageFlow.Left - 1
                || letter.EndBaseLine.X > PageFlow.Left + PageFlow.Width + 1 || letter.StartBaseLine.Y < 20);
            foreach (var (at, letter) in letters.Index())
            {
                var clash = letters.Skip(at + 1)
                    .TakeWhile(other => other.StartBaseLine.Y - letter.StartBaseLine.Y < 0.8 * letter.PointSize)
                    .FirstOrDefault(other => SharedWidth(letter, other) > 0.5);
                Assert.True(
                    clash is null, $"Page {page.Number}: {letter.Value} and {clash?.Value} overlap at {letter.StartBaseLine}.");
            }
        }

        static double SharedWidth(Letter one, Letter other) =>
            Math.Min(one.EndBaseLine.X, other.EndBaseLine.X) - Math.Max(one.StartBaseLine.X, other.StartBaseLine.X);
    }

    [Theory]
    [InlineData("=HYPERLINK(\"x\")")]
    [InlineData("@SUM(A1)")]
    [InlineData("'quoted")]
    [InlineData("007")]
    [InlineData("_x0041_")]
    public async Task Spreadsheet_numbers_are_numbers_and_text_is_never_a_formula(string reason)
    {
        using var workbook = new XLWorkbook(new MemoryStream((await Overridden(reason).ReportAsync()).Bytes(ReportFormat.Xlsx)));

        var row = workbook.Worksheet("Overrides").Row(WorkbookReport.HeaderRow + 1);
        Assert.Equal(
            (Samples.Awkward, 1.25, reason), (row.Cell(2).GetText(), row.Cell(4).Value.GetNumber(), row.Cell(7).GetText()));
        Assert.Equal(new DateTime(2027, 1, 4), row.Cell(5).Value.GetDateTime());
        Assert.True(row.Cell(2).Style.IncludeQuotePrefix);
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.DoesNotContain(
            workbook.Worksheet("Inbound").CellsUsed(), cell =>
                cell.Value.IsText && Regex.IsMatch(cell.GetText(), "^[-+−0-9.,%]+$"));
    }

    [Fact]
    public void A_spreadsheet_shows_the_digits_of_the_page()
    {
        Cell[] cells =
        [
            new(4429.73, CellKind.Flow), new(12.34, CellKind.Flow), new(-0.0123, CellKind.ShareChange), new(1.5m, CellKind.Toll),
            new(0.02, CellKind.StatedShare), new(12345.6m, CellKind.Money), new(1234L, CellKind.Index),
        ];

        Assert.Equal(["4,430", "12.3", "−1.2%", "1.50", "2%", "12,345.60", "1234"], cells.Select(cell => cell.Text));
        Assert.All(cells, cell => Assert.Equal(cell.Text, ((IFormattable)cell.Value!).ToString(cell.Pattern, null)));
    }

    private static Rehearsed Overridden(string reason, params string[] cordons)
    {
        var campaign = Samples.Noisy(Samples.Scheme(cordons is [] ? [Samples.Awkward] : cordons), 2);
        campaign.Do(
            new OverrideTrial(null, new Dictionary<string, decimal> { [campaign.State.Scheme.Cordons[0].Name] = 1.25m }, reason));
        return campaign;
    }
}
