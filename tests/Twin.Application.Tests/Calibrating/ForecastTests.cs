using NodaTime;
using Twin.Application.Auditing;
using Twin.Application.Calibrating;
using Twin.Application.Changing;
using Twin.Application.Forecasting;
using Twin.Application.Importing;
using Twin.Application.Opening;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Traffic;
using Twin.Traffic.Days;

namespace Twin.Application.Tests.Calibrating;

public class ForecastTests : TestApp
{
    /// <summary>The street has more traffic than the scheme's twin, and minds a toll more.</summary>
    private static readonly Equilibria Street = new(
        City.Load(Examples.SevenNode("twin.demand_factor=1.1", "twin.value_of_time=25")));

    [Fact]
    public async Task Forecasts_and_calibration_change_no_toll_and_the_record_replays()
    {
        var stated = Examples.SevenNode();
        var with = (await SendAsync(new StartCampaign(stated, Ana))).Campaign;
        var without = (await SendAsync(
            new StartCampaign(stated with { Scheme = stated.Scheme with { Name = "bare", Twin = null } }, Ana))).Campaign;

        while (with.Ending is null)
        {
            (with, without) = (await FinishTrialAsync(with), await FinishTrialAsync(without));
            with = (await SendAsync(new CalibrateTwin("test", Ana))).Change.Campaign;
        }

        Assert.Equal(("converged", "converged"), (with.State, without.State));
        Assert.Equal(without.Trials.Select(trial => trial.ComputedTolls["centre"]),
            with.Trials.Select(trial => trial.ComputedTolls["centre"]));
        Assert.All(without.Trials, trial => Assert.Null(trial.Forecast));
        Assert.InRange(Miss(with.Trials[0]), 0.03, 0.1);
        Assert.InRange(Miss(with.Trials[^1]), 0, 0.005);
        Assert.Null((await SendAsync(new ReplayCampaign(new StoredCampaign("test")))).Difference);

        static double Miss(TrialView trial) => Math.Abs(trial.Forecast["centre"] / trial.Inbound["centre"] - 1);
    }

    [Fact]
    public async Task An_override_is_forecast_anew_and_nothing_is_said_twice()
    {
        var opened = (await SendAsync(new StartCampaign(Examples.SevenNode(), Ana))).Campaign;
        var command = new OverrideTrial(null, new Dictionary<string, decimal> { ["centre"] = 1.5m }, "council");

        var preview = await SendAsync(new ChangeCampaign("test", Ana, command) { DryRun = true });
        Assert.Equal(opened.Events, (await StatusAsync()).Events);
        var overridden = await DoAsync(command);

        var expected = new Equilibria(City.Load(Examples.SevenNode()), cancellation: Cancellation).Inbound(command.Tolls);
        Assert.Equal(expected, overridden.Campaign.Trials[0].Forecast);
        Assert.Equal(expected, preview.Campaign.Trials[0].Forecast);
        Assert.Empty((await DoAsync(command)).Events);
        Assert.Empty((await SendAsync(new ForecastTrial("test", Ana))).Events);
        Assert.Empty((await SendAsync(new StartCampaign(Examples.SevenNode(), Ana))).Events);
    }

    [Fact]
    public async Task A_change_amid_counts_is_forecast_like_any_other()
    {
        var opened = (await SendAsync(new StartCampaign(Examples.SevenNode(), Ana))).Campaign;
        var command = new OverrideTrial(null, new Dictionary<string, decimal> { ["centre"] = 1.5m }, "council");

        var change = await SendAsync(new ChangeAmidCounts(new ChangeCampaign("test", Ana, command), opened.Events));

        Assert.NotNull(change.Campaign.Trials[0].Forecast);
    }

    [Fact]
    public async Task A_calibration_is_recorded_once_and_lapses_with_the_twin_that_it_corrects()
    {
        var campaign = (await SendAsync(new StartCampaign(Examples.SevenNode(), Ana))).Campaign;
        await Assert.ThrowsAsync<RefusalException>(() => SendAsync(new CalibrateTwin("test", Ana)));
        var before = await FinishTrialAsync(await FinishTrialAsync(campaign));

        Assert.False((await SendAsync(new CalibrateTwin("test", Ana) { DryRun = true })).Recorded);
        Assert.Equal(before.Events, (await StatusAsync()).Events);
        var (first, again) = (await SendAsync(new CalibrateTwin("test", Ana)), await SendAsync(new CalibrateTwin("test", Ana)));
        var kept = await SendAsync(
            new AmendCampaign("test", Ana, null, ["method.max_trials=50", "twin.days.noise=0.02"], "more"));
        var lapsed = await SendAsync(new AmendCampaign("test", Ana, null, ["twin.demand_factor=1.1"], "new survey"));

        Assert.Equal((true, false, before.Events + 2), (first.Recorded, again.Recorded, again.Change.Campaign.Events));
        Assert.Equal(first.Parameters, kept.Campaign.Calibration);
        Assert.Single(kept.Events);
        Assert.Null(lapsed.Campaign.Calibration);
        Assert.Null(Assert.IsType<TrialForecast>(lapsed.Events[^1].Data).Calibration);
    }

    [Fact]
    public async Task A_twin_that_cannot_be_solved_does_not_block_a_decision()
    {
        var campaign = (await SendAsync(new StartCampaign(Examples.SevenNode(), Ana))).Campaign;
        var absurd = new CalibratedParameter(TwinParameter.ValueOfTime, ParameterStanding.Fitted, 36, 1e30, null, null);
        var earlier = campaign.Campaign.ReadingsOf(Street.City.Bands[0], new LocalDate(2019, 1, 7), _ => 1);
        await SendAsync(new ObserveCounts("test", Ana, new CountSource(SourceKind.Http, "street"), [.. earlier])
        {
            Notes = [new TwinCalibrated([], null, [absurd], 0, 0, [])],
        });

        campaign = await FinishTrialAsync(campaign);

        Assert.Equal(2, (await StatusAsync()).Trials.Count);
        Assert.Null(campaign.Trials[1].Forecast);
        Assert.Contains(campaign.Warnings, warning => warning.Code == "no_forecast" && warning.Text.Contains("value_of_time"));
    }

    [Fact]
    public async Task A_slow_twin_is_not_waited_for_and_can_be_asked_later()
    {
        var hurried = NewHost(options => options with { ForecastTime = TimeSpan.Zero });

        var opened = await hurried.Send(new StartCampaign(Examples.SevenNode(), Ana), Cancellation);
        var later = await hurried.Send(new ForecastTrial("test", Ana), Cancellation);

        Assert.Equal(Operation.Forecast, Assert.Single(Assert.Single(opened.Campaign.Warnings).Remedies).Operation);
        Assert.NotNull(later.Campaign.Trials[0].Forecast);
        Assert.Empty(later.Campaign.Warnings);
    }

    private async Task<CampaignView> FinishTrialAsync(CampaignView view)
    {
        var (scheme, trial) = (view.Campaign.Scheme, view.Campaign.OpenTrial);
        var (date, band) = (new LocalDate(2020, 1, 6).PlusWeeks(trial.Number), scheme.Counting.Hours);
        await SendAsync(new ChangeCampaign(view.Name, Ana, new LevyTrial(null, date)));
        await SendAsync(new ObserveCounts(view.Name, Ana, new CountSource(SourceKind.Http, "street", Exact: true),
            [.. view.Campaign.ReadingsOf(band, date, entry => Street.At(band, trial.Tolls).EntryFlows[entry])]));
        return (await SendAsync(new ChangeCampaign(view.Name, Ana, new CloseTrial()))).Campaign;
    }
}
