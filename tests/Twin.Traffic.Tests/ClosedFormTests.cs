using Twin.Pricing.Schemes;
using static Twin.Traffic.Tests.Cities;

namespace Twin.Traffic.Tests;

public sealed class ClosedFormTests
{
    // Routes that cost 2 + f and 1.5 + 2g.
    private const string TwoRoutes = "f,1,2,2,1,0.5,1\ng,1,2,1.5,0.75,1,1";

    public static TheoryData<RouteChoice> Models => [.. Enum.GetValues<RouteChoice>()];

    [Fact]
    public void Logit_splits_two_routes_as_TABenchmark_finds() =>
        Assert.Equal(2.2990959494, Of(TwoRoutes, "1,2,4", Settings(RouteChoice.Logit)).At().LinkFlows[0], 1e-7);

    [Fact]
    public void Probit_splits_two_routes_as_TABenchmark_finds()
    {
        var city = Of(TwoRoutes, "1,2,4", Settings(RouteChoice.Probit) with { Draws = 200_000, Precision = 1e-4 });

        Assert.Equal(2.4443574168, city.At().LinkFlows[0], 1e-3);
    }

    [Fact]
    public void Deterministic_drivers_equalise_two_routes() =>
        Assert.Equal(2.5, Of(TwoRoutes, "1,2,4").At().LinkFlows[0], 1e-9);

    [Fact]
    public void Braess_bridge_slows_everyone()
    {
        var city = Of("a,1,3,1e-8,1,1e9,1\nb,1,4,50,1,0.02,1\nc,3,2,50,1,0.02,1\nd,3,4,10,1,0.1,1\ne,4,2,1e-8,1,1e9,1", "1,2,6");

        AssertNear([4, 2, 2, 2, 4], city.At().LinkFlows, 1e-5);
        Assert.Equal(6 * 92 / 60.0, city.At().VehicleHours, 1e-5);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_merging_link_feels_its_partners_flow(RouteChoice choice)
    {
        var settings = Settings(choice) with { Merges = [["a", "b"]] };
        const string Links = "a,1,3,10,100,1,2\nb,2,3,20,100,1,2", Trips = "1,3,120\n2,3,60";

        AssertNear([20, 32.8], Of(Links, Trips, settings).At().LinkTimes, 1e-4);
        AssertNear([18.1, 36.2], Of(Links, Trips, settings with { MergeWeight = 1, MergeDivisor = 2 }).At().LinkTimes, 1e-4);
    }

    [Fact]
    public void Deterministic_drivers_leave_a_merge_that_others_crowd()
    {
        // Link a costs 10 + (a + 30) / 15, and its alternative 15.
        var city = Of(
            "a,1,3,10,100,1,1\nb,2,3,20,100,1,1\nc,1,3,15,1,0,1", "1,3,100\n2,3,60", Settings() with { Merges = [["a", "b"]] });

        AssertNear([45, 60, 55], city.At().LinkFlows, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_toll_that_cannot_be_avoided_deters_each_class_by_its_value_of_time(RouteChoice choice)
    {
        var settings = Settings(choice) with
        {
            DemandSensitivity = 0.1,
            Classes = [new() { Name = "plain", Share = 0.75 }, new() { Name = "hurried", Share = 0.25, ValueOfTime = 240 }],
        };

        var tolled = Of("a,1,2,10,1,0,1", "1,2,1000", settings, Entering("a")).At(toll: 4);

        var expected = 750 * Math.Exp(-0.4) + 250 * Math.Exp(-0.1);
        Assert.Equal(expected, tolled.Inbound["centre"], 1e-3);
        Assert.Equal(expected, tolled.Trips, 1e-3);
        Assert.Equal(4 * expected, tolled.Revenue, 1e-2);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Elastic_demand_counts_the_time_that_a_toll_saves(RouteChoice choice)
    {
        // The road takes 10 + q / 100, so half the trips save 5 minutes.
        var settings = Settings(choice) with { DemandSensitivity = 0.1, Precision = 1e-6 };

        var tolled = Of("a,1,2,10,1000,1,1", "1,2,1000", settings, Entering("a")).At(toll: 5 + 10 * Math.Log(2));

        Assert.Equal(500, tolled.Inbound["centre"], 0.01);
    }

    [Fact]
    public void Logit_demand_follows_the_expected_least_cost()
    {
        var settings = Settings(RouteChoice.Logit) with { DemandSensitivity = 0.1 };

        var tolled = Of("a,1,2,10,1,0,1\nb,1,2,10,1,0,1", "1,2,1000", settings, Entering("a")).At(toll: 2);

        Assert.Equal(1000 * Math.Pow((1 + Math.Exp(-1)) / 2, 0.1 / 0.5), tolled.Trips, 1e-6);
    }

    [Fact]
    public void Only_the_class_in_a_hurry_pays_for_the_short_cut()
    {
        var settings = Settings() with
        {
            Classes = [new() { Name = "thrifty", Share = 0.7, ValueOfTime = 6 }, new() { Name = "hurried", Share = 0.3 }],
        };

        AssertNear(
            [30, 70], Of("a,1,2,10,1,0,1\nb,1,2,15,1,0,1", "1,2,100", settings, Entering("a")).At(toll: 1).LinkFlows, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void No_route_passes_through_a_zone(RouteChoice choice)
    {
        var city = FromFiles(new()
        {
            ["links"] = "<FIRST THRU NODE> 4\n<END OF METADATA>\n1 2 9 1 1 0 1;\n2 3 9 1 1 0 1;\n1 4 9 1 1 0 1;\n4 3 9 1 50 0 1;",
            ["trips"] = "Origin 1\n2 : 5; 3 : 7;\nOrigin 2\n3 : 1;",
        }, Settings(choice));

        AssertNear([5, 1, 7, 7], city.At().LinkFlows, 1e-5);
    }

    [Fact]
    public void Distance_weighs_in_route_choice_but_not_in_travel_time()
    {
        var city = FromFiles(
            new() { ["links"] = "~\n1 2 9 100 10 0 1;\n1 2 9 20 12 0 1;", ["trips"] = "Origin 1\n2 : 5;" },
            Settings() with { DistanceWeight = 0.04 });

        var solved = city.At();

        Assert.Equal([0, 5], solved.LinkFlows);
        Assert.Equal((1, 100), (solved.VehicleHours, solved.VehicleDistance));
    }
}
