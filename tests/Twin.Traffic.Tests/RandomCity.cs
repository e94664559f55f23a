using System.Text;
using Twin.Pricing.Schemes;

namespace Twin.Traffic.Tests;

/// <summary>A ring with chords, one-way and parallel links, loops and zones that carry no through traffic.</summary>
internal sealed class RandomCity
{
    public const int Zones = 4;

    /// <param name="costless">The share of links that take no time.</param>
    public RandomCity(int seed, int junctions, double costless = 0)
    {
        var random = new Random(seed);
        Nodes = Zones + junctions;
        void Link(int from, int to) => Links.Add((from, to, random.NextDouble() < costless ? 0 : 3 + 5 * random.NextDouble()));
        for (var node = Zones; node < Nodes; node++)
        {
            Link(node, node + 1 < Nodes ? node + 1 : Zones);
            Link(random.Next(Nodes), random.Next(Nodes));
            var other = random.Next(Zones, Nodes);
            Link(node, other);
            Link(other, node);
        }
        for (var zone = 0; zone < Zones; zone++)
        {
            Link(zone, random.Next(Zones, Nodes));
            Link(random.Next(Zones, Nodes), zone);
        }
        foreach (var origin in Enumerable.Range(0, Zones + 1))
        {
            Trips.AddRange(
                Enumerable.Range(0, Zones + 1).Where(to => to != origin).Select(to => (origin, to, 1.0 + random.Next(100))));
        }
    }

    public int Nodes { get; }

    public List<(int From, int To, double Time)> Links { get; } = [];

    public List<(int From, int To, double Volume)> Trips { get; } = [];

    public static bool MayLeave(int node, int origin) => node >= Zones || node == origin;

    public City Load(TwinSettings settings, params Cordon[] cordons)
    {
        var links = new StringBuilder($"<FIRST THRU NODE> {Zones + 1}\n<END OF METADATA>\n")
            .AppendJoin('\n', Links.Select(link => $"{link.From + 1} {link.To + 1} 150 1 {link.Time} 0.15 4 ;"));
        var trips = string.Join('\n', Trips.Select(trip => $"Origin {trip.From + 1}\n{trip.To + 1} : {trip.Volume};"));
        return Cities.FromFiles(new() { ["links"] = links.ToString(), ["trips"] = trips }, settings, cordons);
    }

    /// <summary>Dijkstra's method at its plainest: each node's least cost, and the last link of its route.</summary>
    public (double[] Cost, int[] Via) Dijkstra(int origin, IReadOnlyList<double> costs)
    {
        var (cost, via) = (Enumerable.Repeat(double.PositiveInfinity, Nodes).ToArray(), new int[Nodes]);
        var open = Enumerable.Range(0, Nodes).ToList();
        cost[origin] = 0;
        while (open.Count > 0)
        {
            var node = open.MinBy(each => cost[each]);
            open.Remove(node);
            foreach (var (at, link) in Links.Index().Where(link => link.Item.From == node && MayLeave(node, origin)))
            {
                if (cost[node] + costs[at] < cost[link.To])
                    (cost[link.To], via[link.To]) = (cost[node] + costs[at], at);
            }
        }
        return (cost, via);
    }

    public void AssertConserved(IReadOnlyList<double> flows, double tolerance)
    {
        for (var node = 0; node < Nodes; node++)
        {
            var (arriving, ending) =
                (Links.Zip(flows).Where(link => link.First.To == node).Sum(link => link.Second), Ending(node));
            var leaving = Links.Zip(flows).Where(link => link.First.From == node).Sum(link => link.Second);
            Assert.Equal(ending - Trips.Where(trip => trip.From == node).Sum(trip => trip.Volume), arriving - leaving, tolerance);
            if (node < Zones)
                Assert.Equal(ending, arriving, tolerance);
        }
    }

    private double Ending(int node) => Trips.Where(trip => trip.To == node).Sum(trip => trip.Volume);
}
