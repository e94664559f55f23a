using System.Text;
using Twin.Files.Schemes;
using Twin.Pricing.Schemes;

namespace Twin.Traffic.Tests;

/// <summary>Small cities written in place, with an hour's time worth 60, so that a toll of 1 weighs as a minute.</summary>
internal static class Cities
{
    public const string LinkHeader = "link_id,from_node_id,to_node_id,free_flow_time,capacity,alpha,beta\n";
    public const string TripHeader = "o_zone_id,d_zone_id,volume\n";

    public static TwinSettings Settings(RouteChoice choice = RouteChoice.Deterministic) => new()
    {
        Network = "links",
        Trips = "trips",
        RouteChoice = choice,
        ValueOfTime = 60,
        Theta = 0.5,
        ErrorVariance = 0.175,
    };

    public static Cordon Entering(params string[] links) => new() { Name = "centre", Entries = links, Threshold = 1 };

    /// <summary>From the rows of a link table and a demand table.</summary>
    public static City Of(string links, string trips, TwinSettings? settings = null, params Cordon[] cordons) =>
        FromFiles(new() { ["links"] = LinkHeader + links, ["trips"] = TripHeader + trips }, settings, cordons);

    public static City FromFiles(Dictionary<string, string> files, TwinSettings? settings = null, params Cordon[] cordons)
    {
        var twin = (settings ?? Settings()) with { Nodes = files.ContainsKey("nodes") ? "nodes" : null };
        var inputs = files.ToDictionary(file => file.Key, file => Encoding.UTF8.GetBytes(file.Value));
        return City.Load(new SchemePackage(new Scheme { Cordons = cordons, Twin = twin }, inputs));
    }

    public static City Read(string path, params string[] changes) => City.Load(SchemeFile.Read(path, SchemeNeeds.Twin, changes));

    public static City Example(string name, params string[] changes) => Read(Folders.Example(name + "/scheme.yaml"), changes);

    /// <summary>Solves the first band with the same toll on every cordon.</summary>
    public static Equilibrium At(this City city, double toll = 0) =>
        city.At(city.Scheme.Cordons.ToDictionary(cordon => cordon.Name, _ => toll));

    public static Equilibrium At(this City city, Dictionary<string, double> tolls, TimeBand? band = null) =>
        city.Solve(band ?? city.Bands[0], tolls, null, TestContext.Current.CancellationToken);

    public static Equilibrium AtFreeFlow(this City city, double toll = 0) => city.LoadAtFreeFlow(
        city.Bands[0], city.Scheme.Cordons.ToDictionary(cordon => cordon.Name, _ => toll), TestContext.Current.CancellationToken);

    public static string Refusal(Func<object> load) => Assert.Throws<InputException>(load).Message;

    public static void AssertNear(IEnumerable<double> expected, IReadOnlyList<double> actual, double tolerance)
    {
        Assert.Equal(expected.Count(), actual.Count);
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, tolerance));
    }
}
