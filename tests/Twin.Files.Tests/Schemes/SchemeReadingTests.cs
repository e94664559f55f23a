using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using NodaTime;
using Twin.Files.Schemes;
using Twin.Pricing.Schemes;

namespace Twin.Files.Tests.Schemes;

public sealed partial class SchemeReadingTests
{
    private const string Full = Sample.OneCordon + """
          - {name: "=1+1 <b>Süd</b> [x]", entries: 5, threshold: 1.5e3, hours: 16:00-19:00}
        name: Münster-2027
        currency: €
        time_zone: Europe/Berlin
        method: {name: FIT, first_toll: 1.50, start: {centre: 0.5}, tolerance: .01}
        rules:
          max_toll: 15
          max_change: null
        counting:
          days: [Monday, sat]
          exclude: [2027-01-18]
          class_weights: {truck: 2}
          file: {day_first: true, stamps: end, where: "place=Rome, Italy"}

        """ + Sample.Twin;

    [Fact]
    public void Every_kind_of_value_is_read()
    {
        var scheme = Sample.Parse(Full);

        Assert.Equal(("Münster-2027", "€", "Europe/Berlin"), (scheme.Name, scheme.Currency, scheme.TimeZone));
        Assert.Equal(["5", "6", "007"], scheme.Cordons[0].Entries);
        Assert.Equal(["5"], scheme.Cordons[1].Entries);
        Assert.Equal(("=1+1 <b>Süd</b> [x]", 1500), (scheme.Cordons[1].Name, scheme.Cordons[1].Threshold));
        Assert.Equal(new TimeBand(new LocalTime(16, 0), new LocalTime(19, 0)), scheme.Cordons[1].Hours);
        Assert.Equal((MethodName.Fit, 1.5m, 0.01), (scheme.Method.Name, scheme.Method.FirstToll, scheme.Method.Tolerance));
        Assert.Equal(0.5m, scheme.Method.Start["centre"]);
        Assert.Equal(new TollRules { MaxToll = 15 }, scheme.Rules);
        Assert.Equal([Weekday.Mon, Weekday.Sat], scheme.Counting.Days);
        Assert.Equal([new LocalDate(2027, 1, 18)], scheme.Counting.Exclude);
        Assert.Equal((true, StampPosition.End), (scheme.Counting.File.DayFirst, scheme.Counting.File.Stamps));
        Assert.Equal(["place=Rome, Italy"], scheme.Counting.File.Where);
    }

    [Theory]
    [InlineData(' ')]
    [InlineData('\t')]
    public void A_scheme_as_a_campaign_records_it_reads_back_the_same(char indent)
    {
        var layout = new JsonSerializerOptions(TwinJson.Options) { WriteIndented = true, IndentCharacter = indent };
        var recorded = JsonSerializer.Serialize(Sample.Parse(Full), layout);

        Assert.Equal(recorded, JsonSerializer.Serialize(Sample.Parse(recorded), layout));
    }

    [Fact]
    public void Empty_sections_keep_their_defaults_and_the_file_names_the_campaign()
    {
        var scheme = SchemeFile.Parse(
            Sample.OneCordon + "rules:\n  # max_toll: 1\ntwin:\n", "plans/My city (v2).yaml", new Dictionary<string, byte[]>(),
            SchemeNeeds.Campaign).Scheme;

        Assert.Equal(("My-city-v2", new TollRules(), null), (scheme.Name, scheme.Rules, scheme.Twin));
    }

    [Fact]
    public void Anchors_and_merge_keys_repeat_a_cordon()
    {
        var scheme = Sample.Parse("""
            cordons:
              - &morning {name: am, entries: [1, 2], threshold: 10}
              - {<<: *morning, name: pm, hours: 16:00-19:00}
            """);

        Assert.Equal([("am", 10.0), ("pm", 10.0)], scheme.Cordons.Select(cordon => (cordon.Name, cordon.Threshold)));
        Assert.Equal(["1", "2"], scheme.Cordons[1].Entries);
    }

    [Fact]
    public void The_twin_alone_needs_no_cordon_or_threshold()
    {
        Assert.Empty(Sample.Parse(Sample.Twin, SchemeNeeds.Twin).Cordons);
        Assert.Equal(["4"], Sample.Parse(Sample.Twin + "cordons: [{name: a, inside: [4]}]", SchemeNeeds.Twin).Cordons[0].Inside);
        Assert.Contains("Add a twin section", Assert.Single(Sample.Faults(Sample.OneCordon, SchemeNeeds.Twin)));
        Assert.Contains("at least one cordon", Assert.Single(Sample.Faults(Sample.Twin)));
    }

    [Fact]
    public void Files_are_found_from_the_schemes_folder_with_the_node_table_beside_them()
    {
        using var folder = new ScratchFolder();
        folder.Write("net/link.csv", "links");
        folder.Write("net/node.csv", "nodes");
        folder.Write("plans/demand.csv", "trips");
        var path = folder.PathOf("plans/a.yaml");
        var text = Sample.OneCordon + Sample.Twin.Replace("link.csv", @"..\net\link.csv");
        File.WriteAllText(path, text.ReplaceLineEndings("\r\n"), Encoding.Unicode);

        var package = SchemeFile.Read(path, SchemeNeeds.Campaign);

        Assert.Equal(
            ["links", "trips", "nodes"], package.Scheme.InputPaths().Select(p => Encoding.UTF8.GetString(package.Inputs[p])));
    }

    [Fact]
    public void Parsing_text_never_reads_the_disk()
    {
        var onDisk = Folders.Example("seven-node/link.csv");

        var fault = Assert.Single(Sample.Faults(Sample.OneCordon + Sample.Twin.Replace("link.csv", $"'{onDisk}'")));

        Assert.StartsWith("city.yaml, line 5: twin.network names a file", fault);
        Assert.Contains("did not come with the scheme", fault);
    }

    [Fact]
    public void A_missing_file_is_reported_with_the_other_faults()
    {
        using var folder = new ScratchFolder();
        folder.Write("links.csv", "");
        folder.Write("demand.csv", "");
        var path = folder.Write("a.yaml", Sample.OneCordon + Sample.Twin + "curency: EUR");

        var faults = Assert.Throws<InputException>(() => SchemeFile.Read(path, SchemeNeeds.Campaign))
            .Notices.Select(fault => fault.Text).ToList();

        Assert.Collection(
            faults,
            fault => Assert.Matches("line 5: twin.network .* no such file. Did you mean .*links.csv", fault),
            fault => Assert.Contains("line 6: curency", fault));
    }

    [Fact]
    public void The_template_is_valid_as_it_stands_and_with_every_key_uncommented()
    {
        var template = SchemeTemplate.For("null");

        Assert.Equal("null", Sample.Parse(template).Name);
        var everything = Sample.Parse(CommentedKey().Replace(template, ""));
        Assert.Equal((15, 0.5), (everything.Rules.MaxToll, everything.Twin?.Theta));
    }

    [Fact]
    public void Every_example_is_valid()
    {
        var examples = Directory.GetFiles(Folders.Example(""), "scheme*.yaml", SearchOption.AllDirectories);

        Assert.NotEmpty(examples);
        Assert.All(examples, path => Assert.NotEmpty(SchemeFile.Read(path, SchemeNeeds.Campaign).Scheme.Cordons));
    }

    [Fact]
    public void The_reference_has_a_valid_example_and_a_row_for_every_key()
    {
        var page = File.ReadAllText(Path.Combine(Folders.Checkout, "docs", "scheme.md"));
        var keys = SchemeShape.AllKeys(typeof(Scheme)).Where(key => !key.StartsWith("twin.", StringComparison.Ordinal));

        Assert.Equal("centre-2027", Sample.Parse(page.Split("```yaml")[1].Split("```")[0]).Name);
        Assert.All(keys, key => Assert.Contains($"| `{key.Split('.')[^1]}` |", page));
    }

    [GeneratedRegex(@"(?<=^ *)# (?= *[a-z_]+:)", RegexOptions.Multiline)]
    private static partial Regex CommentedKey();
}
