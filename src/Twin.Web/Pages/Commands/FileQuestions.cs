using Twin.Pricing.Schemes;

namespace Twin.Web.Pages.Commands;

internal sealed record FileChoice(string Value, string Label);

/// <summary>Something that a count file may leave in doubt.</summary>
/// <param name="Choices">None for free text.</param>
internal sealed record FileQuestion(
    Parameter Parameter, string Label, Func<CountFileOptions, string, CountFileOptions> Answer, params FileChoice[] Choices)
{
    /// <summary>The switch that says the contrary, and so shares the field.</summary>
    public Parameter? Opposite { get; init; }

    public string Key => Parameter.Word();
}

internal static class FileQuestions
{
    private const string Yes = "true";
    private const string No = "false";

    public static IReadOnlyList<FileQuestion> All { get; } =
    [
        new(Parameter.Site, "Site column", (file, text) => file with { Site = text, SiteName = null }),
        new(Parameter.Count, "Count column", (file, text) => file with { Count = text }),
        new(Parameter.Time, "Time column", (file, text) => file with { Time = text }),
        new(Parameter.Date, "Date column", (file, text) => file with { Date = text }),
        new(Parameter.Class, "Class column", (file, text) => file with { Class = text }),
        new(Parameter.SiteName, "Name of its one site", (file, text) => file with { SiteName = text }),
        new(Parameter.Where, "Only rows where COLUMN=VALUE", (file, text) => file with { Where = [text] }),
        new(Parameter.TimeZone, "Time zone", (file, text) => file with { TimeZone = text }),
        new(Parameter.DayFirst, "Order of dates", (file, text) => file with { DayFirst = text == Yes, MonthFirst = text != Yes },
            new(Yes, "Day first"), new(No, "Month first")) { Opposite = Parameter.MonthFirst },
        new(Parameter.Stamps, "Times mark an interval's",
            (file, text) => file with { Stamps = text == StampPosition.End.Word() ? StampPosition.End : StampPosition.Start },
            new(StampPosition.Start.Word(), "Start"), new(StampPosition.End.Word(), "End")),
        new(Parameter.Interval, "Length of an interval", (file, text) => file with { Interval = text }),
        new(Parameter.Start, "Date or time it starts", (file, text) => file with { Start = text }),
        new(Parameter.Sheet, "Sheet", (file, text) => file with { Sheet = text }),
        new(Parameter.Encoding, "Encoding", (file, text) => file with { Encoding = text }),
        new(Parameter.DecimalComma, "Decimal mark", (file, text) => file with { DecimalComma = text == Yes },
            new(No, "Point"), new(Yes, "Comma")) { Opposite = Parameter.DecimalPoint },
        new(Parameter.Rates, "Values are", (file, text) => file with { Rates = text == Yes },
            new(No, "Vehicles"), new(Yes, "Vehicles an hour")) { Opposite = Parameter.NoRates },
    ];

    /// <returns>Null if the page does not ask it.</returns>
    public static FileQuestion? For(Parameter parameter) =>
        All.FirstOrDefault(question => question.Parameter == parameter || question.Opposite == parameter);
}
