using Twin.Files.Schemes;
using Twin.Pricing.Schemes;

namespace Twin.Files.Tests.Schemes;

internal static class Sample
{
    /// <summary>Four lines, so that what a test appends starts on line 5.</summary>
    public const string OneCordon = """
        cordons:
          - name: centre
            entries: [5, 6, 007]
            threshold: 6000

        """;

    public const string Twin = "twin: {network: link.csv, trips: demand.csv, value_of_time: 15, route_choice: deterministic}\n";

    public static Scheme Parse(string text, SchemeNeeds needs = SchemeNeeds.Campaign) =>
        SchemeFile.Parse(text, "city.yaml", new Dictionary<string, byte[]> { ["link.csv"] = [1], ["demand.csv"] = [2] }, needs)
            .Scheme;

    public static IReadOnlyList<string> Faults(string text, SchemeNeeds needs = SchemeNeeds.Campaign) =>
        Assert.Throws<InputException>(() => Parse(text, needs)).Notices.Select(fault => fault.Text).ToList();
}
