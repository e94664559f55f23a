using System.Globalization;
using System.Xml.Linq;
using Twin.Pricing.Campaigns;
using Twin.Reports.Charts;

namespace Twin.Reports.Tests;

public sealed class ChartTests
{
    /// <summary>Student's t for days 100 apart. A correlation of 0.3 multiplies the variance of their mean by 1.46.</summary>
    private static readonly double IntervalOfThreeDays = 4.303 * 100 / Math.Sqrt(3) * Math.Sqrt(1.46 * 2 / (3 - 1.46));

    [Fact]
    public void Markup_suits_a_strict_policy_and_keeps_names_as_text()
    {
        foreach (var figure in All(Samples.Eight().State))
        {
            Assert.DoesNotContain(figure.Descendants(), element => element.Name.LocalName is "script" or "style" or "b");
            Assert.DoesNotContain(
                figure.DescendantsAndSelf().Attributes(), attribute => attribute.Name.LocalName is "style" or "id");
            Assert.All(Drawings(figure), svg =>
                Assert.StartsWith(figure.Descendants("strong").First().Value, svg.Attribute("aria-label")!.Value));
        }
        var tolls = Parse(CampaignCharts.Tolls(Samples.Eight().State));
        Assert.Equal(8, Drawings(tolls).Count());
        Assert.Equal(Samples.Awkward, tolls.Descendants("p").First().Value);
    }

    [Fact]
    public void A_campaign_with_no_closed_trial_has_only_its_proposal_to_show()
    {
        var campaign = new Rehearsed(Samples.Scheme("centre")).State;

        Assert.Equal(
            ["Proposed, not levied"], Parse(CampaignCharts.Tolls(campaign)).Descendants("li").Select(item => item.Value));
        Assert.Null(CampaignCharts.Inbound(campaign));
        Assert.Null(CampaignCharts.Response(campaign));
        Assert.Null(CampaignCharts.StepSize(campaign));
    }

    [Fact]
    public void Every_trial_is_drawn_and_nothing_leaves_the_frame()
    {
        var campaign = Samples.Forty().State;

        Assert.All(Drawings(Parse(CampaignCharts.Inbound(campaign))), svg => Assert.Equal(40, svg.Elements("circle").Count()));
        foreach (var svg in All(campaign).SelectMany(Drawings))
        {
            var frame = Numbers(svg.Attribute("viewBox")!.Value);
            foreach (var point in svg.Elements().Attributes("points").SelectMany(points => Numbers(points.Value).Chunk(2)))
                Assert.True(
                    point[0] >= 0 && point[0] <= frame[2] && point[1] >= 0 && point[1] <= frame[3], $"{point[0]},{point[1]}");
        }
    }

    [Theory]
    [InlineData(3e-8, 4e-4, "1e-8", "1e-3")]
    [InlineData(3e-6, 4e-3, "0.000001", "0.01")]
    [InlineData(3, 4e7, "1e0", "1e8")]
    public void No_label_of_a_logarithmic_scale_is_longer_than_the_ends_that_its_margin_is_made_for(
        double low, double high, string first, string last)
    {
        var axis = new Scale(ScaleKind.Logarithmic, "").Over([low, high], 5);

        var labels = Enumerable.Range(0, (int)Math.Round(Math.Log10(axis.Maximum / axis.Minimum)) + 1)
            .Select(power => axis.LabelFormatter(axis.Minimum * Math.Pow(10, power))).ToList();

        Assert.Equal((first, last), (labels[0], labels[^1]));
        Assert.All(labels, label => Assert.InRange(label.Length, 1, Math.Max(first.Length, last.Length)));
    }

    [Fact]
    public void An_error_bar_spans_its_whole_interval_on_the_scale()
    {
        var campaign = new Rehearsed(Samples.Scheme("centre"));
        campaign.Trial([[4900], [5000], [5100]], exact: false);

        var svg = Drawings(Parse(CampaignCharts.Inbound(campaign.State))).First();

        var bar = svg.Elements("polyline").Where(line => line.Attribute("stroke")!.Value == "#12436d")
            .Select(line => Numbers(line.Attribute("points")!.Value)).Single(ends => ends[0] == ends[2]);
        var perVehicle = (Height("4,000") - Height("5,000")) / 1000;
        Assert.Equal(2 * IntervalOfThreeDays, Math.Abs(bar[3] - bar[1]) / perVehicle, 5.0);

        double Height(string label) => (double)svg.Elements("text").Single(text => text.Value == label).Attribute("y")!;
    }

    [Fact]
    public async Task The_tables_interval_is_that_of_the_error_bar()
    {
        var campaign = new Rehearsed(Samples.Scheme("centre"));
        campaign.Trial([[4900], [5000], [5100]], exact: false);

        Assert.Equal(IntervalOfThreeDays, (double)(await campaign.JsonAsync()).Row("inbound")["margin"]!, 0.1);
    }

    private static IEnumerable<XElement> All(Campaign campaign) =>
        new[] { CampaignCharts.Tolls(campaign), CampaignCharts.Inbound(campaign), CampaignCharts.Response(campaign),
            CampaignCharts.StepSize(campaign) }
            .Select(Parse);

    private static XElement Parse(Chart? chart) => XElement.Parse(chart!.ToHtml());

    private static IEnumerable<XElement> Drawings(XElement figure) =>
        figure.Descendants("svg").Where(svg => svg.Attribute("role") is not null);

    private static double[] Numbers(string text) =>
        [.. text.Split(' ', ',').Select(part => double.Parse(part, CultureInfo.InvariantCulture))];
}
