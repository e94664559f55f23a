using System.Globalization;
using System.Text;
using System.Text.Json;
using Twin.Traffic.Inputs;
using Twin.Traffic.Networks;

namespace Twin.Traffic;

/// <summary>An equilibrium's links, in the network's order, for spreadsheets and maps.</summary>
public static class FlowFile
{
    public static byte[] Csv(City city, Equilibrium equilibrium)
    {
        var text = new StringBuilder("link,from,to,flow,time,free_flow_time,capacity,length\n");
        foreach (var (at, link) in city.Links.Index())
        {
            text.Append(CultureInfo.InvariantCulture,
                $"{UserText.CsvField(link.Id)},{UserText.CsvField(link.From)},{UserText.CsvField(link.To)},");
            text.Append(CultureInfo.InvariantCulture,
                $"{equilibrium.LinkFlows[at]},{equilibrium.LinkTimes[at]},{link.FreeFlowTime},{link.Capacity},{link.Length}\n");
        }
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    /// <summary>A straight line for each link, in the coordinates of the node file.</summary>
    /// <inheritdoc cref="RequireCoordinates"/>
    public static byte[] GeoJson(City city, Equilibrium equilibrium)
    {
        RequireCoordinates(city);
        var cordonsOfLink = city.Scheme.Cordons.Where(cordon => equilibrium.Inbound.ContainsKey(cordon.Name))
            .SelectMany(cordon => cordon.Entries.Select(entry => (Entry: entry, cordon.Name)))
            .ToLookup(listed => listed.Entry, listed => listed.Name);
        var features = city.Links.Select((link, at) => new
        {
            Type = "Feature",
            Properties = new
            {
                Link = link.Id,
                link.From,
                link.To,
                Flow = equilibrium.LinkFlows[at],
                Time = equilibrium.LinkTimes[at],
                link.FreeFlowTime,
                link.Capacity,
                link.Length,
                Cordon = cordonsOfLink.Contains(link.Id) ? string.Join(", ", cordonsOfLink[link.Id]) : null,
            },
            Geometry = new { Type = "LineString", Coordinates = new[] { Pair(link.Start!.Value), Pair(link.End!.Value) } },
        });
        return JsonSerializer.SerializeToUtf8Bytes(new { Type = "FeatureCollection", Features = features }, TwinJson.Options);
    }

    /// <exception cref="InputException">A link has an end without coordinates.</exception>
    public static void RequireCoordinates(City city)
    {
        var unplaced = city.Links.Where(link => link.Start is null).Select(link => link.From)
            .Union(city.Links.Where(link => link.End is null).Select(link => link.To)).ToList();
        if (unplaced.Count > 0)
        {
            var named = UserText.Printable(Prose.List(unplaced, SourceFile.MostNamed));
            throw new InputException(city.Settings.Nodes is { } nodes
                ? $"{UserText.Printable(nodes)}: GeoJSON needs every node placed. Add {named}, or write CSV."
                : "GeoJSON needs the coordinates of the nodes. Name their file in twin.nodes, or write CSV.");
        }
    }

    private static double[] Pair(Position position) => [position.X, position.Y];
}
