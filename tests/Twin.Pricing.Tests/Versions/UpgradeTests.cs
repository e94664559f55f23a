using System.Text.Json.Nodes;
using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Versions;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Tests.Versions;

public sealed class UpgradeTests
{
    private static readonly Scheme Scheme = Rehearsed.SchemeOf(1000) with { TimeZone = "America/Vancouver" };
    private static readonly Scheme Stricter = Scheme with { Method = new MethodSettings { Tolerance = 0.01 } };

    /// <summary>Vancouver as if it had gone on changing its clocks with Seattle.</summary>
    private static ZoneRules Changing(string release) =>
        ZoneData.Pinned.RulesOf("America/Los_Angeles") with { TimeZone = Scheme.TimeZone, Release = release };

    [Fact]
    public void A_new_campaign_gets_the_newest_version_and_records_its_zone()
    {
        var campaign = new Rehearsed(Scheme).State;

        Assert.Equal(
            (2, "America/Vancouver", "2026f"), (campaign.MethodVersion, campaign.ZoneRules.TimeZone, campaign.ZoneRelease));
    }

    [Fact]
    public void An_amendment_keeps_the_version_and_stores_nothing_that_release_1_does_not_know()
    {
        var campaign = Old();

        var amended = campaign.Do(new AmendScheme(Stricter, [], "surer"))[0].Data;

        Assert.Equal((1, null), (campaign.State.MethodVersion, campaign.State.ZoneRules));
        Assert.Equal(["scheme", "inputs", "method_version", "effect", "reason"],
            JsonNode.Parse(EventTypes.Serialize(amended)).AsObject().Select(member => member.Key));
    }

    [Fact]
    public void An_upgrade_that_is_asked_for_is_recorded_once_and_moves_no_clock_and_no_toll()
    {
        var campaign = Old();
        campaign.Trial([[1500]], exact: true);
        var before = campaign.State;

        var amended = (SchemeAmended)Assert.Single(campaign.Do(new AmendScheme(Scheme, [], "newer", MethodVersion: 2))).Data;

        Assert.Equal((1, 2, SearchEffect.None), (amended.Upgrade.From, amended.MethodVersion, amended.Effect));
        Assert.Empty(amended.Upgrade.NeededFor);
        Assert.Null(ZoneRules.FirstDifference(before.Zone, amended.ZoneRules.ToZone()));
        Assert.Equal(before.OpenTrial.Tolls, campaign.State.OpenTrial.Tolls);
        Assert.Empty(campaign.Do(new AmendScheme(Scheme, [], "again", MethodVersion: 2)));
        Assert.Equal(
            "no_downgrade", Assert.Throws<RefusalException>(() => campaign.Do(new AmendScheme(Stricter, [], "back", 1))).Code);
    }

    [Fact]
    public void A_key_upgrades_a_campaign_as_far_as_it_needs_and_is_named()
    {
        var key = new SchemeKey("method.tolerance", scheme => scheme.Method.Tolerance < 0.02);
        var campaign =
            Old(new([MethodVersions.One, MethodVersions.Two with { NewKeys = [key] }, MethodVersions.Two with { Version = 3 }]));

        var amended = (SchemeAmended)campaign.Do(new AmendScheme(Stricter, [], "surer"))[0].Data;

        Assert.Equal(2, campaign.State.MethodVersion);
        Assert.Equal(["method.tolerance"], amended.Upgrade.NeededFor);
    }

    [Fact]
    public void Zone_rules_need_version_2_but_only_if_they_move_a_clock()
    {
        var campaign = Old();

        Assert.Empty(campaign.Do(Bring(ZoneData.Pinned.RulesOf(Scheme.TimeZone) with { Release = "2027a" })));
        Assert.Equal("older_zone_rules", Assert.Throws<RefusalException>(() => campaign.Do(Bring(Changing("2025c")))).Code);
        var amended = (SchemeAmended)campaign.Do(Bring(Changing("2027b")))[0].Data;

        Assert.Equal(["zone_rules"], amended.Upgrade.NeededFor);
        Assert.Equal(Instant.FromUtc(2027, 12, 1, 8, 0), campaign.State.StartOf(new LocalDate(2027, 12, 1)));

        static AmendScheme Bring(ZoneRules rules) => new(Scheme, [], "the law changed") { ZoneRules = rules };
    }

    [Fact]
    public void A_version_from_a_newer_Twin_is_named_and_nothing_is_decided() => Assert.Equal("unknown_method_version",
        Assert.Throws<InputException>(() => new Rehearsed(new OpenCampaign(Scheme, [], CampaignKind.Live, MethodVersion: 99)))
            .Code);

    private static Rehearsed Old(MethodVersions versions = null) =>
        new(new OpenCampaign(Scheme, [], CampaignKind.Live, MethodVersion: 1), versions);
}
