using System.Text.Json;
using Twin.Reports.Chapters;
using Twin.Reports.Model;

namespace Twin.Reports.Rendering;

/// <summary>Every table as rows of unrounded figures under fixed keys, and the report's words apart from them.</summary>
internal static class JsonReport
{
    private static readonly JsonSerializerOptions Indented = new(TwinJson.Options) { WriteIndented = true, NewLine = "\n" };

    public static byte[] Render(ReportDocument report)
    {
        var data = report.Data;
        var checkpoint = report.Checkpoint.Checkpoint;
        var document = new
        {
            Campaign = report.Name,
            Simulated = data.IsSimulated,
            data.Campaign.State,
            data.Scheme.Currency,
            data.Scheme.TimeZone,
            Period = new { data.From, data.Through },
            AsOf = new { Event = data.AsOf, At = report.AsOfTime },
            Headline = SummaryChapter.Headline(data),
            Tolls = data.Tolls?.OrderBy(pair => pair.Key, StringComparer.Ordinal).ToDictionary(),
            report.FiguresSha256,
            Checks = new
            {
                Checkpoint = checkpoint.Note,
                Events = checkpoint.Size,
                checkpoint.Root,
                Key = report.Checkpoint.ClaimedKey?.ToString(),
                report.Replay,
                Commands = report.Commands.Audit,
                report.Commands.Reproduce,
            },
            Tables = report.Chapters.SelectMany(chapter => chapter.Data).ToDictionary(table => table.Id, Rows),
            Chapters = report.Chapters.Select(chapter => new
            {
                chapter.Id,
                chapter.Title,
                Text = chapter.Text.Select(paragraph => paragraph.Text),
                Tables = chapter.Data.Select(table => new { table.Id, table.Title, table.Note }),
            }),
        };
        return [.. JsonSerializer.SerializeToUtf8Bytes(document, Indented), (byte)'\n'];
    }

    private static IEnumerable<Dictionary<string, object?>> Rows(Table table) =>
        table.Rows.Select(row => table.Columns.Zip(row).ToDictionary(pair => pair.First.Key, pair => pair.Second.Value));
}
