using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Twin.Files;
using Twin.Pricing.Errors;

namespace Twin.Counts.Rows;

/// <summary>Opens an xlsx file, after checking what it would unzip to.</summary>
internal static class Workbook
{
    /// <summary>Real sheets shrink by a factor of 5 to 30.</summary>
    private const int MostCompression = 200;

    private const long SmallPart = 8 << 20;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Every sheet in order, with whether it is shown.</summary>
    public static List<(string Name, bool Visible)> Sheets(ReadContext context) => Guarded(context, () =>
    {
        CheckSize(context);
        using var reader = Open(context);
        if (reader.ResultsCount > CountLimits.Sheets)
            throw context.Fault($"it has more than {CountLimits.Sheets} sheets, the limit for a workbook. Split it.");
        var sheets = new List<(string, bool)>();
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            sheets.Add((reader.Name ?? "", reader.VisibleState is null or "visible"));
        return sheets;
    });

    public static IExcelDataReader Open(ReadContext context)
    {
        var stream = Seekable(context);
        try
        {
            return ExcelReaderFactory.CreateOpenXmlReader(stream);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>The library meets a damaged workbook with exceptions of every kind.</summary>
    public static T Guarded<T>(ReadContext context, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (TwinException or OperationCanceledException))
        {
            throw context.Fault("the workbook is damaged or incomplete. Open it in a spreadsheet program and save it again.", e);
        }
    }

    /// <summary>The sizes that a zip file declares can be trusted, because an entry's stream ends at its declared size.</summary>
    private static void CheckSize(ReadContext context)
    {
        using var zip = new ZipArchive(Seekable(context));
        if (!zip.Entries.Any(entry => entry.FullName.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)))
            throw context.Fault("it is a zip file but not an xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
        double all = 0, outsideSheets = 0;
        foreach (var entry in zip.Entries)
        {
            all += (ulong)entry.Length;
            var isHeld = entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
                && !entry.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase);
            outsideSheets += isHeld ? entry.Length : 0;
            if (all > CountLimits.UnzippedBytes || outsideSheets > CountLimits.UnzippedBytesOutsideSheets
                || (all > SmallPart && entry.Length / MostCompression > entry.CompressedLength + 1000))
            {
                throw context.Fault(
                    $"unzipped, it is past the limit for a workbook: {InputFile.Size(CountLimits.UnzippedBytes)} in all, "
                    + $"{InputFile.Size(CountLimits.UnzippedBytesOutsideSheets)} outside its sheets, "
                    + $"and {MostCompression} times its zipped size. Save the counts as CSV.");
            }
        }
    }

    private static Stream Seekable(ReadContext context)
    {
        var stream = context.Open();
        if (stream.CanSeek)
            return stream;
        using (stream)
        {
            var copy = new MemoryStream();
            stream.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
    }
}
