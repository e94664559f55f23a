using Twin.Files.Schemes;
using Twin.Pricing.Schemes;

namespace Twin.Files.Tests.Schemes;

public sealed class SchemeSettingTests
{
    private static readonly Scheme Original = Sample.Parse(Sample.OneCordon + """
          - {name: "centre.a=b", inside: [1], threshold: 10}
        rules: {max_toll: 9}
        method: {start: {centre: 1}}

        """ + Sample.Twin);

    [Fact]
    public void Settings_change_what_they_name_and_nothing_else()
    {
        var scheme = SchemeFile.With(Original,
        [
            "cordons.centre.threshold=5000", "cordons.centre.a=b.entries=8, 09", "method.start.centre.a=b=2",
            "method.tolerance = 0.01", "rules.max_toll=null", "counting.days=[sat]", "counting.file.site=a: #b",
        ]);

        Assert.Equal(Original.Cordons[0] with { Threshold = 5000 }, scheme.Cordons[0]);
        Assert.Equal(["8", "09"], scheme.Cordons[1].Entries);
        Assert.Null(scheme.Cordons[1].Inside);
        Assert.Equal(new Dictionary<string, decimal> { ["centre"] = 1, ["centre.a=b"] = 2 }, scheme.Method.Start);
        Assert.Equal((0.01, null, "a: #b"), (scheme.Method.Tolerance, scheme.Rules.MaxToll, scheme.Counting.File.Site));
        Assert.Equal([Weekday.Sat], scheme.Counting.Days);
        Assert.Equal((6000, 0.02, 1), (Original.Cordons[0].Threshold, Original.Method.Tolerance, Original.Method.Start.Count));
    }

    [Fact]
    public void Null_restores_a_default()
    {
        var scheme = SchemeFile.With(
            Original, ["method.tolerance=0.1", "counting.exclude=2027-01-18", "method.tolerance=null", "counting.exclude=null"]);

        Assert.Equal((0.02, 0), (scheme.Method.Tolerance, scheme.Counting.Exclude.Count));
    }

    [Theory]
    [InlineData("cordons.centre.threshold=2.400", "Write 2400 for thousands")]
    [InlineData("cordons.centre.threshold=null", "threshold")]
    [InlineData("method.tolerance", "KEY=VALUE")]
    [InlineData("method.tolerance=", "has no value")]
    [InlineData("method.tolerance=0,01", "decimal point")]
    [InlineData("method.tolerence=0.01", "Did you mean tolerance?")]
    [InlineData("method.tolerance.x=1", "has no keys under it")]
    [InlineData("tolerance=0.01", "belongs under method")]
    [InlineData("cordons.center.threshold=1", "NAME is one of: centre or centre.a=b")]
    [InlineData("cordons.centre.threshold=-1", "cordons.centre.threshold must be above 0")]
    [InlineData("method.start.centre=10", "above rules.max_toll")]
    [InlineData("counting.days=[mon", "not valid YAML")]
    [InlineData("twin.network=other.csv", "another file")]
    public void A_bad_setting_is_named_in_its_fault(string setting, string wanted)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => SchemeFile.With(Original, [setting])).Notices).Text;

        Assert.StartsWith($"setting {setting}: ", fault);
        Assert.Contains(wanted, fault);
    }

    [Fact]
    public void A_file_is_judged_after_its_settings()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("a.yaml", "cordons: [{name: a, entries: [1]}]");

        Assert.Equal(7, SchemeFile.Read(path, SchemeNeeds.Campaign, ["cordons.a.threshold=7"]).Scheme.Cordons[0].Threshold);
    }

    [Theory]
    [InlineData("centre-2027", true)]
    [InlineData("İstanbul_v1.2", true)]
    [InlineData("दिल्ली", true)]
    [InlineData("", false)]
    [InlineData("..", false)]
    [InlineData("-x", false)]
    [InlineData("a/b", false)]
    [InlineData("a+b", false)]
    [InlineData("a#", false)]
    [InlineData("a b", false)]
    [InlineData("a\n", false)]
    public void A_campaign_name_is_safe_in_urls_and_topics(string name, bool allowed)
    {
        Assert.Equal(allowed, CampaignName.Fault(name) is null);
        Assert.Null(CampaignName.Fault(CampaignName.From(name)));
    }
}
