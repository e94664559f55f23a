using Twin.Testing;

namespace Twin.Benchmarks.Traffic;

/// <summary>
/// Generates docs/examples/river-city: a warped street grid with avenues, a ring road and a river that few bridges cross, and
/// gravity-model trips toward a centre and a harbour. The plan is in kilometres from the centre.
/// </summary>
internal sealed class DemoCity : IBenchmark
{
    private const int HalfWidth = 16;
    private const int HalfHeight = 13;
    private const double Block = 0.42;
    private const double TripsAnHour = 62_000;
    private const double KilometresPerDegree = 111.2;

    private static readonly Spot Centre = new(0, 0.65);
    private static readonly Spot Harbour = new(3.4, -2.7);

    private readonly Random random = new(7);
    private readonly Dictionary<(int Column, int Row), int> junctions = [];
    private readonly List<(Spot At, bool IsZone)> nodes = [];
    private readonly List<string> links =
        ["link_id,from_node_id,to_node_id,facility_type,length,free_speed,lanes,capacity,alpha,beta"];

    public string Name => "river-city";

    public string Summary => "measures nothing: writes the network, trips and cordons of docs/examples/river-city again";

    public Task<bool> RunAsync(string[] arguments)
    {
        LayJunctions();
        LayStreets();
        var zones = LayZones();
        Write("node.csv", nodes.Select((node, at) => $"{at + 1},{Degrees(node.At)},{(node.IsZone ? $"{at + 1},centroid" : ",")}")
            .Prepend("node_id,x_coord,y_coord,zone_id,node_type"));
        Write("link.csv", links);
        Write("demand.csv", Trips(zones).Prepend("o_zone_id,d_zone_id,volume"));
        Write("centre.geojson", [Polygon(Centre, 1.55)]);
        Write("harbour.geojson", [Polygon(Harbour, 1.15)]);
        Console.WriteLine($"{nodes.Count} nodes, {links.Count - 1} links, {zones.Count} zones");
        return Task.FromResult(true);
    }

    private static void Write(string name, IEnumerable<string> lines) =>
        File.WriteAllText(Folders.Example("river-city/" + name), string.Join('\n', lines) + '\n');

    // The city lies in the open sea near 0° 0°, so that nobody takes it for a real one.
    private static string Degrees(Spot at) => $"{0.1 + at.X / KilometresPerDegree:F5},{0.1 + at.Y / KilometresPerDegree:F5}";

    private static string Polygon(Spot middle, double radius)
    {
        var corners = Enumerable.Range(0, 13).Select(corner => corner % 12 * Math.PI / 6)
            .Select(angle => $"[{Degrees(new Spot(middle.X + radius * Math.Cos(angle), middle.Y + radius * Math.Sin(angle)))}]");
        return $$"""{"type": "Polygon", "coordinates": [[{{string.Join(", ", corners)}}]]}""";
    }

    private static bool IsNorthBank((int Column, int Row) place) => place.Row > -3 + 1.6 * Math.Sin(place.Column / 4.0);

    private void LayJunctions()
    {
        for (var row = -HalfHeight; row <= HalfHeight; row++)
        {
            for (var column = -HalfWidth; column <= HalfWidth; column++)
            {
                if (double.Hypot((double)column / HalfWidth, (double)row / HalfHeight) > 1.04)
                    continue;
                var x = column + 0.7 * Math.Sin(row / 5.0) + 0.4 * (random.NextDouble() - 0.5);
                var y = row + 0.4 * (random.NextDouble() - 0.5) + (IsNorthBank((column, row)) ? 0.3 : -0.3);
                junctions[(column, row)] = nodes.Count;
                nodes.Add((new Spot(Block * x, Block * y), false));
            }
        }
    }

    private void LayStreets()
    {
        foreach (var (from, node) in junctions)
        {
            (int Column, int Row)[] neighbours = [(from.Column + 1, from.Row), (from.Column, from.Row + 1)];
            foreach (var to in neighbours.Where(junctions.ContainsKey))
            {
                var eastward = to.Row == from.Row;
                var (line, reach) = eastward
                    ? (from.Row, Math.Max(Math.Abs(from.Column), Math.Abs(to.Column)))
                    : (from.Column, Math.Max(Math.Abs(from.Row), Math.Abs(to.Row)));
                var (isAvenue, isRing) =
                    (line % 4 == 0, eastward ? Math.Abs(line) == 8 && reach <= 12 : Math.Abs(line) == 12 && reach <= 8);
                if (isRing)
                    Join(node, junctions[to], "ring", speed: 70, lanes: 2, capacity: 1500);
                else if (isAvenue)
                    Join(node, junctions[to], "avenue", speed: 50, lanes: 2, capacity: 750);
                else if (IsNorthBank(from) == IsNorthBank(to) && (eastward || random.NextDouble() > 0.12))
                    Join(node, junctions[to], "street", speed: 30, lanes: 1, capacity: 500);
            }
        }
    }

    private List<int> LayZones()
    {
        var zones = new List<int>();
        foreach (var (place, node) in junctions.Where(junction => junction.Key.Column % 3 == 0 && junction.Key.Row % 3 == 0))
        {
            var opposite = (place.Column + 1, place.Row + 1);
            if (!junctions.TryGetValue(opposite, out var other) || IsNorthBank(place) != IsNorthBank(opposite))
                continue;
            zones.Add(nodes.Count);
            nodes.Add((new Spot((nodes[node].At.X + nodes[other].At.X) / 2, (nodes[node].At.Y + nodes[other].At.Y) / 2), true));
            Join(zones[^1], node, "connector", speed: 20, lanes: 1, capacity: 9000);
            Join(zones[^1], other, "connector", speed: 20, lanes: 1, capacity: 9000);
        }
        return zones;
    }

    private void Join(int one, int other, string kind, int speed, int lanes, int capacity)
    {
        var length = nodes[one].At.To(nodes[other].At);
        foreach (var (from, to) in new[] { (one, other), (other, one) })
            links.Add($"{links.Count},{from + 1},{to + 1},{kind},{length:F3},{speed},{lanes},{capacity},0.5,4");
    }

    private IEnumerable<string> Trips(List<int> zones)
    {
        static double Near(Spot at, Spot middle, double radius) => Math.Exp(-Math.Pow(at.To(middle) / radius, 2));
        var homes = zones.ToDictionary(zone => zone, _ => 0.6 + 0.8 * random.NextDouble());
        var pulls = (
            from origin in zones
            from destination in zones
            where origin != destination
            let at = nodes[destination].At
            let jobs = 1 + 7 * Near(at, Centre, 1.4) + 5 * Near(at, Harbour, 1.1)
            select (origin, destination, pull: homes[origin] * jobs * Math.Exp(-at.To(nodes[origin].At) / 4))).ToList();
        var scale = TripsAnHour / pulls.Sum(pair => pair.pull);
        return pulls.Select(pair => $"{pair.origin + 1},{pair.destination + 1},{pair.pull * scale:F1}");
    }

    private readonly record struct Spot(double X, double Y)
    {
        public double To(Spot other) => double.Hypot(X - other.X, Y - other.Y);
    }
}
