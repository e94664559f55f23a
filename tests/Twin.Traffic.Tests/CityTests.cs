using Twin.Pricing.Schemes;
using static Twin.Traffic.Tests.Cities;

namespace Twin.Traffic.Tests;

public sealed class CityTests
{
    private const string ShortCut = "a,1,2,10,1,0,1\nb,1,2,15,1,0,1";

    private static readonly TimeBand Evening = TimeBand.Parse("16:00-19:00")!.Value;

    public static TheoryData<RouteChoice> Models => [.. Enum.GetValues<RouteChoice>()];

    [Theory]
    [MemberData(nameof(Models))]
    public async Task A_result_depends_on_no_earlier_or_simultaneous_solve(RouteChoice choice)
    {
        City Town() =>
            new RandomCity(3, junctions: 40).Load(Settings(choice) with { DemandSensitivity = 0.05 }, Entering("3", "4", "13"));
        var busy = Town();

        var together = await Task.WhenAll(new[] { 9, 2, 0, 5, 2 }.Select(toll => Task.Run(() => busy.At(toll))));

        Assert.Equal(Town().At(toll: 2).LinkFlows, busy.At(toll: 2).LinkFlows);
        Assert.Equal(Town().At(toll: 5).LinkFlows, together[3].LinkFlows);
        Assert.NotEqual(together[0].LinkFlows, together[2].LinkFlows);
    }

    [Theory]
    [InlineData("twin.value_of_time=20")]
    [InlineData("twin.demand_factor=1.2")]
    [InlineData("twin.demand_sensitivity=0.002")]
    [InlineData("twin.seed=5")]
    [InlineData("twin.merge_weight=0.2")]
    [InlineData("twin.time_unit=minutes")]
    public void A_variant_gives_what_a_city_read_afresh_gives(string change)
    {
        var (city, afresh) = (Example("seven-node"), Example("seven-node", change));
        var before = city.At(toll: 1).LinkFlows;

        Assert.Equal(afresh.At(toll: 1).LinkFlows, city.With(afresh.Settings).At(toll: 1).LinkFlows);
        Assert.NotEqual(before, afresh.At(toll: 1).LinkFlows);
        Assert.Equal(before, city.At(toll: 1).LinkFlows);
    }

    [Fact]
    public void Each_band_has_its_own_tolls_and_demand()
    {
        var settings =
            Settings() with { DemandFactor = 2, DemandByHours = new Dictionary<string, double> { ["16:00 - 19:00"] = 0.25 } };
        var city = Of(ShortCut, "1,2,100", settings, Entering("a"), Entering("a") with { Name = "late", Hours = Evening });
        var tolls = new Dictionary<string, double> { ["centre"] = 9 };

        Assert.Equal(new Dictionary<string, double> { ["centre"] = 0 }, city.At(tolls).Inbound);
        Assert.Equal(new Dictionary<string, double> { ["late"] = 50 }, city.At(tolls, Evening).Inbound);
        Assert.Empty(city.Warnings);
    }

    [Fact]
    public void A_factor_for_hours_that_no_cordon_has_is_pointed_out()
    {
        var settings = Settings() with { DemandByHours = new Dictionary<string, double> { ["07:00-09:00"] = 2 } };

        var warning = Assert.Single(Of(ShortCut, "1,2,100", settings, Entering("a")).Warnings);
        Assert.Equal("unused_demand_factor", warning.Code);
        Assert.Contains("07:00-09:00", warning.Text);
    }

    [Fact]
    public void An_entry_of_two_cordons_costs_both_tolls()
    {
        var city = Of(ShortCut, "1,2,100", null, Entering("a"), Entering("a") with { Name = "inner" });

        Assert.Equal(400, city.At(toll: 2).Revenue);
        Assert.Equal(0, city.At(toll: 3).EntryFlows["a"]);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_solve_that_misses_its_precision_says_so(RouteChoice choice)
    {
        var city = Example("seven-node", $"twin.route_choice={choice}", "twin.theta=0.05", "twin.max_loadings=3");

        var solved = city.At();

        Assert.False(solved.ReachedPrecision);
        Assert.Equal(3, solved.Loadings);
        Assert.Equal("missed_precision", solved.Shortfall?.Code);
        Assert.Contains("Raise twin.max_loadings", solved.Shortfall?.Text);
    }

    [Fact]
    public void Probit_stops_at_the_floor_of_its_draws()
    {
        var solved = Example("seven-node", "twin.precision=1e-9").At(toll: 1);

        Assert.InRange(solved.Loadings, 20, 150);
        Assert.InRange(solved.Residual, 1e-9, 1e-3);
        Assert.Contains("floor that 1,000 draws allow", solved.Shortfall?.Text);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_cancelled_solve_leaves_the_city_usable(RouteChoice choice)
    {
        var city = Of(ShortCut, "1,2,100", Settings(choice));

        Assert.Throws<OperationCanceledException>(
            () => city.Solve(Evening, new Dictionary<string, double>(), null, new CancellationToken(canceled: true)));
        Assert.Equal(100, city.At().LinkFlows.Sum(), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_toll_that_deters_everyone_leaves_empty_roads(RouteChoice choice)
    {
        var solved = Of("a,1,2,10,50,1,4", "1,2,100", Settings(choice) with { DemandSensitivity = 1 }, Entering("a"))
            .At(toll: 1e6);

        Assert.Null(solved.Shortfall);
        Assert.Equal(0, solved.Inbound["centre"], 1e-6);
    }

    [Fact]
    public void A_toll_must_be_an_amount_for_a_known_cordon()
    {
        var city = Of(ShortCut, "1,2,100", null, Entering("a"));

        Assert.Contains("Did you mean \"centre\"?", Refusal(() => city.At(new Dictionary<string, double> { ["center"] = 1 })));
        Assert.Contains("from 0 to", Refusal(() => city.At(toll: -1)));
        Assert.Contains("from 0 to", Refusal(() => city.At(toll: double.NaN)));
    }

    [Fact]
    public void Faulty_settings_are_named_by_key()
    {
        string Fault(TwinSettings settings) => Refusal(() => Of(ShortCut, "1,2,100", settings, Entering("a")));

        Assert.StartsWith("twin.theta is missing", Fault(Settings(RouteChoice.Logit) with { Theta = null }));
        Assert.StartsWith("twin.variance_per_time cannot", Fault(Settings(RouteChoice.Probit) with { VariancePerTime = 1 }));
        Assert.StartsWith("twin.value_of_time is missing", Fault(Settings() with { ValueOfTime = null }));
        Assert.StartsWith("twin.demand_factor must be above 0", Fault(Settings() with { DemandFactor = double.NaN }));
        Assert.Contains("come to 0.6", Fault(Settings() with { Classes = [new() { Name = "some", Share = 0.6 }] }));
        Assert.Contains("\"a\" in 2 pairs", Fault(Settings() with { Merges = [["a", "b"], ["c", "a"]] }));
        Assert.StartsWith("twin.merges: \"z\" is not a link", Fault(Settings() with { Merges = [["a", "z"]] }));
    }

    [Fact]
    public void River_city_needs_a_toll_on_both_cordons_and_tolls_deter_trips()
    {
        var city = Example("river-city");

        var (free, tolled) = (city.At(), city.At(toll: 3));

        Assert.Empty(city.Warnings);
        Assert.All(city.Scheme.Cordons,
            cordon => Assert.InRange(cordon.Threshold, tolled.Inbound[cordon.Name], free.Inbound[cordon.Name]));
        Assert.InRange(tolled.Trips / free.Trips, 0.8, 0.97);
    }
}
