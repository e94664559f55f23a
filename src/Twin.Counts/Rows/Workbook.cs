using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Twin.Counts.Sources;
using Twin.Files;

namespace Twin.Counts.Rows;

/// <summary>An xlsx file. Sheets taken in order share one reader, because reaching a sheet scans every sheet before it.</summary>
internal sealed partial class Workbook(ReadContext context) : IDisposable
{
    /// <summary>Real sheets shrink by a factor of 5 to 30.</summary>
    private const int MostCompression = 200;

    private const long SmallPart = 8 << 20;

    private IExcelDataReader? reader;
    private int position;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Checks what the file would unzip to, and then lists its sheets.</summary>
    public List<(string Name, bool Visible)> Sheets() => Guarded(() =>
    {
        using (var bytes = Seekable())
        using (var zip = new ZipArchive(bytes))
        {
            CheckSize(zip);
            WarnOfBareFormulas(zip);
        }
        var sheet = MoveTo(0);
        if (sheet.ResultsCount > CountLimits.Sheets)
            throw context.Fault($"it has more than {CountLimits.Sheets} sheets, the limit for a workbook. Split it.");
        return Enumerable.Range(0, sheet.ResultsCount).Select(index => index == 0 ? sheet : MoveTo(index))
            .Select(at => (at.Name ?? "", at.VisibleState is null or "visible")).ToList();
    });

    /// <summary>A reader above the sheet's first row, valid until the next call.</summary>
    public IExcelDataReader MoveTo(int index)
    {
        if (reader is null || index <= position)
        {
            Dispose();
            (reader, position) = (Open(), 0);
        }
        for (; position < index; position++)
            reader.NextResult();
        return reader;
    }

    /// <summary>Closes the file. The next <see cref="MoveTo"/> opens it again.</summary>
    public void Dispose()
    {
        reader?.Dispose();
        reader = null;
    }

    /// <summary>The library meets a damaged workbook with exceptions of every kind.</summary>
    public T Guarded<T>(Func<T> read)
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
    private void CheckSize(ZipArchive zip)
    {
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

    /// <summary>A script that writes formulas stores no results, and the library shows such cells as empty.</summary>
    private void WarnOfBareFormulas(ZipArchive zip)
    {
        var head = new char[1 << 16];
        var sheets = zip.Entries.Where(entry => entry.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase));
        foreach (var sheet in sheets.Take(CountLimits.Sheets))
        {
            using var text = new StreamReader(sheet.Open());
            if (BareFormula().IsMatch(head.AsSpan(0, text.ReadBlock(head))))
            {
                context.Report.Warn("formulas_without_results", "Some formulas have no stored result, and are read as empty. "
                    + "If they hold counts, open the workbook in a spreadsheet program and save it again.");
                return;
            }
        }
    }

    // A formula whose result is empty text is marked t="str".
    [GeneratedRegex(@"<c\b(?![^<>]*t=""str"")[^<>]*><f[^<>]*>[^<>]*</f>(<v ?/>|<v></v>)?</c>")]
    private static partial Regex BareFormula();

    private IExcelDataReader Open()
    {
        var stream = Seekable();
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

    private Stream Seekable()
    {
        var stream = context.Open();
        if (stream.CanSeek)
            return stream;
        using (stream)
        {
            var copy = new MemoryStream();
            var block = new byte[1 << 16];
            for (int read; (read = stream.Read(block)) > 0; copy.Write(block, 0, read))
            {
                if (copy.Length + read > CountLimits.SmallUnzippedBytes)
                    throw context.Fault(
                        $"it is past the limit of {InputFile.Size(CountLimits.SmallUnzippedBytes)}. Unpack it first.");
            }
            copy.Position = 0;
            return copy;
        }
    }
}
