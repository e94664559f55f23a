using NodaTime;
using Twin.Audit;
using Twin.Audit.Bundles;
using Twin.Audit.Replaying;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Measuring.Screening;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search;
using Twin.Pricing.Versions;
using Twin.Pricing.Zones;

namespace Twin.Application.Tests.Versions;

/// <summary>A version 2 that measures, ends and tells the time otherwise leaves every record of version 1 as it was.</summary>
public sealed class SideBySideTests
{
    private static readonly MethodVersions Versions = new(
        [MethodVersions.One, MethodVersions.Two with { Measurer = new TenthLess(), Endings = new ConfirmedEndings() }]);

    private static readonly Scheme Scheme = Rehearsed.SchemeOf(985) with { TimeZone = "America/Vancouver" };

    [Fact]
    public async Task The_same_street_gives_each_version_its_own_flows_and_ending_and_both_replay()
    {
        var one = Open(version: 1);
        var two = Open(version: 2, OldZones.Data.RulesOf(Scheme.TimeZone));

        CloseTrial(one);
        CloseTrial(two);

        // Version 1 counts 14:00 to 17:00 UTC, and converges at once. Version 2 counts an hour later, and a tenth less.
        Assert.Equal((1000, Outcome.Converged), (Inbound(one, 1), one.State.Ending.Outcome));
        Assert.Equal((990, null), (Inbound(two, 1), two.State.Ending));
        CloseTrial(two);
        Assert.Equal((2, Outcome.Converged), (two.State.Trials.Count, two.State.Ending.Outcome));
        Assert.True((await ReplayAsync(one, Versions)).Identical);
        Assert.True((await ReplayAsync(two, Versions)).Identical);
        Assert.True((await ReplayAsync(one, MethodVersions.Standard)).Identical);
        Assert.Equal(DifferenceKind.Differs, (await ReplayAsync(two, MethodVersions.Standard)).Difference.Kind);
    }

    [Fact]
    public async Task A_campaign_upgraded_midway_keeps_its_earlier_trials_and_replays_whole()
    {
        var scheme = Scheme with { Cordons = [Scheme.Cordons[0] with { Threshold = 500 }] };
        var campaign = Open(version: 1, scheme: scheme);
        CloseTrial(campaign);

        campaign.Do(new AmendScheme(scheme, [], "newer rules", MethodVersion: 2));
        CloseTrial(campaign);
        campaign.Do(new AmendScheme(scheme, [], "the clocks change after all")
        {
            ZoneRules = OldZones.Data.RulesOf(Scheme.TimeZone) with { Release = "2027a" },
        });
        CloseTrial(campaign);

        Assert.Equal([1000, 900, 990], Enumerable.Range(1, 3).Select(trial => Inbound(campaign, trial)));
        var replayed = await ReplayAsync(campaign, Versions);
        Assert.Equal((true, 3), (replayed.Identical, replayed.Trials));
        Assert.Equal(
            campaign.State.Trial(2).Closed.Event, (await ReplayAsync(campaign, MethodVersions.Standard)).Difference.Event);
    }

    [Fact]
    public async Task Every_released_bundle_replays_beside_that_version()
    {
        var paths = Directory.GetFiles(Folders.Case("bundles"), "*.zip")
            .Where(path => !path.EndsWith("wrong-toll.zip", StringComparison.Ordinal));

        Assert.NotEmpty(paths);
        foreach (var path in paths)
        {
            using var bundle = Bundle.Open(path);
            var cancellation = TestContext.Current.CancellationToken;
            Assert.Null((await Replay.RunAsync(bundle.ReadEventsAsync(cancellation), null, Versions, cancellation)).Difference);
        }
    }

    [Fact]
    public async Task A_version_1_record_made_under_other_zone_data_fails_with_a_word_on_zones()
    {
        var campaign = Open(version: 2, OldZones.Data.RulesOf(Scheme.TimeZone), versions: MethodVersions.Standard);
        CloseTrial(campaign);
        var opened = (CampaignOpened)campaign.Events[0].Data;
        campaign.Events[0] = campaign.Events[0] with { Data = opened with { MethodVersion = 1, ZoneRules = null } };

        var difference = (await ReplayAsync(campaign, MethodVersions.Standard)).Difference;

        Assert.Contains("America/Vancouver were read by tz 2026f", difference.Message);
    }

    private static Rehearsed Open(int version, ZoneRules zone = null, Scheme scheme = null, MethodVersions versions = null) =>
        new(new OpenCampaign(scheme ?? Scheme, [], CampaignKind.Live, MethodVersion: version) { ZoneRules = zone }, versions
            ?? Versions);

    /// <summary>One winter Monday, on which the hours from 14:00 UTC carry 900, 1,000, 1,100 and 1,200 vehicles.</summary>
    private static void CloseTrial(Rehearsed campaign)
    {
        var date = new LocalDate(2027, 1, 4).PlusWeeks(campaign.State.Trials.Count);
        var start = date.At(new LocalTime(14, 0)).InUtc().ToInstant();
        campaign.Do(new LevyTrial(null, date));
        campaign.Observe(Enumerable.Range(0, 4).Select(hour =>
            new Reading("e0", "", start + Duration.FromHours(hour), start + Duration.FromHours(hour + 1), 900 + 100 * hour)),
            exact: true);
        campaign.Do(new CloseTrial());
    }

    private static double Inbound(Rehearsed campaign, int trial) =>
        Math.Round(campaign.State.Trial(trial).Measurement.Inbound["c0"], 6);

    private static Task<ReplayResult> ReplayAsync(Rehearsed campaign, MethodVersions versions) => Replay.RunAsync(
        campaign.Events.Select(StoredEvent.From).ToAsyncEnumerable(), null, versions, TestContext.Current.CancellationToken);

    private sealed class TenthLess() : Measurer(new Screener())
    {
        public override Measurement Measure(
            ICountedCampaign campaign, LocalDate from, LocalDate through, int settlingDays, IReadingArchive archive)
        {
            var measured = base.Measure(campaign, from, through, settlingDays, archive);
            return measured with { Inbound = measured.Inbound.ToDictionary(flow => flow.Key, flow => 0.9 * flow.Value) };
        }
    }

    /// <summary>One trial alone ends nothing.</summary>
    private sealed class ConfirmedEndings : Endings
    {
        public override CampaignEnded Judge(Appraisal appraisal) =>
            appraisal.Campaign.Trials.Count > 1 ? base.Judge(appraisal) : null;
    }
}
