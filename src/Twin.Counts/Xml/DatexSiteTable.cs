using System.Xml.Linq;
using Twin.Counts.Sources;

namespace Twin.Counts.Xml;

/// <param name="Indexes">The flows that together count each vehicle once.</param>
/// <param name="Version">Of the site's record. Another version may number its flows otherwise.</param>
internal sealed record DatexSite(int[] Indexes, int? Period, string? Version);

/// <summary>Reads a MeasurementSiteTablePublication, which says what each index of a site measures.</summary>
internal static class DatexSiteTable
{
    public static Dictionary<string, DatexSite> Read(string path, ReadContext counts)
    {
        var context = new ReadContext(() => ReadContext.OpenBytes(path), path, new(), counts.Zone);
        var sites = new Dictionary<string, DatexSite>(StringComparer.Ordinal);
        using var input = new XmlInput(context);
        foreach (var record in input.Records("measurementSiteRecord"))
        {
            var flows = record.Elements("measurementSpecificCharacteristics")
                .Where(value => value.Text("specificMeasurementValueType") == "trafficFlow").ToList();
            if (flows.Count == 0 || record.Attribute("id")?.Value.Trim() is not { } id)
                continue;
            var lanes = flows.GroupBy(flow => flow.Text("specificLane") ?? "allLanesCompleteCarriageway").ToList();
            if (lanes.Find(lane => lane.Key == "allLanesCompleteCarriageway") is { } whole)
                lanes = [whole];
            var counted = lanes.SelectMany(lane => lane.Any(IsEveryVehicle) ? lane.Where(IsEveryVehicle) : lane);
            sites[context.Intern(id, input)] = new DatexSite(
                [.. counted.Select(DatexMeasurement.ParseIndex)],
                DatexMeasurement.ParsePeriod(flows[0].Text("period"), context, input),
                record.Attribute("version")?.Value);
        }
        return sites.Count > 0
            ? sites
            : throw context.Fault(new Notice(
                "not_a_site_table", "it describes no site that measures flow.",
                Remedy.Give("Give a DATEX II v2 measurement site table", Parameter.SiteTable)));
    }

    private static bool IsEveryVehicle(XElement flow) =>
        flow.Descendants("specificVehicleCharacteristics").Elements().All(part => part.Text() == "anyVehicle");
}
