using System.Net.Http.Headers;
using Twin.Counts.Json;
using Twin.Counts.Rows;
using Twin.Counts.Sources;
using Twin.Counts.Tables;
using Twin.Counts.Xml;
using Twin.Files;
using Twin.Pricing.Schemes;

namespace Twin.Counts;

/// <summary>Tells a file's format from its first bytes, since names and content types are so often wrong.</summary>
internal static class Formats
{
    public static CountFileOptions WithCharset(CountFileOptions options, string? contentType) =>
        MediaTypeHeaderValue.TryParse(contentType, out var type) && type.CharSet is { } charset
            ? options with { Encoding = charset.Trim('"') }
            : options;

    public static IReadingSource Open(ReadContext context, string? contentType)
    {
        if (IsZip(context))
            return WorkbookSource.Open(context);
        using var text = context.OpenText();
        var start = text.Ahead.TrimStart();
        if (start.IsEmpty)
            throw context.Fault("it is empty. Check that it was saved or sent in full.");
        if (start.StartsWith("```"))
            throw context.Fault("it starts with a Markdown fence. Remove the lines of ``` around the data.");
        if (start[0] == '<')
            return XmlInput.OpenSource(context);
        if (start is ['{', ..] or ['/', '/' or '*', ..] || (start[0] == '[' && start[1..].TrimStart() is ['{' or '[' or ']', ..]))
            return JsonSources.Open(context);
        if (MediaTypeHeaderValue.TryParse(contentType, out var type) && !start.ContainsAny(",;\t|")
            && type.MediaType!.EndsWith("json", StringComparison.OrdinalIgnoreCase))
        {
            return JsonSources.Open(context);
        }
        return new TableSource(context, TableSample.Take(context, () => new DelimitedRows(context)));
    }

    private static bool IsZip(ReadContext context)
    {
        using var stream = context.Open();
        if (stream.CanSeek && stream.Length > CountLimits.FileBytes)
            throw context.Fault(
                $"it is larger than {InputFile.Size(CountLimits.FileBytes)}, the limit for a count file. Split it.");
        Span<byte> start = stackalloc byte[4];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [0x50, 0x4B, 3, 4] => true,
            [0xD0, 0xCF, 0x11, 0xE0] => throw context.Fault(
                "it is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV."),
            [0x25, 0x50, 0x44, 0x46] => throw context.Fault("it is a PDF. Ask for the counts as CSV, xlsx or JSON."),
            _ => false,
        };
    }
}
