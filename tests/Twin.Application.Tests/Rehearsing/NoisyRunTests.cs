using System.Text.Json;
using Twin.Application.Rehearsing;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Pricing.Schemes;

namespace Twin.Application.Tests.Rehearsing;

public class NoisyRunTests : TestApp
{
    private static readonly SchemePackage Lifelike = Examples.SevenNode(
        "method.name=fit", "method.tolerance=0.03", "counting.counted_days=8", "counting.settling_days=7", "rules.notice_days=3",
        "twin.days.noise=0.027", "twin.days.outages=0.1", "twin.days.adaptation_days=3", "twin.days.drift=0.02");

    [Fact]
    public async Task A_run_broken_after_every_trial_equals_an_unbroken_one()
    {
        var unbroken = await SendAsync(new RunCampaign("unbroken", Lifelike, Ana));

        CampaignView broken = null;
        while (broken is null)
        {
            var changes = 0;
            try
            {
                broken = await SendAsync(new RunCampaign("broken", Lifelike, Ana) { OnChange = _ => Assert.True(++changes < 2) });
            }
            catch (Xunit.Sdk.TrueException)
            {
                // The break.
            }
        }

        Assert.Equal(JsonSerializer.Serialize(unbroken.Trials, TwinJson.Options),
            JsonSerializer.Serialize(broken.Trials, TwinJson.Options));
        Assert.All(unbroken.Campaign.Trials,
            trial => Assert.Equal((false, 8), (trial.Measurement.Exact, trial.Measurement.Days.Count)));
        Assert.Contains(unbroken.Trials, trial => trial.DaysLeftOut > 5);
    }

    [Fact]
    public async Task The_first_run_of_a_rehearsal_is_the_stored_run()
    {
        var stored = await SendAsync(new RunCampaign("test", Lifelike, Ana));

        var rehearsed = (await SendAsync(new Rehearse(Lifelike, Runs: 1) { Methods = [MethodName.Fit] })).Results[0];

        Assert.Equal(stored.Trials.Count, rehearsed.Trials.Median);
        Assert.Equal((double)stored.Tolls["centre"], rehearsed.FinalTolls["centre"].Median);
        Assert.Equal((double)stored.Trials.Max(trial => trial.Tolls["centre"]), rehearsed.HighestToll.Median);
    }
}
