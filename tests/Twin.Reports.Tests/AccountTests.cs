using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Reports.Charts;
using static Twin.Reports.Tests.Weeks;

namespace Twin.Reports.Tests;

/// <summary>What the report says of verdicts, tariffs and reasons is true to the record. The first threshold is 4,000.</summary>
public sealed class AccountTests
{
    private static readonly Scheme Centre = Samples.Scheme("centre");

    [Theory]
    [InlineData("either cordon", 1000.0, 2000.0)]
    [InlineData("any of the 3 cordons", 1000.0, 2000.0, 3000.0)]
    public async Task A_threshold_that_is_met_nowhere_cannot_be_read_as_met_somewhere(string where, params double[] thresholds)
    {
        var campaign = new Rehearsed(Centre with { Cordons = Rehearsed.SchemeOf(thresholds).Cordons });
        campaign.RunWeek(0, [.. thresholds.Select(threshold => threshold * 1.5)]);

        Assert.Equal($"The threshold is not met in {where}.", (string?)(await campaign.JsonAsync())["headline"]);
    }

    [Fact]
    public async Task A_stop_leaves_the_last_toll_with_its_own_counts()
    {
        var campaign = OverriddenToTooLittle();
        var running = await campaign.JsonAsync();
        campaign.Do(new StopCampaign("Election"));

        var stopped = await campaign.JsonAsync();

        Assert.Equal("The toll for centre is 1.00 EUR, and the threshold is not met.", (string?)stopped["headline"]);
        Assert.Equal((1, 4655), (Number(stopped, "standing", "toll"), Number(stopped, "standing", "inbound")));
        Assert.All(["standing", "conditions", "cordon_change"], table =>
            Assert.True(JsonNode.DeepEquals(running.Row(table), stopped.Row(table)), table));
        Assert.DoesNotContain("lowest toll that would do", stopped.FirstPage());
        Assert.Equal((2, 2), (Number(stopped, "optimal_tolls", "toll"), Number(stopped, "search_estimate", "toll")));
        Assert.EndsWith("Trial 2 was the search's best, and its tolls are not those in force.", stopped.Note("optimal_tolls"));
        Assert.Contains("is an estimate from 3 trials", stopped.Note("search_estimate"));
    }

    [Fact]
    public async Task Final_tolls_that_were_not_levied_are_not_shown_as_charged()
    {
        var campaign = new Rehearsed(Centre with { Method = new() { MaxTrials = 2 } });
        campaign.RunWeek(0, 4200);
        campaign.RunWeek(1, 3000);
        campaign.CountWeek(2, 3000);

        var report = await campaign.JsonAsync();

        Assert.Equal((1m, 1), ((decimal)report["tolls"]!["centre"]!, Number(report, "conditions", "toll")));
        Assert.Contains(
            "The search ended on the tolls of trial 1, centre 0.00. The final tolls are not being", report.FirstPage());
        Assert.Equal([0, 45000, 45000], report.Column<decimal>("charges", "gross_charges"));
    }

    [Fact]
    public async Task A_new_toll_is_not_paired_with_the_counts_of_the_one_before()
    {
        var campaign = new Rehearsed(Centre);
        campaign.RunWeek(0, 5000);
        campaign.On(Monday(1)).Do(new LevyTrial(null, Monday(1)));

        var report = await campaign.JsonAsync();

        Assert.Equal(
            "The toll for centre is 1.00 EUR. Under the earlier toll of 0.00 EUR, the threshold was not met.",
            (string?)report["headline"]);
        Assert.Equal((0, 5000), (Number(report, "standing", "toll"), Number(report, "standing", "inbound")));
    }

    [Fact]
    public async Task Converging_at_once_shows_no_lowest_toll_and_a_drift_is_on_the_first_page()
    {
        var campaign = new Rehearsed(Centre with { Method = StartingAt(9) });
        campaign.RunWeek(0, 4004);

        var converged = (await campaign.JsonAsync()).FirstPage();
        campaign.CountWeek(1, 4268);

        Assert.Contains("the toll of trial 1 held the threshold, within the tolerance. No lower toll was tried", converged);
        Assert.DoesNotMatch("to be right|lowest toll that would do", converged);
        Assert.Contains("has drifted to 6.7% above its threshold", (await campaign.JsonAsync()).FirstPage());
    }

    [Fact]
    public async Task Revised_counts_and_a_changed_cordon_are_warned_of()
    {
        var campaign = new Rehearsed(Centre);
        campaign.RunWeek(0, 5000);
        campaign.Do(new CorrectCounts([Recount(3 * 5520)], "A lane was missed"));
        campaign.Amend(cordon => cordon with { Entries = ["e0", "new"] });

        var report = await campaign.JsonAsync();

        Assert.Contains("closed on 5,000 vehicles an hour into centre, and its decision stands", report.FirstPage());
        Assert.Contains("nothing usable has been counted that way yet", report.FirstPage());
        Assert.All(["cordon_change", "class_change", "entry_change"], table =>
            Assert.Equal(5100, Number(report, table, "latest")));
    }

    [Fact]
    public async Task Part_of_a_trial_has_one_flow_in_every_table()
    {
        var report = await OverriddenToTooLittle().JsonAsync(new DateRange(Monday(2), Monday(2).PlusDays(1)));

        Assert.Equal(4652.6725, Number(report, "standing", "inbound"));
        Assert.All(["cordon_change", "class_change", "entry_change"], table =>
            Assert.Equal(4652.6725, Number(report, table, "latest")));
        Assert.All(["standing", "conditions", "cordon_change"], table =>
            Assert.Equal(0.163168, Number(report, table, "against_threshold")));
    }

    [Fact]
    public async Task An_added_entry_is_left_out_of_every_comparison()
    {
        var report = await WithAddedEntry().JsonAsync();

        Assert.Contains(
            "At the entries counted both then and now (e0), traffic is 1.0% above the 4,000 vehicles an hour of the first trial.",
            report.FirstPage());
        Assert.Equal((4316, 0.01), (Number(report, "cordon_change", "latest"), Number(report, "cordon_change", "change_share")));
        Assert.Equal([0, 0.01], Shares(report, "inbound", "against_first_trial"));
        Assert.Equal(["All", "Only e0"], report.Column<string>("inbound", "compared"));
        Assert.Equal([0.01, null], Shares(report, "entry_change", "change_share"));
        Assert.Equal([null], Shares(report, "class_change", "change_share"));
    }

    [Fact]
    public async Task Other_hours_allow_no_comparison()
    {
        var campaign = new Rehearsed(Centre);
        campaign.RunWeek(0, 5000);
        campaign.Amend(cordon => cordon with { Hours = TimeBand.Parse("07:00-09:00") });
        campaign.RunWeek(1, 5500);

        var report = await campaign.JsonAsync();

        Assert.Contains("Traffic cannot be compared with the first trial", report.FirstPage());
        Assert.All(["cordon_change", "class_change", "entry_change"], table => Assert.Null(report.Row(table)["first_trial"]));
        Assert.Equal([0, null], Shares(report, "inbound", "against_first_trial"));
    }

    [Fact]
    public void Charts_do_not_join_trials_that_were_counted_differently()
    {
        var campaign = WithAddedEntry();
        campaign.RunWeek(2, 3800, 260);

        var (inbound, response) = (CampaignCharts.Inbound(campaign.State)!, CampaignCharts.Response(campaign.State)!);

        var drawing = XElement.Parse(inbound.ToHtml()).Descendants("svg").First(svg => svg.Attribute("role") is not null);
        var joined = drawing.Elements("polyline").Where(line => line.Attribute("stroke")!.Value == "#7f9db8");
        Assert.Equal(2, joined.Max(line => line.Attribute("points")!.Value.Split(' ').Length));
        Assert.Contains(CampaignCharts.CountingChanged, inbound.Key);
        Assert.StartsWith("4,316 vehicles an hour at the lowest toll", response.Panels[0].Summary);
        Assert.EndsWith("It leaves out 1 trial in which traffic was counted differently.", response.Note);
    }

    [Fact]
    public async Task Each_cordons_toll_is_explained_by_its_own_traffic()
    {
        var report = await TwoCordons().JsonAsync();

        var reasons = report.Column<string>("tolls", "reason");
        Assert.StartsWith("The first move. Its size is the scheme's first_toll, not an estimate", reasons[2]);
        Assert.EndsWith("Its toll rose from 2.00 to 3.00; its traffic in trial 1 was 25.0% above the threshold.", reasons[2]);
        Assert.EndsWith("Its toll fell from 2.00 to 1.00; its traffic in trial 1 was 10.0% below the threshold.", reasons[3]);
    }

    [Fact]
    public async Task The_changes_of_a_period_hold_nothing_from_before_or_after_it()
    {
        var campaign = OverriddenToTooLittle();
        campaign.On(Monday(4)).Amend(cordon => cordon with { Threshold = 4100 });
        campaign.Override(3);
        campaign.Do(new LevyTrial(null, Monday(6)));
        campaign.On(Monday(5)).Do(new StopCampaign("Election"));

        var report = await campaign.ReportAsync(new DateRange(Monday(2).PlusDays(1), Sunday(3)));

        Assert.Equal(
            ["The toll did not change.", "Traffic is 13.8% below the 5,400 vehicles an hour of the first trial."],
            report.Changes());
        Assert.Contains("The search for the right toll was still under way.", report.Json().FirstPage());
    }

    [Theory]
    [InlineData(false, 0, "The rules were amended once, on 10 January 2027: “Council”.")]
    [InlineData(true, 1, "The rules were amended once, with effect from trial 2, which began on 11 January 2027: “Council”.")]
    public async Task An_amendment_belongs_to_one_period(bool isRecordedLate, int week, string sentence)
    {
        var campaign = WithAddedEntry(isRecordedLate ? Monday(30) : Monday(0));

        var own = await campaign.ReportAsync(new DateRange(Monday(week), Sunday(week)));
        var other = await campaign.ReportAsync(new DateRange(Monday(1 - week), Sunday(1 - week)));

        Assert.Contains(sentence, own.Changes());
        Assert.DoesNotContain(other.Changes(), change => change.Contains("amended"));
    }

    [Theory]
    [InlineData(-1, "accept", "the record shows that none was given for trial 1")]
    [InlineData(14, "accept", "so notice may not always be given")]
    [InlineData(14, "refuse", null)]
    public async Task Notice_that_was_not_or_may_not_be_given_is_on_the_first_page(int days, string rule, string? sentence)
    {
        var campaign = new Rehearsed(
            Centre with { Rules = new() { NoticeDays = 14, LateLevies = Enum.Parse<LateLevies>(rule, ignoreCase: true) } });
        campaign.Do(new LevyTrial(null, Monday(0).PlusDays(days)));

        var report = await campaign.JsonAsync();

        Assert.Equal(sentence is null ? 0 : 1, report.FirstPage().Split('\n').Count(line => line.Contains("notice")));
        Assert.Contains(sentence ?? "", report.FirstPage());
        Assert.EndsWith($"(rules.late_levies: {rule}).", report.Note("rules"));
    }

    [Theory]
    [InlineData("07:00-10:00", 5 * 3 * 5000 * 2)]
    [InlineData("08:00-10:00", 5 * 2 * 5000 * 2)]
    [InlineData("06:00-10:00", null)]
    public async Task Only_the_levied_hours_and_entries_are_charged(string counted, int? gross)
    {
        var campaign = new Rehearsed(Centre with { Method = StartingAt(2) });
        campaign.Do(new LevyTrial(null, Monday(0)));
        campaign.Amend(cordon => cordon with { Entries = ["e0", "new"], Hours = TimeBand.Parse(counted) });
        campaign.RunWeek(0, 5000, 300);

        var report = await campaign.ReportAsync();

        var json = report.Json();
        Assert.Equal(gross, (decimal?)json.Row("charges")["gross_charges"]);
        var levied = json.Row("levied_terms");
        Assert.Equal(("07:00-10:00", "e0"), ((string?)levied["hours"], (string?)levied["sites"]));
        Assert.Contains("tolls are charged as they were levied in trial 1", json.FirstPage());
        Assert.Contains("for one entry, 07:00-10:00", Encoding.UTF8.GetString(report.Bytes(ReportFormat.Html)));
    }

    [Fact]
    public async Task Every_objection_is_listed_and_one_that_was_gone_over_is_on_the_first_page()
    {
        var campaign = new Rehearsed(Centre);
        campaign.Do(new ObjectToTrial(null, "Too low"), "bo");
        campaign.Override(2);
        campaign.Do(new ObjectToTrial(null, "Too soon"), "cy");
        campaign.Do(new ApproveTrial(), "cy");
        campaign.Do(new ObjectToTrial(null, "Too high"), "di");
        Assert.DoesNotContain("objection", (await campaign.JsonAsync()).FirstPage());
        campaign.RunWeek(0, 5000);

        var report = await campaign.JsonAsync();

        Assert.Equal(["Too low", "Too soon", "Too high"], report.Column<string>("objections", "reason"));
        Assert.Equal(
            ["The tolls were changed.", "The same person later approved, or objected anew.", "The tolls were levied over it."],
            report.Column<string>("objections", "outcome"));
        Assert.Contains("Trial 1 was levied over the objection of di: “Too high”.", report.FirstPage());
    }

    [Fact]
    public async Task An_approval_by_whoever_edited_the_counts_is_noted()
    {
        var campaign = new Rehearsed(
            new OpenCampaign(Centre with { Rules = new() { Approvals = 1 } }, [], CampaignKind.Live, MethodVersion: 1));
        campaign.Do(new ApproveTrial(), "bo");
        campaign.Do(new LevyTrial(null, Monday(0)));
        campaign.CountWeek(0, 5000);
        var edit = campaign.Do(new CorrectCounts([Recount(3 * 5520)], "Recounted"), "bo")[0].Index;
        campaign.Do(new CloseTrial());
        campaign.Do(new ApproveTrial(), "bo");

        var note = (await campaign.JsonAsync()).Note("tolls");

        Assert.Contains("Trial 2 was approved by bo. Method version 1 allows this", note);
        Assert.Contains($"bo changed the counts behind trial 2, in event {edit}", note);
        Assert.DoesNotContain("Trial 1 was approved", note);
    }

    [Fact]
    public async Task A_campaign_without_any_trial_is_reported()
    {
        var campaign = new Rehearsed(Centre);
        campaign.Do(new ObjectToTrial(null, "Too low"), "bo");
        campaign.Do(new StopCampaign("Election"));
        campaign.Amend(cordon => cordon with { Threshold = 3000 });
        Assert.Empty(campaign.State.Trials);

        var report = await campaign.ReportAsync();

        Assert.All(Enum.GetValues<ReportFormat>(), format => Assert.NotEmpty(report.Bytes(format)));
        Assert.Equal("The proposal was withdrawn.", (string?)report.Json().Row("objections")["outcome"]);
    }

    internal static Rehearsed OverriddenToTooLittle()
    {
        var campaign = new Rehearsed(Centre with { Method = new() { Tolerance = 0.01, FirstToll = 2 } });
        campaign.RunWeek(0, 5400);
        campaign.RunWeek(1, 3950);
        campaign.Override(1);
        campaign.RunWeek(2, 4655);
        return campaign;
    }

    internal static Rehearsed WithAddedEntry(LocalDate? recordedFrom = null)
    {
        var campaign = new Rehearsed(Centre with { Cordons = [Centre.Cordons[0] with { Threshold = 3000 }] });
        campaign.On(recordedFrom ?? Monday(0)).RunWeek(0, 4000);
        campaign.Amend(cordon => cordon with { Entries = ["e0", "new"] });
        campaign.RunWeek(1, 4040, 276);
        return campaign;
    }

    internal static Rehearsed TwoCordons()
    {
        var start = new Dictionary<string, decimal> { ["centre"] = 2, ["ring"] = 2 };
        var campaign = new Rehearsed(
            Samples.Scheme("centre", "ring") with { Method = new() { Name = MethodName.Fit, Start = start } });
        campaign.RunWeek(0, 5000, 3690);
        campaign.RunWeek(1, 4500, 4050);
        return campaign;
    }

    private static MethodSettings StartingAt(decimal toll) =>
        new() { Start = new Dictionary<string, decimal> { ["centre"] = toll } };

    /// <summary>Of the first Monday.</summary>
    private static NewCount Recount(double count) => new("e0", "car", Instant.FromUtc(2027, 1, 4, 7, 0), null, count);

    private static double Number(JsonNode report, string table, string key) => Math.Round((double)report.Row(table)[key]!, 6);

    private static IEnumerable<double?> Shares(JsonNode report, string table, string key) =>
        report.Rows(table).Select(row => (double?)row[key] is { } share ? Math.Round(share, 6) : (double?)null);
}
