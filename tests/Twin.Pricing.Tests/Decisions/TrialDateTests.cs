using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Decisions;

public class TrialDateTests
{
    private static readonly LocalDate Today = new(2027, 1, 4);

    private readonly Rehearsed campaign = new(Rehearsed.SchemeOf(1000) with { Rules = new TollRules { NoticeDays = 7 } });

    [Fact]
    public void A_trial_levied_in_the_wrong_year_can_be_moved_and_closed()
    {
        campaign.Do(new LevyTrial(null, Today.PlusYears(45)));
        Assert.Contains(Parameter.From, Refusal(new LevyTrial(null, Today.PlusDays(7))).Offers(Operation.Reschedule));

        campaign.Do(Move(7));
        campaign.Trial([[1400]], exact: true);

        Assert.Equal((Today.PlusDays(7), false), (campaign.State.Trial(1).From, campaign.State.Trial(1).RecordedLate));
        Assert.Equal("closed", Refusal(Move(8) with { Trial = 1 }).Rule);
        Assert.Equal("levied", Refusal(Move(20)).Rule);
        campaign.Do(new LevyTrial(null, Today.PlusDays(20)));
        Assert.Equal("no_overlap", Refusal(Move(7)).Rule);
    }

    [Fact]
    public void An_earlier_first_day_needs_its_notice_and_a_later_one_has_had_it()
    {
        campaign.Do(new LevyTrial(null, Today.PlusDays(7)));
        campaign.Now += Duration.FromDays(5);

        Assert.Equal("rules.notice_days", Refusal(Move(6)).Rule);
        campaign.Do(Move(8));
        Assert.False(campaign.State.OpenTrial!.RecordedLate);
    }

    [Fact]
    public void Moving_a_trial_never_clears_the_mark_of_a_late_record()
    {
        campaign.Do(new LevyTrial(null, Today.PlusDays(-1)));

        campaign.Do(Move(7));

        Assert.True(campaign.State.OpenTrial!.RecordedLate);
    }

    [Fact]
    public void Neither_a_mistyped_year_nor_a_stray_reading_closes_a_trial_far_in_the_future()
    {
        var monday = Today.PlusDays(7);
        campaign.Do(new LevyTrial(null, monday));
        campaign.Observe([Counted(monday, Duration.FromHours(3)), Counted(monday.PlusYears(1), Duration.FromMinutes(5))]);

        Assert.Equal([Parameter.Through.Is("2027-01-11")], Refusal(new CloseTrial()).Offers(null));
        Assert.Equal("dates", Refusal(new CloseTrial(null, monday.PlusDays(32))).Rule);
        Assert.NotEmpty(campaign.Do(new CloseTrial(null, monday.PlusDays(6))));
    }

    [Fact]
    public void Discarding_a_stray_reading_brings_the_last_day_back()
    {
        var (monday, band) = (Today.PlusDays(7), Duration.FromHours(3));
        campaign.Do(new LevyTrial(null, monday));
        campaign.Observe([Counted(monday, band)]);
        campaign.Observe([Counted(monday.PlusYears(45), band)]);

        campaign.Do(new DiscardCounts(4, 4, "a wrong year"));
        campaign.Do(new CloseTrial());
        campaign.Do(new DiscardCounts(3, 3, "too late to matter"));

        Assert.Equal((monday, 1400), (campaign.State.Trial(1).Through, campaign.State.Trial(1).Measurement!.Inbound["c0"]));
        Assert.Null(campaign.State.LatestReading);
        Assert.Empty(campaign.Do(new DiscardCounts(4, 4, "again")));
    }

    [Fact]
    public void A_live_campaign_has_no_simulated_calendar_whoever_levies()
    {
        var played = new EventMetadata(new Actor("ana", ActorKind.Simulated), campaign.Now, "test");

        var refusal = Assert.Throws<RefusalException>(
            () => campaign.Memory.Execute(new LevyTrial(null, Today, Today.PlusDays(-30)), played));

        Assert.Equal("rules.notice_days", refusal.Rule);
    }

    [Fact]
    public void The_time_zone_data_is_that_of_the_recorded_decisions() => Assert.True(
        DateTimeZoneProviders.Tzdb.VersionId.StartsWith("TZDB: 2026f ", StringComparison.Ordinal),
        $"{DateTimeZoneProviders.Tzdb.VersionId} may move a counted hour, and stored campaigns would no longer replay. "
        + "Keep the earlier data for the existing method versions, and give the new data a version of its own.");

    private static RescheduleTrial Move(int days) => new(null, Today.PlusDays(days), "why");

    private static Reading Counted(LocalDate date, Duration length)
    {
        var start = date.At(new LocalTime(7, 0)).InUtc().ToInstant();
        return new Reading("e0", "", start, start + length, 1400 * length.TotalHours);
    }

    private RefusalException Refusal(CampaignCommand command) => Assert.Throws<RefusalException>(() => campaign.Do(command));
}
