using System.Globalization;
using System.Xml.Linq;
using Twin.Counts.Sources;
using Twin.Counts.Times;
using Twin.Files;

namespace Twin.Counts.Xml;

/// <param name="Rate">Vehicles an hour; null if flagged, blank or negative.</param>
/// <param name="Inputs">The publisher's numberOfInputValuesUsed.</param>
/// <param name="IsOfAClass">Null unless the value itself says which vehicles it counts.</param>
internal sealed record DatexFlow(int Index, double? Rate, bool Flagged, double? Inputs, bool? IsOfAClass);

/// <summary>The flows of one site at one time in DATEX II v2 measured data. Speeds and other values are left out.</summary>
/// <param name="Period">In seconds, where the values state it.</param>
internal sealed record DatexMeasurement(string Site, long Time, int? Offset, int? Period, List<DatexFlow> Flows)
{
    public string? SiteVersion { get; init; }

    public bool StatesClasses => Flows.Exists(flow => flow.IsOfAClass is not null);

    public static IEnumerable<DatexMeasurement> Parse(XElement site, ReadContext context, LocalClock clock, IPlace at)
    {
        var reference = site.Element("measurementSiteReference");
        var id = reference?.Attribute("id")?.Value.Trim() ?? reference?.Text();
        if (string.IsNullOrEmpty(id))
            throw context.Fault(at.Place, "siteMeasurements has no measurementSiteReference id. Correct the file.");
        var usualTime = site.Element("measurementTimeDefault")?.Text();
        var groups = site.Elements("measuredValue")
            .Where(value => value.Descendants("vehicleFlow").Any() || value.Descendants().Attributes().Any(IsFlowType))
            .GroupBy(value => (Time: value.Text("measurementOrCalculationTime") ?? usualTime,
                Period: value.Text("measurementOrCalculationPeriod")));
        foreach (var group in groups)
        {
            var (time, offset) = ParseTime(group.Key.Time, clock)
                ?? throw context.Fault(
                    at.Place, $"the measurement time {UserText.Quote(group.Key.Time)} is not a time. Correct it.");
            var flows = group.Select(value => Flow(value, context, at)).Distinct().OrderBy(flow => flow.Index).ToList();
            yield return new DatexMeasurement(
                context.Intern(id, at), time, offset, ParsePeriod(group.Key.Period, context, at), flows)
            {
                SiteVersion = reference?.Attribute("version")?.Value,
            };
        }
    }

    public static (long Time, int? Offset)? ParseTime(string? text, LocalClock clock) =>
        TimestampParser.TryParse(text, out var stamp) && stamp.Time is not null && stamp.Local(DateOrder.Unknown) is { } local
            ? (local - stamp.Offset ?? clock.First(local), stamp.Offset)
            : null;

    public static int? ParsePeriod(string? text, ReadContext context, IPlace at)
    {
        if (text is null)
            return null;
        if (NumberText.TryParse(text, DecimalMark.Point, out var seconds) && seconds is >= 1 and <= Lengths.Day)
            return (int)Math.Round(seconds);
        throw context.Fault(at.Place, $"the period {UserText.Quote(text)} is not a number of seconds up to a day. Correct it.");
    }

    public static int ParseIndex(XElement element) =>
        int.TryParse(element.Attribute("index")?.Value, CultureInfo.InvariantCulture, out var index) ? index : 0;

    /// <summary>Flows under consecutive indexes. Publishers list a lane's flows together, and then its speeds.</summary>
    public IEnumerable<List<DatexFlow>> Runs()
    {
        for (int from = 0, to = 1; from < Flows.Count; to++)
        {
            if (to < Flows.Count && Flows[to].Index == Flows[to - 1].Index + 1)
                continue;
            yield return Flows[from..to];
            from = to;
        }
    }

    private static bool IsFlowType(XAttribute attribute) =>
        attribute.Name.LocalName == "type" && attribute.Value.EndsWith("TrafficFlow", StringComparison.Ordinal);

    private static DatexFlow Flow(XElement value, ReadContext context, IPlace at)
    {
        var flow = value.Descendants("vehicleFlow").FirstOrDefault();
        var flagged = (flow ?? value).Text("dataError")?.ToLowerInvariant() is "true" or "1"
            || value.Descendants("measurementEquipmentFault").Any();
        var text = flow?.Text("vehicleFlowRate") ?? flow?.Text() ?? "";
        double? rate = null;
        if (!flagged && text.Length > 0)
        {
            rate = NumberText.TryParse(text, DecimalMark.Point, out var number)
                ? number
                : throw context.Fault(at.Place, $"the vehicleFlowRate {UserText.Quote(text)} is not a number. Correct it.");
        }
        var hasInputs = NumberText.TryParse(flow?.Attribute("numberOfInputValuesUsed")?.Value, DecimalMark.Point, out var inputs);
        var isOfAClass = value.Descendants("forVehiclesWithCharacteristicsOf").FirstOrDefault()?.Elements()
            .Any(part => part.Text() != "anyVehicle");
        return new DatexFlow(ParseIndex(value), rate >= 0 ? rate : null, flagged, hasInputs ? inputs : null, isOfAClass);
    }
}
