using System.Text.Json;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Tests.Search;

public class PredictorCorrectorTests
{
    private sealed record Prediction(double Step, double Ratio, bool Accepted);

    private sealed record Trace(World World, double InitialStep, double[][] Tolls, Prediction[] Predictions);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Reproduces_the_reference_traces(int position)
    {
        var trace = JsonSerializer.Deserialize<Trace[]>(
            File.ReadAllText(Folders.Case("pc-traces.json")), TwinJson.Options)![position];
        var campaign = new Rehearsed(trace.World.Scheme() with
        {
            Method = new MethodSettings { InitialStep = trace.InitialStep, Tolerance = 1e-7, MaxTrials = trace.Tolls.Length },
            Rules = new TollRules { Increment = 0, MaxToll = 1_000_000 },
        });

        campaign.Run(trace.World.Inbound);

        Assert.Equal(
            trace.Tolls.SelectMany(tolls => tolls),
            campaign.State.Trials.SelectMany(trial =>
                campaign.State.Scheme.Cordons.Select(cordon => (double)trial.Tolls[cordon.Name])),
            Close);
        var judged = campaign.Events.Select(recorded => recorded.Data).OfType<PredictionJudged>().ToList();
        Assert.Equal(
            trace.Predictions.Select(prediction => prediction.Accepted), judged.Select(verdict => verdict is PredictionAccepted));
        Assert.Equal(trace.Predictions.Select(prediction => prediction.Step), judged.Select(verdict => verdict.StepSize), Close);
        Assert.Equal(trace.Predictions.Select(prediction => prediction.Ratio), judged.Select(verdict => verdict.Ratio), Close);

        static bool Close(double expected, double actual) => Math.Abs(expected - actual) <= 1e-9 * Math.Abs(expected);
    }

    [Fact]
    public void The_first_prediction_moves_by_the_first_toll_whatever_the_slack_of_a_free_cordon()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000, 1000, 9000) with { Method = new MethodSettings { FirstToll = 2 } });

        campaign.Trial([[1400, 1100, 100]], exact: true);

        Assert.Equal([2, 0.5, 0], campaign.OpenTolls());
    }

    [Fact]
    public void A_prediction_overridden_back_to_its_base_has_no_ratio_and_becomes_the_base()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000));
        campaign.Trial([[1400]], exact: true);
        campaign.Do(new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = 0 }, "not yet"));

        var events = campaign.Trial([[1200]], exact: true);

        Assert.DoesNotContain(events, recorded => recorded.Data is PredictionJudged);
        Assert.Equal(2, campaign.State.OpenTrial!.Proposal.BaseTrial);
        Assert.Equal([0.5], campaign.OpenTolls());
    }

    [Fact]
    public void The_ratio_uses_the_toll_levied_and_not_the_one_computed()
    {
        var campaign = new Rehearsed(Rehearsed.SchemeOf(1000));
        campaign.Trial([[1400]], exact: true);
        campaign.Do(new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = 0.5m }, "gently"));

        var events = campaign.Trial([[1300]], exact: true);

        Assert.Equal(0.5, events.Select(recorded => recorded.Data).OfType<PredictionAccepted>().Single().Ratio, 12);
    }

    [Fact]
    public void Converges_on_every_generated_city()
    {
        Assert.All(World.All(), world =>
            Assert.Equal(Outcome.Converged, new Rehearsed(world.Scheme()).Run(world.Inbound).Outcome));
    }
}
