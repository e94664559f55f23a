using System.Globalization;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>Reads vehicles an hour by pair of zones, from a TNTP trips file or a demand table.</summary>
internal sealed class TripFile(SourceFile file, RoadNetwork network)
{
    private static readonly string[] OriginNames = ["o_zone_id", "origin", "from_zone_id", "o_node_id", "from", "o"];

    private readonly List<Trip> trips = [];
    private readonly Dictionary<long, int> tripOfPair = [];
    private readonly HashSet<string> unknownZones = [];
    private readonly List<string> repeatedLines = [];
    private double total;
    private double withinZones;

    private bool ZonesAreNodes => ReferenceEquals(network.NodeByZone, network.NodeById);

    public List<Trip> Read()
    {
        if (TntpText.Is(file))
            ReadTntp();
        else
            ReadTable();
        file.ThrowIfFaulty();
        if (trips.Count == 0)
            throw file.Refuse("it has no trips between different zones. Give vehicles an hour for at least one pair.");
        if (repeatedLines.Count > 0)
        {
            var lines = Prose.List(repeatedLines, SourceFile.MostNamed);
            file.Warn("repeated_pairs", $"a pair of zones comes again on line {lines}. Its trips are added together.");
        }
        if (ZonesAreNodes && network.IsCentroid.Contains(true) && ThroughZones() is [_, ..] through)
        {
            file.Warn("trips_outside_zones", "trips start or end at nodes that are not among the network's zones: " +
                $"{Prose.List(through, SourceFile.MostNamed)}. Check their ids.");
        }
        if (withinZones > 0)
        {
            file.Warn(
                "intrazonal_trips",
                $"{withinZones:#,0.##} of {total:#,0.##} trips an hour stay within their zone, and use no link.");
        }
        return trips;
    }

    private List<string> ThroughZones() =>
    [
        .. trips.Select(trip => trip.Origin).Union(trips.Select(trip => trip.Destination))
            .Where(node => !network.IsCentroid[node]).Select(node => network.NodeIds[node]),
    ];

    private void ReadTntp()
    {
        var text = new TntpText(file);
        string? origin = null;
        var hasOrigin = false;
        foreach (var (line, row) in text.Data)
        {
            if (row.StartsWith("Origin", StringComparison.OrdinalIgnoreCase))
            {
                (origin, hasOrigin) = (text.NodeId(line, row.AsSpan(6).Trim()), true);
                continue;
            }
            foreach (var range in row.AsSpan().Split(';'))
            {
                var entry = row.AsSpan()[range].Trim();
                var colon = entry.IndexOf(':');
                if (entry.IsEmpty)
                    continue;
                if (colon < 0 || !hasOrigin)
                {
                    file.Fault(
                        line, $"{UserText.Quote(entry)} is out of place. Write \"Origin 1\", then lines like \"2 : 100.0;\".");
                    break;
                }
                if (text.NodeId(line, entry[..colon].Trim()) is { } destination && origin is not null)
                    Add(line, origin, destination, file.Amount(line, entry[(colon + 1)..].Trim(), "number of trips"));
            }
        }
        if (text.Metadata("TOTAL OD FLOW") is { } declared && Math.Abs(declared - total) > 0.5 + 1e-4 * declared)
        {
            file.Warn("trip_total_differs",
                $"<TOTAL OD FLOW> is {declared:#,0.##}, but the trips add up to {total:#,0.##}. Is the file whole?");
        }
    }

    private void ReadTable()
    {
        using var table =
            new Table(file, OriginNames, "Trips come in a TNTP file, or in a table with o_zone_id, d_zone_id and volume.");
        var origin = table.Require(OriginNames);
        var destination = table.Require("d_zone_id", "destination", "to_zone_id", "d_node_id", "to", "d");
        var volume = table.Require("volume", "trips", "demand", "flow");
        table.ExpectNumbers(volume);
        while (table.Read())
            Add(table.Line, table.RequireId(origin), table.RequireId(destination), table.Amount(volume));
    }

    private void Add(int line, string origin, string destination, double volume)
    {
        total += volume;
        if (volume == 0 || (Node(line, origin), Node(line, destination)) is not ({ } from, { } to))
            return;
        var pair = (long)from * network.NodeCount + to;
        if (from == to)
        {
            withinZones += volume;
        }
        else if (tripOfPair.TryAdd(pair, trips.Count))
        {
            trips.Add(new Trip(from, to, volume));
        }
        else
        {
            trips[tripOfPair[pair]] = new Trip(from, to, trips[tripOfPair[pair]].Volume + volume);
            repeatedLines.Add(line.ToString(CultureInfo.InvariantCulture));
        }
    }

    private int? Node(int line, string zone)
    {
        if (network.NodeByZone.TryGetValue(zone, out var node))
            return node;
        if (network.NodeById.TryGetValue(zone, out node) && network.IsCentroid[node])
        {
            if (unknownZones.Add(zone))
            {
                file.Warn(
                    "zone_taken_as_centroid",
                    $"no node has the zone_id {UserText.Quote(zone)}, so that zone's trips use the centroid with that node_id.");
            }
            return node;
        }
        if (zone != "" && unknownZones.Add(zone))
        {
            file.Fault(line, ZonesAreNodes
                ? $"zone {UserText.Quote(zone)} is not a node of the network. Correct it, or give nodes a zone_id in twin.nodes."
                : $"zone {UserText.Quote(zone)} is the zone_id of no node in twin.nodes. Correct it, or give it a node.");
        }
        return null;
    }
}
