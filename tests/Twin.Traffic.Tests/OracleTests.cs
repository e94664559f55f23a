using Twin.Pricing.Schemes;
using Twin.Traffic.Probit;
using static Twin.Traffic.Tests.Cities;

namespace Twin.Traffic.Tests;

/// <summary>The fast solvers against slow and obvious ones, on random networks.</summary>
public sealed class OracleTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Probit_loads_what_a_Dijkstra_for_each_draw_loads(int seed)
    {
        var (town, count) = (new RandomCity(seed, junctions: 5 * seed), 3 * seed + 4);
        var settings =
            Settings(RouteChoice.Probit) with { ErrorVariance = null, VariancePerTime = 0.3, Draws = count, Seed = seed };
        var (draws, expected) = (new Draws(seed, count, town.Links.Count), new double[town.Links.Count]);
        for (var draw = 0; draw < count; draw++)
        {
            var costs = town.Links.Select(
                (link, at) => Math.Max(0, link.Time + Math.Sqrt(0.3 * link.Time) * Error(draws, at, draw))).ToList();
            foreach (var trips in town.Trips.GroupBy(trip => trip.From))
            {
                var via = town.Dijkstra(trips.Key, costs).Via;
                foreach (var trip in trips)
                {
                    for (var node = trip.To; node != trip.From; node = town.Links[via[node]].From)
                        expected[via[node]] += trip.Volume / count;
                }
            }
        }

        AssertNear(expected, town.Load(settings).AtFreeFlow().LinkFlows, 1e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Logit_loads_what_a_list_of_all_efficient_routes_loads(int seed)
    {
        // The last seeds take theta to where exp(-theta × cost) underflows.
        var (town, theta) = (new RandomCity(seed, junctions: 15), seed < 10 ? 0.3 : 200);
        var expected = new double[town.Links.Count];
        foreach (var (origin, destination, volume) in town.Trips)
        {
            var far = town.Dijkstra(origin, town.Links.ConvertAll(link => link.Time)).Cost;
            IEnumerable<int[]> RoutesFrom(int node) => node == destination ? [[]] : town.Links.Index()
                .Where(
                    link => link.Item.From == node && RandomCity.MayLeave(node, origin) && far[link.Item.To] > far[node] + 1e-9)
                .SelectMany(link => RoutesFrom(link.Item.To).Select(rest => (int[])[link.Index, .. rest]));
            var routes = RoutesFrom(origin).ToList();
            var weights =
                routes.ConvertAll(route => Math.Exp(-theta * (route.Sum(link => town.Links[link].Time) - far[destination])));
            foreach (var (route, weight) in routes.Zip(weights))
                Array.ForEach(route, link => expected[link] += volume * weight / weights.Sum());
        }

        AssertNear(expected, town.Load(Settings(RouteChoice.Logit) with { Theta = theta }).AtFreeFlow().LinkFlows, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Deterministic_drivers_pay_no_more_than_the_cheapest_route(int seed)
    {
        var town = new RandomCity(seed, junctions: 30, costless: 0.1);

        var solved = town.Load(Settings() with { Merges = [["1", "5"], ["9", "3"]] }, Entering("3", "4", "13")).At(toll: 2);

        var costs = solved.LinkTimes.Select((time, link) => time + (link is 2 or 3 or 12 ? 2 : 0)).ToList();
        var least = town.Trips.Sum(trip => trip.Volume * town.Dijkstra(trip.From, costs).Cost[trip.To]);
        Assert.Equal(least, solved.LinkFlows.Zip(costs, (flow, cost) => flow * cost).Sum(), 1.1e-8 * least);
        town.AssertConserved(solved.LinkFlows, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Costless_links_lose_no_trips_and_make_no_loops(int seed)
    {
        var town = new RandomCity(seed, junctions: 25, costless: seed / 12.0);

        foreach (var choice in Enum.GetValues<RouteChoice>())
        {
            town.AssertConserved(
                town.Load(Settings(choice) with { ErrorVariance = 30, Draws = 50 }).AtFreeFlow().LinkFlows, 1e-3);
        }
    }

    [Fact]
    public void Probit_never_turns_back_on_a_street_that_seems_to_cost_nothing()
    {
        var city = Of(
            "a,1,2,0,9,0,1\nb,2,3,0,9,0,1\nback,3,2,0,9,0,1\nside,2,5,0,9,0,1\nreturn,5,2,0,9,0,1\nc,3,4,0,9,0,1", "1,4,8",
            Settings(RouteChoice.Probit));

        Assert.Equal([8, 8, 0, 0, 0, 8], city.AtFreeFlow().LinkFlows);
    }

    [Fact]
    public void Logit_shares_equally_far_costless_connectors()
    {
        var city = Of("a,1,2,5,9,0,1\nb,1,3,5,9,0,1\nc,2,4,0,9,0,1\nd,3,4,0,9,0,1", "1,4,8", Settings(RouteChoice.Logit));

        AssertNear([4, 4, 4, 4], city.At().LinkFlows, 1e-12);
    }

    [Fact]
    public void Probit_counts_a_route_far_dearer_than_those_of_the_first_origin()
    {
        var city = Of("a,1,2,1,9,0,1\nb,3,4,90000,9,0,1\nc,3,4,90100,9,0,1", "1,2,8\n3,4,8", Settings(RouteChoice.Probit));

        Assert.Equal([8, 8, 0], city.AtFreeFlow().LinkFlows);
    }

    [Theory]
    [InlineData(0.5, 0.6744898)]
    [InlineData(0.95, 1.9599640)]
    [InlineData(0.984, 2.4089155)]
    [InlineData(0.99, 2.5758293)]
    [InlineData(0.999999, 4.8916385)]
    public void Normal_sizes_match_the_tables(double probability, double size) =>
        Assert.Equal(size, HalfNormal.At(HalfNormal.Table, probability), 2e-4);

    [Fact]
    public void Each_links_errors_are_standard_normal_and_unrelated_to_the_others()
    {
        var draws = new Draws(seed: 1, count: 1000, links: 60);
        var errors = Enumerable.Range(0, 60)
            .Select(link => Enumerable.Range(0, 1000).Select(draw => Error(draws, link, draw)).ToList()).ToList();

        var correlations =
            errors.SelectMany((one, at) => errors.Take(at).Select(other => one.Zip(other, (x, y) => x * y).Average()));

        Assert.All(errors, link => Assert.Equal(0, link.Sum()));
        Assert.All(errors, link => Assert.Equal(1, link.Average(error => error * error), 0.03));
        Assert.All(errors, link => Assert.InRange(link.Count(error => error > 1.959964), 24, 26));
        Assert.Equal(1.0 / 500, correlations.Average(each => each * each), 0.2 / 500);
    }

    [Fact]
    public void The_reported_Monte_Carlo_error_is_the_spread_over_seeds()
    {
        var city = Example("seven-node");

        var loadings = Enumerable.Range(1, 150)
            .Select(seed => city.With(city.Settings with { Seed = seed }).AtFreeFlow(toll: 1.3)).ToList();

        var mean = loadings.Average(each => each.Inbound["centre"]);
        var spread = Math.Sqrt(loadings.Average(each => Math.Pow(each.Inbound["centre"] - mean, 2)));
        Assert.InRange(loadings.Average(each => each.InboundError["centre"]) / spread, 0.85, 1.5);
    }

    private static double Error(Draws draws, int link, int draw) =>
        draws.Errors(draw / Draws.Lanes, [])[link * Draws.PairsPerBatch + draw % Draws.Lanes / 2] * (draw % 2 == 0 ? 1 : -1);
}
