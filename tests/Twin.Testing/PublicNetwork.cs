using System.Globalization;
using Twin.Pricing.Schemes;

namespace Twin.Testing;

/// <summary>
/// A TNTP network of the public data, with its published deterministic equilibrium. It has a reader of its own.
/// </summary>
/// <param name="Objective">
/// The published Beckmann objective; where none is published, that of the published flows stands in.
/// </param>
internal sealed record PublicNetwork(string Name, double? Objective = null, double DistanceWeight = 0)
{
    public static PublicNetwork SiouxFalls { get; } = new("SiouxFalls", 4_231_335.287);

    public static PublicNetwork Anaheim { get; } = new("Anaheim");

    public static PublicNetwork Barcelona { get; } = new("Barcelona", 1_265_654.92203176);

    public static PublicNetwork Winnipeg { get; } = new("Winnipeg", 827_911.494629963);

    public static PublicNetwork ChicagoSketch { get; } = new("ChicagoSketch", 17_313_018.7387477, DistanceWeight: 0.04);

    public static IReadOnlyList<PublicNetwork> Solved { get; } = [SiouxFalls, Anaheim, Barcelona, Winnipeg, ChicagoSketch];

    public static string Folder => Folders.Shared("data/networks");

    public string NetworkPath => Path.Combine(Folder, Name + "_net.tntp");

    public string TripsPath => Path.Combine(Folder, Name + "_trips.tntp");

    public TwinSettings Deterministic => new() { RouteChoice = RouteChoice.Deterministic, DistanceWeight = DistanceWeight };

    public SchemePackage Package(TwinSettings settings)
    {
        var scheme = new Scheme { Twin = settings with { Network = NetworkPath, Trips = TripsPath } };
        return new SchemePackage(scheme, scheme.InputPaths().ToDictionary(path => path, File.ReadAllBytes));
    }

    /// <returns>
    /// The relative error of the objective, and the largest error of a flow, in vehicles. Links of constant time are left out of
    /// the latter, because equilibrium does not settle their flows.
    /// </returns>
    public (double Objective, double Flow) ErrorsOf(IReadOnlyList<double> flows)
    {
        var links = Rows(NetworkPath)
            .ConvertAll(row => (Capacity: row[2], Length: row[3], Time: row[4], B: row[5], Power: row[6]));
        var published = Rows(Path.Combine(Folder, Name + "_flow.tntp")).ConvertAll(row => row[2]);
        double Beckmann(IReadOnlyList<double> volumes) => links.Zip(volumes, (link, flow) => flow * (DistanceWeight * link.Length
            + link.Time * (1 + link.B * Math.Pow(flow / link.Capacity, link.Power) / (link.Power + 1)))).Sum();
        return (
            Math.Abs(Beckmann(flows) / (Objective ?? Beckmann(published)) - 1),
            links.Select((link, at) => link.Time * link.B * link.Power > 0 ? Math.Abs(flows[at] - published[at]) : 0).Max());
    }

    private static List<double[]> Rows(string path) =>
    [
        .. File.ReadLines(path).Where(line => line.Trim() is [>= '0' and <= '9', ..]).Select(line =>
            line.Split(['\t', ' ', ';'], StringSplitOptions.RemoveEmptyEntries)
                .Select(value => double.Parse(value, CultureInfo.InvariantCulture)).ToArray()),
    ];
}
