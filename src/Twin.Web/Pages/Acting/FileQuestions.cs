using Twin.Pricing.Schemes;

namespace Twin.Web.Pages.Acting;

/// <summary>Something that a count file may leave in doubt.</summary>
/// <param name="Option">As on the command line, since that is how the reader's messages name it.</param>
/// <param name="Choices">None for free text.</param>
internal sealed record FileQuestion(
    string Key, string Label, string Option, Func<CountFileOptions, string, CountFileOptions> Answer, params string[] Choices);

internal static class FileQuestions
{
    public static IReadOnlyList<FileQuestion> All { get; } =
    [
        new("site", "Site column", "--site", (file, text) => file with { Site = text, SiteName = null }),
        new("count", "Count column", "--count", (file, text) => file with { Count = text }),
        new("time", "Time column", "--time", (file, text) => file with { Time = text }),
        new("date", "Date column", "--date", (file, text) => file with { Date = text }),
        new("class", "Class column", "--class", (file, text) => file with { Class = text }),
        new("site-name", "Name of its one site", "--site-name", (file, text) => file with { SiteName = text }),
        new("where", "Only rows where", "--where COLUMN=VALUE", (file, text) => file with { Where = [text] }),
        new("time-zone", "Time zone", "--time-zone", (file, text) => file with { TimeZone = text }),
        new("order", "Order of dates", "--day-first, --month-first",
            (file, text) => file with { DayFirst = text == "Day first", MonthFirst = text != "Day first" },
            "Day first", "Month first"),
        new("stamps", "Times mark an interval's", "--stamps",
            (file, text) => file with { Stamps = text == "End" ? StampPosition.End : StampPosition.Start }, "Start", "End"),
        new("interval", "Length of an interval", "--interval", (file, text) => file with { Interval = text }),
        new("start", "Date or time it starts", "--start", (file, text) => file with { Start = text }),
        new("sheet", "Sheet", "--sheet", (file, text) => file with { Sheet = text }),
        new("encoding", "Encoding", "--encoding", (file, text) => file with { Encoding = text }),
        new("decimal", "Decimal mark", "--decimal-comma",
            (file, text) => file with { DecimalComma = text == "Comma" }, "Point", "Comma"),
        new("rates", "Values are", "--rates",
            (file, text) => file with { Rates = text != "Vehicles" }, "Vehicles", "Vehicles an hour"),
    ];
}
