using System.Security.Cryptography;
using System.Text.Json;
using NodaTime;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Tests.Versions;

public sealed class ZoneRuleTests
{
    private static readonly Interval Era = Reading.Era;

    [Fact]
    public void Version_1_reads_the_very_bytes_of_tz_2026f()
    {
        Assert.Equal("2026f", ZoneData.Pinned.Release);
        Assert.Equal(
            Offset.FromHours(-7), ZoneData.Pinned["America/Vancouver"].GetUtcOffset(Instant.FromUtc(2026, 11, 10, 0, 0)));
        using var embedded = typeof(ZoneData).Assembly.GetManifestResourceStream("tz-2026f");
        Assert.Equal("65ac20e37ed7c2dcd058588ffa36d50ad26ea22a25eb46c416f7b7a6021867ac",
            Convert.ToHexStringLower(SHA256.HashData(embedded)));
    }

    [Fact]
    public void The_recorded_rules_of_every_zone_give_its_offsets_at_every_transition_after_a_round_trip()
    {
        Assert.All(DateTimeZoneProviders.Tzdb.Ids, id =>
        {
            var json = JsonSerializer.Serialize(ZoneData.Shipped.RulesOf(id), TwinJson.Options);
            var rules = JsonSerializer.Deserialize<ZoneRules>(json, TwinJson.Options);
            var (real, recorded) = (DateTimeZoneProviders.Tzdb[id], rules.ToZone());

            Assert.Null(rules.Fault());
            foreach (var interval in real.GetZoneIntervals(Era).Concat(recorded.GetZoneIntervals(Era)))
            {
                var start = interval.HasStart ? Instant.Max(interval.Start, Era.Start) : Era.Start;
                Assert.Equal(real.GetUtcOffset(start), recorded.GetUtcOffset(start));
                Assert.Equal(real.GetUtcOffset(start - Duration.Epsilon), recorded.GetUtcOffset(start - Duration.Epsilon));
            }
        });
    }

    [Fact]
    public void A_yearly_rule_is_recorded_once()
    {
        var rules = ZoneData.Pinned.RulesOf("America/New_York");

        var spring = new ClockChange(new LocalDateTime(2007, 3, 11, 2, 0), Offset.FromHours(-5), Offset.FromHours(-4));
        Assert.Equal(spring with { Yearly = new YearlyRepeat(2200, OnOrAfter: 8) }, rules.Changes[^2]);
        Assert.InRange(rules.Changes.Count, 10, 30);
    }

    [Theory]
    [InlineData(3, 28, "2027-03-27T23:30:00Z", 2)]
    [InlineData(10, 31, "2027-10-30T22:30:00Z", 4)]
    public void A_band_across_a_recorded_change_is_an_hour_shorter_or_longer(int month, int day, string start, int hours)
    {
        var band = TimeBand.Parse("00:30-03:30")
            .Value.On(new LocalDate(2027, month, day), ZoneData.Pinned.RulesOf("Europe/Berlin").ToZone());

        Assert.Equal((start, hours), (band.Start.ToString(), band.Duration.TotalHours));
    }

    [Fact]
    public void Rules_that_no_database_could_give_are_refused()
    {
        var rules = ZoneData.Pinned.RulesOf("Europe/Berlin");
        var last = rules.Changes[^1];
        ClockChange[] wrong =
        [
            last with { From = Offset.FromHours(5) },
            last with { Yearly = new YearlyRepeat(9999, 25) },
            last with { Yearly = new YearlyRepeat(2200, 32) },
        ];

        Assert.All(wrong, change => Assert.NotNull((rules with { Changes = [.. rules.Changes.SkipLast(1), change] }).Fault()));
    }
}
