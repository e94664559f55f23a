using NodaTime;
using Twin.Application.Autopilot;
using Twin.Pricing.Commands;
using Twin.Pricing.Readings;

namespace Twin.Application.Tests;

public sealed class AutopilotTests
{
    private static readonly LocalDate Monday = new(2027, 1, 4);
    private static readonly Duration Grace = Duration.FromHours(1);

    private readonly Rehearsed campaign = new(Rehearsed.SchemeOf(6000) with { Counting = new() { CountedDays = 2 } });

    public AutopilotTests() => campaign.Do(new LevyTrial(1, Monday));

    [Fact]
    public void It_waits_for_enough_days_and_ends_the_trial_on_the_last_of_them()
    {
        Count(day: 0, quarters: 12);
        Assert.Null(Due(At(1, 23)));

        Count(day: 1, quarters: 12);
        Count(day: 2, quarters: 2);
        Assert.Equal(new CloseTrial(1, Monday.PlusDays(1)), Due(At(2, 8)));
    }

    [Fact]
    public void A_usable_day_with_readings_still_to_come_is_given_its_grace()
    {
        Count(day: 0, quarters: 12);
        Count(day: 1, quarters: 11);

        Assert.Null(Due(At(1, 10) + Grace / 2));
        Assert.Equal(new CloseTrial(1, Monday.PlusDays(1)), Due(At(1, 10) + Grace));
    }

    [Fact]
    public void Old_counts_that_are_still_arriving_are_waited_for()
    {
        Count(day: 0, quarters: 12);
        Count(day: 1, quarters: 11, arrival: At(30, 12));

        Assert.Null(Due(At(30, 12) + Grace / 2));
        Assert.NotNull(Due(At(30, 12) + Grace));
    }

    [Fact]
    public void An_archive_is_waited_for_until_none_of_its_last_days_lacks_readings()
    {
        Count(day: 0, quarters: 12, arrival: At(30, 12));
        Count(day: 1, quarters: 11);
        Count(day: 2, quarters: 11);

        Assert.Null(Due(At(30, 12) + Grace / 2));
        Assert.Equal(new CloseTrial(1, Monday.PlusDays(2)), Due(At(30, 12) + Grace));
    }

    [Fact]
    public void A_day_played_ahead_of_the_calendar_is_done_once_a_later_one_comes()
    {
        Count(day: 0, quarters: 12);
        Count(day: 1, quarters: 11);
        Assert.Null(Due(At(-9, 0)));

        Count(day: 2, quarters: 2);
        Assert.Equal(new CloseTrial(1, Monday.PlusDays(1)), Due(At(-9, 0)));
    }

    private static Instant At(int day, int hour) => Monday.PlusDays(day).At(new LocalTime(hour, 0)).InUtc().ToInstant();

    private CloseTrial? Due(Instant now) => CloseWhenReadyHandler.Due(campaign.State, campaign.Memory.Archive, now, Grace);

    private void Count(int day, int quarters, Instant? arrival = null)
    {
        var quarter = Duration.FromMinutes(15);
        campaign.Now = Instant.Max(campaign.Now, arrival ?? At(day, 7) + quarter * quarters);
        campaign.Observe(Enumerable.Range(0, quarters).Select(at =>
            new Reading("e0", "", At(day, 7) + quarter * at, At(day, 7) + quarter * (at + 1), 1800 + at * 37 % 50 + day)));
    }
}
