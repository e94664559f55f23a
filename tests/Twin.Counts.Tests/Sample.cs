using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using NodaTime;
using Twin.Counts.Preview;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Tests;

/// <summary>Reads a small file written in a test, in which "|" ends a line.</summary>
internal static class Sample
{
    public static CountFileOptions NewYork { get; } = new() { TimeZone = "America/New_York" };

    public static CountFile Open(string text, CountFileOptions? options = null) => Open(Bytes(text), options);

    public static CountFile Open(byte[] bytes, CountFileOptions? options = null) =>
        CountFile.Open(() => new MemoryStream(bytes), "file.csv", options ?? new(), DateTimeZone.Utc);

    public static CountPreview Preview(string text, CountFileOptions? options = null) =>
        CountPreview.Of(() => new MemoryStream(Bytes(text)), "file.csv", options ?? new());

    /// <summary>Each reading as "site:class 01-13 07:00+15=12", in UTC and minutes, with "|" between them.</summary>
    public static string Read(string text, CountFileOptions? options = null) => Show(Open(text, options));

    public static string Show(CountFile file) => string.Join('|', file.Readings().Select(Show));

    public static string Fault(string text, CountFileOptions? options = null) => Fault(Bytes(text), options);

    public static string Fault(byte[] bytes, CountFileOptions? options = null) =>
        Assert.Throws<InputException>(() => Open(bytes, options).Readings().ToList()).Message;

    public static Notice Refusal(string text, CountFileOptions? options = null) =>
        Assert.Single(Assert.Throws<InputException>(() => Open(text, options).Readings().ToList()).Notices);

    /// <summary>Such as "day_first|month_first", "count=a/b" for a choice, or "interval=15m".</summary>
    public static string Options(this Notice notice) => string.Join('|', notice.Remedies.SelectMany(remedy => remedy.Arguments)
        .Select(argument => $"{argument.Name.Word()}={argument.Value ?? string.Join('/', argument.Choices)}".TrimEnd('=')));

    /// <summary>The options that a remedy asks for.</summary>
    /// <param name="typed">For a value that the remedy leaves to the user. By default, its first choice.</param>
    public static CountFileOptions Following(this CountFileOptions options, Remedy remedy, string? typed = null)
    {
        Assert.Null(remedy.Operation);
        var argument = Assert.Single(remedy.Arguments);
        string Value() => argument.Value ?? typed ?? argument.Choices[0];
        return argument.Name switch
        {
            Parameter.Class => options with { Class = Value() },
            Parameter.Count => options with { Count = Value() },
            Parameter.DayFirst => options with { DayFirst = true },
            Parameter.DecimalComma => options with { DecimalComma = true },
            Parameter.DecimalPoint => options with { DecimalComma = false },
            Parameter.Interval => options with { Interval = Value() },
            Parameter.MonthFirst => options with { MonthFirst = true },
            Parameter.NoRates => options with { Rates = false },
            Parameter.Rates => options with { Rates = true },
            Parameter.Sheet => options with { Sheet = Value() },
            Parameter.SiteTable => options with { SiteTable = Value() },
            Parameter.Stamps => options with { Stamps = Enum.Parse<StampPosition>(Value(), ignoreCase: true) },
            Parameter.Start => options with { Start = Value() },
            Parameter.Time => options with { Time = Value() },
            Parameter.TimeZone => options with { TimeZone = Value() },
            Parameter.Where => options with { Where = [Value()] },
            _ => throw new ArgumentException($"No test follows {argument.Name}.", nameof(remedy)),
        };
    }

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n'));

    /// <summary>
    /// A workbook of comma-separated rows. A number that starts with "d" is styled as a date, and with "t" as a time.
    /// </summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets) => Zip(WorkbookParts(sheets));

    public static List<(string Name, string Text)> WorkbookParts(params (string Name, string Rows)[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string Each(Func<string, int, string> write) => string.Concat(sheets.Select((sheet, at) => write(sheet.Name, at + 1)));
        return
        [
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>"
                + Each((name, n) => $"<sheet name='{name}' sheetId='{n}' r:id='s{n}'/>") + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each((_, n) => $"<Relationship Id='s{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>")
                + $"<Relationship Id='y' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"),
            ("xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='20'/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, at) => ($"xl/worksheets/sheet{at + 1}.xml", $"<worksheet {Main}><sheetData>"
                + string.Concat(sheet.Rows.Split('|').Select(row => $"<row>{string.Concat(row.Split(',').Select(Cell))}</row>"))
                + "</sheetData></worksheet>")),
        ];
    }

    public static byte[] Zip(IEnumerable<(string Name, string Text)> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var part = new StreamWriter(zip.CreateEntry(name).Open());
                part.Write(text);
            }
        }
        return bytes.ToArray();
    }

    private static string Cell(string text) => text switch
    {
        ['d' or 't', >= '0' and <= '9', ..] => $"<c s='{(text[0] == 'd' ? 1 : 2)}'><v>{text[1..]}</v></c>",
        [not '0', ..] when double.TryParse(text, CultureInfo.InvariantCulture, out _) => $"<c><v>{text}</v></c>",
        _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
    };

    private static string Show(Reading reading) =>
        $"{reading.Site}{(reading.Class.Length > 0 ? ":" : "")}{reading.Class} {reading.Start.ToDateTimeUtc():MM-dd HH:mm}"
        + $"+{(reading.End - reading.Start).TotalMinutes}={reading.Count}";
}
