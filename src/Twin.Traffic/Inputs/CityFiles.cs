using Twin.Pricing.Schemes;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>A scheme's network, trips and cordons, read and checked against each other.</summary>
internal sealed class CityFiles
{
    // Every solver keeps a list of links or nodes for each origin.
    private const long MostOriginsTimesLinks = 1_000_000_000;

    private readonly SchemePackage package;
    private readonly List<Notice> warnings = [];

    public CityFiles(SchemePackage package, TwinSettings settings)
    {
        this.package = package;
        Network = ReadNetwork(settings);
        var file = Open(settings.Trips);
        Trips = Reachable(file, new TripFile(file, Network).Read(), settings.SkipUnreachable);
        Cordons = new CordonResolver(Network, Open).Resolve(package.Scheme);
        EntryLinks = [.. Cordons.Select(cordon => cordon.Entries.Select(entry => Network.LinkById[entry]).ToArray())];
    }

    public RoadNetwork Network { get; }

    public TripTable Trips { get; }

    /// <summary>Each with its entries.</summary>
    public IReadOnlyList<Cordon> Cordons { get; }

    /// <summary>By cordon.</summary>
    public int[][] EntryLinks { get; }

    public IReadOnlyList<Notice> Warnings => warnings;

    /// <summary>Whether the two settings make the same of the same files.</summary>
    public static bool ReadAlike(TwinSettings one, TwinSettings other) =>
        (one.Network, one.Trips, one.Nodes, one.TimeUnit, one.LengthUnit, one.SpeedUnit, one.SkipUnreachable)
        == (other.Network, other.Trips, other.Nodes, other.TimeUnit, other.LengthUnit, other.SpeedUnit, other.SkipUnreachable);

    private SourceFile Open(string path) => package.Inputs.TryGetValue(path, out var bytes)
        ? new SourceFile(path, bytes, warnings)
        : throw new InputException(
            $"{UserText.Printable(path)}: the scheme names this file, but it was not given with the scheme.");

    private RoadNetwork ReadNetwork(TwinSettings settings)
    {
        var (file, network) = (Open(settings.Network), new NetworkBuilder());
        if (TntpText.Is(file))
            TntpNetwork.Read(file, network);
        else
            LinkTable.Read(file, network, settings);
        file.ThrowIfFaulty();
        if (network.Roads.Count == 0)
            throw file.Refuse("it lists no links. Check that twin.network names the right file.");
        if (settings.Nodes is { } nodes)
            new NodeFile(Open(nodes), network).Read();
        return network.Build();
    }

    private TripTable Reachable(SourceFile file, List<Trip> listed, bool skipUnreachable)
    {
        var trips = new TripTable(Network.NodeCount, listed);
        if ((long)trips.Origins.Length * Network.LinkCount > MostOriginsTimesLinks)
        {
            throw file.Refuse($"{trips.Origins.Length:N0} origins times {Network.LinkCount:N0} links is past the limit of " +
                $"{MostOriginsTimesLinks:N0}. Join zones, or take a smaller study area.");
        }
        var lost = Reachability.Missing(Network, trips);
        if (lost.Count == 0)
            return trips;
        var zones = Network.NodeByZone.ToDictionary(zone => zone.Value, zone => zone.Key);
        string Zone(int node) => zones.GetValueOrDefault(node, Network.NodeIds[node]);
        var named =
            $"no route joins {lost.Count:N0} of the pairs of zones, with {lost.Sum(trip => trip.Volume):#,0.##} trips an hour: " +
            Prose.List(lost.Select(trip => $"{Zone(trip.Origin)} to {Zone(trip.Destination)}"), SourceFile.MostNamed);
        if (!skipUnreachable || lost.Count == listed.Count)
        {
            throw file.Refuse($"{named}. Look for missing or reversed links" +
                (lost.Count < listed.Count ? ", or leave these trips out with twin.skip_unreachable: true." : "."));
        }
        file.Warn("unreachable_trips", $"{named}. They are left out.");
        return new TripTable(Network.NodeCount, [.. listed.Except(lost)]);
    }
}
