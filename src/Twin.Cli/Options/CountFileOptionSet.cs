using System.CommandLine;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Options;

/// <summary>The options that say how to read a count file. One instance serves one command.</summary>
internal sealed class CountFileOptionSet
{
    private readonly Option<string> timeZone =
        Text("--time-zone", "ZONE", "Zone of times without an offset, such as Europe/Paris.");
    private readonly Option<string> time = Text("--time", "COLUMN", "Column of times, with or without the date.");
    private readonly Option<string> date = Text("--date", "COLUMN", "Column of dates.");
    private readonly Option<string> site = Text("--site", "COLUMN", "Column of sites, or several with commas between them.");
    private readonly Option<string> count = Text("--count", "COLUMN", "Column of counts, or several with commas between them.");
    private readonly Option<string> vehicleClass = Text("--class", "COLUMN", "Column of vehicle classes.");
    private readonly Option<string> siteName = Text("--site-name", "NAME", "Name of the file's only site.");

    private readonly Option<string[]> where = new("--where")
    {
        HelpName = "COLUMN=VALUE",
        Description = "Read only these rows. Can be repeated.",
    };

    private readonly Option<bool> dayFirst = Flag("--day-first", "03/04/2025 is 3 April.");
    private readonly Option<bool> monthFirst = Flag("--month-first", "03/04/2025 is 4 March.");
    private readonly Option<string> stamps = Text("--stamps", "start|end", "Which end of its interval a time marks.");
    private readonly Option<string> interval = Text("--interval", "LENGTH", "Length of every interval, such as 15m.");
    private readonly Option<string> start =
        Text("--start", "TIME", "Date of a table that has none, or the time of SUMO's second 0.");
    private readonly Option<string> sheet = Text("--sheet", "NAME", "The one sheet of a workbook to read.");
    private readonly Option<string> encoding = Text("--encoding", "NAME", "Code page of the text, such as windows-1251.");
    private readonly Option<bool> decimalComma = Flag("--decimal-comma", "1.234 is a thousand and more.");
    private readonly Option<bool> decimalPoint = Flag("--decimal-point", "1,234 is a thousand and more.");
    private readonly Option<bool> rates = Flag("--rates", "The values are vehicles an hour.");
    private readonly Option<bool> noRates = Flag("--no-rates", "The values are vehicles, whatever the header says.");
    private readonly Option<string> siteTable =
        Text("--site-table", "FILE", "DATEX II site table that describes the measured data.");

    public void AddTo(Command command)
    {
        Option[] all =
        [
            timeZone, time, date, site, count, vehicleClass, siteName, where, dayFirst, monthFirst, stamps,
            interval, start, sheet, encoding, decimalComma, decimalPoint, rates, noRates, siteTable,
        ];
        foreach (var option in all)
            command.Options.Add(option);
    }

    /// <summary>The options given, each in place of the one that the scheme stores.</summary>
    public CountFileOptions Read(ParseResult parsed, CountFileOptions? stored = null)
    {
        stored ??= new CountFileOptions();
        var isDayFirst = Either(parsed, dayFirst, monthFirst);
        return new CountFileOptions
        {
            TimeZone = parsed.GetValue(timeZone) ?? stored.TimeZone,
            Time = parsed.GetValue(time) ?? stored.Time,
            Date = parsed.GetValue(date) ?? stored.Date,
            Site = parsed.GetValue(site) ?? (parsed.GetValue(siteName) is null ? stored.Site : null),
            Count = parsed.GetValue(count) ?? stored.Count,
            Class = parsed.GetValue(vehicleClass) ?? stored.Class,
            SiteName = parsed.GetValue(siteName) ?? (parsed.GetValue(site) is null ? stored.SiteName : null),
            Where = parsed.GetValue(where) is { Length: > 0 } conditions ? conditions : stored.Where,
            DayFirst = isDayFirst ?? stored.DayFirst,
            MonthFirst = !isDayFirst ?? stored.MonthFirst,
            Stamps = parsed.GetValue(stamps)?.ToLowerInvariant() switch
            {
                null => stored.Stamps,
                "start" => StampPosition.Start,
                "end" => StampPosition.End,
                var other => throw new InputException($"--stamps takes start or end, not \"{other}\"."),
            },
            Interval = parsed.GetValue(interval) ?? stored.Interval,
            Start = parsed.GetValue(start) ?? stored.Start,
            Sheet = parsed.GetValue(sheet) ?? stored.Sheet,
            Encoding = parsed.GetValue(encoding) ?? stored.Encoding,
            DecimalComma = Either(parsed, decimalComma, decimalPoint) ?? stored.DecimalComma,
            Rates = Either(parsed, rates, noRates) ?? stored.Rates,
            SiteTable = parsed.GetValue(siteTable),
        };
    }

    private static bool? Either(ParseResult parsed, Option<bool> yes, Option<bool> no) =>
        (parsed.GetValue(yes), parsed.GetValue(no)) switch
        {
            (true, true) => throw new InputException($"{yes.Name} and {no.Name} contradict each other. Give one."),
            (false, false) => null,
            (var given, _) => given,
        };

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description };
}
