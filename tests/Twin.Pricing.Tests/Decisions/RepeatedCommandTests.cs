using CsCheck;
using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Tests.Decisions;

public class RepeatedCommandTests
{
    private static readonly LocalDate Monday = new(2027, 1, 4);

    [Fact]
    public void A_command_that_is_given_again_adds_nothing()
    {
        var command = Gen.Select(Gen.Int[0, 11], Gen.Int[0, 11], (kind, number) => Command(kind, number));
        command.Array[40].Sample(commands =>
        {
            var campaign = new Rehearsed(Rehearsed.SchemeOf(1000));
            campaign.Observe(Enumerable.Range(0, 12).Select(
                day => new Reading("e0", "", Morning(day), Morning(day) + Duration.FromHours(3), 4500 - 90 * day)), exact: true);
            foreach (var given in commands.Where(given => IsCarriedOut(campaign, given)))
                Assert.Empty(campaign.Do(given));
        }, seed: "0000000000001", iter: 200);
    }

    private static Instant Morning(int day) => Monday.PlusDays(day).At(new LocalTime(7, 0)).InUtc().ToInstant();

    private static bool IsCarriedOut(Rehearsed campaign, CampaignCommand command)
    {
        try
        {
            return campaign.Do(command).Count > 0;
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    private static CampaignCommand Command(int kind, int number) => kind switch
    {
        0 => new ApproveTrial(),
        1 => new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = number }, "why"),
        2 => new LevyTrial(null, Monday.PlusDays(number)),
        3 => new CloseTrial(null, Monday.PlusDays(number)),
        4 => new ExcludePeriod(SitePeriod.Days(null, Monday.PlusDays(number), Monday.PlusDays(number)), "why"),
        5 => new DeclareQuiet(SitePeriod.Days("e0", Monday.PlusDays(number), Monday.PlusDays(number)), "why"),
        6 => new CorrectCounts([new NewCount("e0", "", Morning(number), null, 4000)], "why"),
        7 => new AmendScheme(Rehearsed.SchemeOf(1000 + number), [], "why"),
        8 => new StopCampaign("why"),
        9 => new RescheduleTrial(null, Monday.PlusDays(number), "why"),
        10 => new CancelLevy(null, "why"),
        _ => new ReopenCampaign("why", Afresh: number % 2 == 0),
    };
}
