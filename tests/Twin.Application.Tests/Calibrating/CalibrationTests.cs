using Twin.Application.Calibrating;
using Twin.Application.Rehearsing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Traffic;
using Twin.Traffic.Days;

namespace Twin.Application.Tests.Calibrating;

public class CalibrationTests
{
    private static readonly string[] Logit = ["twin.route_choice=logit", "twin.theta=0.02"];
    private static readonly string[] Elastic = [.. Logit, "twin.demand_sensitivity=0.001"];

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1.15, 24)]
    [InlineData(0.9, 90)]
    [InlineData(1.4, 8)]
    public async Task Exact_counts_give_back_the_parameters_that_made_them(double demand, double valueOfTime)
    {
        var campaign = await RunAsync(Examples.SevenNode($"twin.demand_factor={demand}", $"twin.value_of_time={valueOfTime}"));

        var result = Calibrate(Examples.SevenNode(), campaign);

        Assert.Equal(demand, result.Parameters[0].Value, 0.003 * demand);
        Assert.Equal(valueOfTime, result.Parameters[1].Value, 0.01 * valueOfTime);
        Assert.True(result is { ErrorBefore: > 0.05, ErrorAfter: < 0.003 }, result.Describe());
    }

    [Fact]
    public async Task Noisy_counts_give_intervals_that_hold_the_truth()
    {
        var results = new List<TwinCalibrated>();
        for (var seed = 1; seed <= 40; seed++)
        {
            var campaign = await RunAsync(Examples.SevenNode(
            [
                .. Logit, "twin.demand_factor=1.1", "twin.value_of_time=25", "twin.days.noise=0.027", $"twin.days.seed={seed}",
                "counting.counted_days=10", "method.tolerance=0.02", "method.name=fit",
            ]));
            results.Add(Calibrate(Examples.SevenNode(Logit), campaign));
        }

        foreach (var (at, truth) in new[] { (0, 1.1), (1, 25) })
        {
            Assert.InRange(
                results.Count(result => result.Parameters[at].Low <= truth && truth <= result.Parameters[at].High), 34, 40);
            Assert.Equal(truth, results.Average(result => result.Parameters[at].Value), 0.02 * truth);
            Assert.All(results, result => Assert.True(result.Parameters[at].High < 1.5 * result.Parameters[at].Low));
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(TwinParameter.DemandSensitivity)]
    public async Task An_elastic_twin_gets_its_demand_sensitivity_back(TwinParameter? asked)
    {
        var campaign = await RunAsync(Examples.SevenNode([.. Logit, "twin.demand_factor=1.2", "twin.demand_sensitivity=0.002"]));

        var fitted = Calibrate(Examples.SevenNode(Elastic), campaign, asked).Parameters.ToDictionary(of => of.Key,
            of => of.Value);

        Assert.Equal(1.2, fitted[TwinParameter.DemandFactor], 0.002);
        Assert.Equal(0.002, fitted[TwinParameter.DemandSensitivity], 0.00002);
        Assert.Equal(36, fitted.GetValueOrDefault(TwinParameter.ValueOfTime, 36), 0.2);
    }

    [Fact]
    public async Task Every_class_of_drivers_is_scaled_alike()
    {
        static SchemePackage With(double usual, double hurried)
        {
            var package = Examples.SevenNode([.. Logit, $"twin.value_of_time={usual}"]);
            DriverClass[] classes =
                [new() { Name = "most", Share = 0.75 }, new() { Name = "hurried", Share = 0.25, ValueOfTime = hurried }];
            return package with { Scheme = package.Scheme with { Twin = package.Scheme.Twin with { Classes = classes } } };
        }

        var fitted = Calibrate(With(20, 60), await RunAsync(With(30, 90))).Parameters[1];

        Assert.Equal(30, fitted.Stated, 1e-9);
        Assert.Equal(45, fitted.Value, 0.05);
    }

    [Theory]
    [InlineData(0, ParameterStanding.NoTolls)]
    [InlineData(1, ParameterStanding.Unidentified)]
    public async Task One_toll_gives_the_demand_level_alone(int toll, ParameterStanding why)
    {
        var campaign = await RunAsync(
            Examples.SevenNode("twin.demand_factor=1.2", "method.max_trials=1", $"method.start.centre={toll}"));

        var result = Calibrate(Examples.SevenNode(), campaign);

        Assert.Equal(1.2, result.Parameters[0].Value, 0.005);
        Assert.Equal(new CalibratedParameter(TwinParameter.ValueOfTime, why, 36, 36, null, null), result.Parameters[1]);
    }

    [Fact]
    public async Task Tolls_that_move_the_flow_less_than_the_noise_do_not_identify_sensitivity()
    {
        var campaign = await RunAsync(Examples.SevenNode(
            [.. Logit, "twin.days.noise=0.027", "counting.counted_days=10", "rules.max_change=0.01", "method.max_trials=4"]));

        Assert.NotEqual(ParameterStanding.Fitted, Calibrate(Examples.SevenNode(Logit), campaign).Parameters[1].Standing);
    }

    [Fact]
    public async Task A_twin_in_the_wrong_units_is_refused()
    {
        var campaign = await RunAsync(Examples.SevenNode(Logit));

        var refusal = Assert.Throws<RefusalException>(
            () => Calibrate(Examples.SevenNode([.. Logit, "twin.demand_factor=0.001"]), campaign));

        Assert.Contains("vehicles an hour", refusal.Message);
    }

    private static Task<Campaign> RunAsync(SchemePackage package)
    {
        var city = City.Load(package);
        return RehearsedRun.PlayAsync(city.Scheme, new Equilibria(city, cancellation: Cancellation), city.Settings.Days ?? new(),
            Cancellation);
    }

    private static TwinCalibrated Calibrate(SchemePackage stated, Campaign campaign, TwinParameter? sensitivity = null) =>
        new Calibrator(City.Load(stated), campaign.SearchTrials(), null, Cancellation).Calibrate(sensitivity);
}
