using System.Text;
using System.Text.Json.Nodes;
using NodaTime;
using Twin.Audit.Bundles;
using Twin.Audit.Verifying;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;
using static Twin.Reports.Tests.Reported;

namespace Twin.Reports.Tests;

/// <summary>The report's figures, against sums small enough to do by hand. The threshold is 4,000 and the tolerance 2%.</summary>
public sealed class FigureTests
{
    [Theory]
    [InlineData("Met", "At least 95% sure", 4000, 4010, 4020)]
    [InlineData("Probably met", "Less than 95% sure", 3950, 4050, 4150)]
    [InlineData("Probably not met", "Less than 95% sure", 4000, 4100, 4200)]
    [InlineData("Not met", "At least 95% sure", 4400, 4500, 4600)]
    [InlineData("Probably not met", "Too few days to say", 9000)]
    public async Task The_verdict_weighs_the_margin(string verdict, string howSurely, params int[] days)
    {
        var campaign = new Rehearsed(Samples.Scheme("centre"));
        Count(campaign, [.. days.Select(flow => (double)flow)]);

        var standing = (await campaign.JsonAsync()).Row("standing");

        Assert.Equal((verdict, howSurely), ((string?)standing["verdict"], (string?)standing["how_surely"]));
        Assert.Equal(days.Average(), (double)standing["inbound"]!, 1e-6);
    }

    [Fact]
    public async Task Charges_and_days_within_target_are_cut_to_the_period()
    {
        var campaign = TwoWeeks();

        var whole = await campaign.JsonAsync();
        var part = await campaign.JsonAsync(new DateRange(January(12), January(13)));

        Assert.Equal([0, 3 * (4400 + 4090 + 4070 + 3990 + 4500) * 1.5m], whole.Column<decimal>("charges", "gross_charges"));
        Assert.Equal([10, 1, 2], DaysOf(whole));
        Assert.Equal([3 * (4090 + 4070) * 1.5m], part.Column<decimal>("charges", "gross_charges"));
        Assert.Equal([2, 0, 1], DaysOf(part));
        Assert.Equal([2], part.Column<int>("tolls", "trial"));
        Assert.Equal(4080, (double)part.Row("standing")["inbound"]!, 1e-6);
        Assert.Contains("The toll did not change.", part.FirstPage());

        static int[] DaysOf(JsonNode report) =>
            [.. new[] { "days", "at_or_below_threshold", "within_target" }.Select(
                key => (int)report.Row("days_within_target")[key]!)];
    }

    [Fact]
    public async Task A_past_period_has_its_own_toll_and_rules()
    {
        var campaign = TwoWeeks();
        var scheme = campaign.State.Scheme;
        campaign.Do(
            new AmendScheme(scheme with { Cordons = [scheme.Cordons[0] with { Threshold = 3000 }] }, [], "Narrower streets"));

        var (past, now) = (await campaign.JsonAsync(new DateRange(Through: January(8))), await campaign.JsonAsync());

        Assert.Equal((0m, 4000.0), ((decimal)past["tolls"]!["centre"]!, (double)past.Row("cordons")["threshold"]!));
        Assert.Empty(past.Column<string>("overrides", "reason"));
        Assert.Empty(past.Column<string>("amendments", "reason"));
        Assert.Equal((1.5m, 3000.0), ((decimal)now["tolls"]!["centre"]!, (double)now.Row("cordons")["threshold"]!));
        Assert.StartsWith(
            "Amended the scheme and redirected the search: Narrower streets. centre: threshold went from 4000 to 3000.",
            (string?)now.Row("amendments")["changes"]);
        Assert.Equal((1m, 1.5m), ((decimal)now.Row("overrides")["replaced"]!, (decimal)now.Row("overrides")["toll"]!));
    }

    [Fact]
    public async Task A_toll_under_notice_is_not_yet_in_force()
    {
        var campaign = new Rehearsed(Samples.Scheme("centre"));
        Count(campaign, 5000, 5100, 4900);
        campaign.Do(new LevyTrial(null, January(25)));

        var report = await campaign.JsonAsync();

        Assert.Equal(0, (decimal)report["tolls"]!["centre"]!);
        Assert.Contains("Trial 2 begins on 25 January 2027.", report.FirstPage());
    }

    [Fact]
    public async Task Counts_after_the_ending_decide_whether_the_threshold_is_still_met()
    {
        var campaign = Samples.Exact(Samples.Scheme("centre"));
        Assert.Equal("Met", (string?)(await campaign.JsonAsync()).Row("standing")["verdict"]);

        campaign.Observe(new[] { 4400, 4500, 4600 }.Select((flow, day) => Morning(January(60 + day), "", flow)));
        var report = await campaign.JsonAsync(new DateRange(January(60)));

        Assert.Equal(("Not met", 4500), ((string?)report.Row("standing")["verdict"], (double)report.Row("standing")["inbound"]!));
        Assert.Equal("after", (string?)report.Row("inbound")["stage"]);
        Assert.Equal("Fails", (string?)report.Row("conditions")["flow_within_threshold"]);
    }

    [Fact]
    public async Task Charges_count_vehicles_and_not_their_weights()
    {
        var scheme = Samples.Scheme("centre");
        var campaign = new Rehearsed(scheme with
        {
            Method = new MethodSettings { Start = new Dictionary<string, decimal> { ["centre"] = 2 } },
            Counting = new CountingSettings { ClassWeights = new Dictionary<string, double> { ["truck"] = 3, ["car"] = 1 } },
        });
        campaign.Do(new LevyTrial(null, January(4)));
        campaign.Observe([Morning(January(4), "car", 4000), Morning(January(4), "truck", 500)]);
        campaign.Do(new CloseTrial());

        var report = await campaign.JsonAsync();

        Assert.Equal(5500, (double)report.Row("inbound")["inbound"]!, 1e-6);
        Assert.Equal(3 * 4500 * 2, (decimal)report.Row("charges")["gross_charges"]!);
        Assert.Equal([4000, 500], report.Column<double>("class_change", "latest"));
    }

    [Theory]
    [InlineData(3 * 5000.5, "No", "would have changed no decision")]
    [InlineData(3 * 7000, "Yes", "would have changed 1 decision")]
    public async Task A_late_correction_is_listed_with_what_it_would_have_changed(double count, string changed, string sentence)
    {
        var campaign = new Rehearsed(Samples.Scheme("centre") with { Method = new MethodSettings { InitialStep = 0.001 } });
        Count(campaign, 5000, 5100, 4900);
        var before = await campaign.JsonAsync();
        campaign.Do(new CorrectCounts([new NewCount("e0", "", Instant.FromUtc(2027, 1, 4, 7, 0), null, count)], "Recounted"));

        var report = await campaign.JsonAsync();

        Assert.Equal(
            ("Recounted", 1), ((string?)report.Row("late_changes")["reason"], (int)report.Row("late_changes")["readings"]!));
        Assert.Equal(changed, (string?)report.Row("redecided")["changed"]);
        Assert.Contains(sentence, report.FirstPage());
        Assert.Equal(before.Column<double>("inbound", "inbound"), report.Column<double>("inbound", "inbound"));
    }

    [Fact]
    public async Task Later_events_change_nothing_in_a_report_as_of_an_earlier_one()
    {
        var campaign = TwoWeeks();
        var (asOf, first) = (campaign.State.Events - 1, await campaign.ReportAsync());
        campaign.Do(new ExcludePeriod(SitePeriod.Days(null, January(5), January(5)), "Snow"));
        Count(campaign, 4100, 4000, 4050);

        var again = await campaign.ReportAsync(asOf: asOf);

        Assert.All(Enum.GetValues<ReportFormat>(), format => Assert.Equal(first.Bytes(format), again.Bytes(format)));
        Assert.NotEqual(first.FiguresSha256, (await campaign.ReportAsync()).FiguresSha256);
    }

    [Fact]
    public async Task Any_event_and_any_period_can_be_reported()
    {
        var campaign = TwoWeeks();
        campaign.Do(new ExcludePeriod(SitePeriod.Days(null, January(5), January(5)), "Snow"));
        campaign.Do(
            new AmendScheme(campaign.State.Scheme with { Counting = new CountingSettings { SettlingDays = 2 } }, [], "Slower"));
        Count(campaign, 4300, 4200, 4250);
        campaign.Do(new StopCampaign("Election"));
        campaign.Do(new ReopenCampaign("Re-elected"));
        DateRange[] periods =
        [
            new(), new(Through: January(-30)), new(January(900)), new(January(9), January(10)), new(January(6), January(12)),
            new(LocalDate.MinIsoValue, LocalDate.MaxIsoValue),
        ];

        foreach (var asOf in campaign.Events.Select(recorded => recorded.Index))
        {
            foreach (var period in periods)
            {
                var report = await campaign.ReportAsync(period, asOf);
                Assert.True(report.Document.Replay.Identical, $"event {asOf}");
                Assert.Empty(report.Render(ReportFormat.Json).Warnings);
                Assert.DoesNotMatch(@"[>"" ,](NaN|Infinity)[<"" ,%]", Encoding.UTF8.GetString(report.Bytes(ReportFormat.Html)));
            }
        }
    }

    [Fact]
    public async Task A_decision_that_does_not_replay_is_announced_on_the_first_page()
    {
        var forged = TwoWeeks().Events.Select(recorded =>
            recorded.Data is StepSizeChanged step ? recorded with { Data = step with { To = 2 * step.To } } : recorded);

        var file = (await ReportAsync(forged)).Render(ReportFormat.Json);

        Assert.StartsWith("Do not rely on this report", JsonNode.Parse(file.Content.Span)!.FirstPage());
        Assert.Contains("step_size_changed", Assert.Single(file.Warnings).Text);
    }

    [Fact]
    public async Task A_levy_that_was_moved_and_then_cancelled_is_listed_with_its_reasons()
    {
        var campaign = new Rehearsed(Samples.Scheme("centre"));
        campaign.Do(new LevyTrial(null, January(11)));
        campaign.Do(new RescheduleTrial(null, January(18), "Signs"));
        campaign.Do(new CancelLevy(null, "Court"));

        var report = await campaign.JsonAsync();

        Assert.Equal(
            [
                "Moved the first day of trial 1 to 2027-01-18: Signs. It was to begin on 2027-01-11.",
                "Cancelled the levy of trial 1: Court. It was to begin on 2027-01-18.",
            ],
            report.Column<string>("levy_changes", "what"));
        Assert.Equal(["Signs", "Court"], report.Column<string>("levy_changes", "reason"));
    }

    [Fact]
    public async Task A_trial_that_needed_no_approval_is_named_though_later_ones_did()
    {
        var campaign = new Rehearsed(Samples.Scheme("centre"));
        Count(campaign, 5000, 5100);
        campaign.Do(new AmendScheme(campaign.State.Scheme with { Rules = new() { Approvals = 1 } }, [], "Four eyes"));
        campaign.Do(new ApproveTrial(), "bo");

        var html = Encoding.UTF8.GetString((await campaign.ReportAsync()).Bytes(ReportFormat.Html));

        Assert.Contains("The rules required no approval of trial 1.", html);
    }

    [Fact]
    public async Task Discarded_readings_are_listed_and_are_a_late_change_to_the_trial_that_used_them()
    {
        var campaign = TwoWeeks();
        var batch = campaign.Events.Last(recorded => recorded.Data is CountsObserved).Index;
        campaign.Do(new DiscardCounts(batch, batch, "Wrong zone"));

        var report = await campaign.JsonAsync();

        Assert.Equal("Wrong zone", (string?)report.Row("exclusions")["reason"]);
        Assert.Equal("2", (string?)report.Row("late_changes")["trials"]);
        Assert.Empty((await campaign.JsonAsync(new DateRange(Through: January(8))))["tables"]!["exclusions"]!.AsArray());
    }

    /// <summary>Issued reports hold such a hash, so a change to it would make each of them seem altered.</summary>
    [Fact]
    public async Task The_fingerprint_of_a_campaigns_figures_changes_only_where_a_figure_was_wrong() => Assert.Equal(
        "346cfc999d54e9979b508e1fc755e2efa5759e901e4befab7a365ae012a69e14", (await TwoWeeks().ReportAsync()).FiguresSha256);

    [Theory]
    // As the first release gave them.
    [InlineData("pc-exact", "7d9103567dddcf5dc45f7030f550e39bcab0370e01416e08b7c912ea5809fbb5")]
    [InlineData("fit-exact", "3ab00c3fa1c6f211739038583d2d3d976dfe0a4b936b8153f4deb3d4b64e5f73")]
    [InlineData("cancelled", "de483487453dd1f431420ceb3483a4f0d6594d9b1ff8ba3306b99f18a66097ec")]
    // It compared trials of different class weights in the one, and gave the pooled estimate as the flow in the other.
    [InlineData("every-command", "de3c6e5a2db1de8fed95e2c76e18d9e748842dd2f0e3f2d2840a1d85bb8ff527")]
    [InlineData("pc-noisy", "738ed2e636c77460985d256893a7b818c6775a0523426858b298b93e0343e3bd")]
    public async Task A_committed_bundle_keeps_its_fingerprint(string name, string sha256)
    {
        using var bundle = Bundle.Open(Folders.Case($"bundles/{name}.zip"));

        Assert.Equal(sha256, (await ReportAsync(bundle, new HeldCheckpoint(bundle.ReadCheckpoint()!, null))).FiguresSha256);
    }

    [Fact]
    public async Task An_upgrade_is_listed_and_the_method_says_which_version_and_clocks_decided_each_trial()
    {
        var campaign = TwoWeeks();
        var clocks = new ZoneRules("UTC", "2099a", Offset.FromHours(1), []);
        campaign.Do(new AmendScheme(campaign.State.Scheme, [], "New clocks") { ZoneRules = clocks });
        Count(campaign, 4300, 4200, 4250);
        var fromVersionOne = campaign.Events.Select(recorded => recorded.Data switch
        {
            CampaignOpened opened => recorded with { Data = opened with { MethodVersion = 1, ZoneRules = null } },
            SchemeAmended amended => recorded with { Data = amended with { Upgrade = new(1, ["zone_rules"]) } },
            _ => recorded,
        });

        var file = (await ReportAsync(fromVersionOne)).Render(ReportFormat.Json);

        Assert.Empty(file.Warnings);
        var report = JsonNode.Parse(file.Content.Span)!;
        Assert.Contains(
            "moved from method version 1 to 2 (needed for zone_rules) and recorded the zone rules of tz 2099a",
            (string?)report.Row("amendments")["changes"]);
        Assert.Contains(
            "Version 1 proposed trials 1 to 3 and judged the counts of trials 1 and 2. "
            + "Version 2 proposed trial 4 and judged the counts of trial 3. "
            + "Dates and hours in UTC follow release 2099a of the tz (time zone) database. "
            + "The counts of trials 1 and 2 were measured by release 2026f.",
            Encoding.UTF8.GetString(file.Content.Span));
    }

    [Fact]
    public async Task The_commands_that_check_it_are_in_the_wording_given()
    {
        var report = await TwoWeeks().ReportAsync(new DateRange(January(5), January(12)), asOf: 9);

        Assert.Equal(
            [
                "export test, with out=bundle.zip",
                $"verify bundle.zip, with checkpoint=checkpoint.txt and key={report.Document.Checkpoint.ClaimedKey}",
                "replay bundle.zip",
            ],
            report.Document.Commands.Audit);
        Assert.Equal(
            "report test, with as_of=9, from=2027-01-05, through=2027-01-12 and out=report.json",
            report.Document.Commands.Reproduce);
    }

    [Theory]
    [InlineData(4081.2, "2.03%")]
    [InlineData(4078.8, "2.0%")]
    public async Task Rounding_never_carries_a_flow_across_the_tolerance(double flow, string excess)
    {
        var campaign = new Rehearsed(Samples.Scheme("centre"));
        campaign.Trial([[flow]], exact: true);

        var html = Encoding.UTF8.GetString((await campaign.ReportAsync()).Bytes(ReportFormat.Html));

        Assert.Contains($"The flow is {excess} above the threshold.", html);
        Assert.Contains($">+{excess}<", html[html.IndexOf("table-conditions", StringComparison.Ordinal)..]);
    }

    [Fact]
    public async Task The_first_chart_shows_the_open_trial_on_which_the_verdict_rests()
    {
        var campaign = TwoWeeks();
        campaign.Do(new LevyTrial(null, January(18)));
        campaign.Observe([Morning(January(18), "", 3900), Morning(January(19), "", 3920)]);

        var html = Encoding.UTF8.GetString((await campaign.ReportAsync()).Bytes(ReportFormat.Html));

        var firstPage = html[..html.IndexOf("</section>", StringComparison.Ordinal)];
        Assert.Contains("So far, in the open trial", firstPage);
        Assert.Contains("3,910 vehicles an hour in trial 3", firstPage);
    }

    /// <summary>No toll from 4 January, and 1.50 by override from 9 January.</summary>
    private static Rehearsed TwoWeeks()
    {
        var campaign = new Rehearsed(Samples.Scheme("centre"));
        Count(campaign, 5000, 5100, 4900, 5050, 4950);
        campaign.Do(new OverrideTrial(null, new Dictionary<string, decimal> { ["centre"] = 1.5m }, "Council vote"));
        Count(campaign, 4400, 4090, 4070, 3990, 4500);
        return campaign;
    }

    private static void Count(Rehearsed campaign, params double[] days) =>
        campaign.Trial([.. days.Select(flow => campaign.State.Scheme.Cordons.Select(_ => flow).ToArray())], exact: false);

    private static Reading Morning(LocalDate date, string kind, double flow)
    {
        var band = new CountingSettings().Hours.On(date, DateTimeZone.Utc);
        return new Reading("e0", kind, band.Start, band.End, 3 * flow);
    }
}
