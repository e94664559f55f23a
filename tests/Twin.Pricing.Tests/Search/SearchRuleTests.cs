using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Tests.Search.Searches;

namespace Twin.Pricing.Tests.Search;

public class SearchRuleTests
{
    public static TheoryData<MethodName> Methods => [MethodName.Pc, MethodName.Fit];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Every_toll_keeps_to_the_increment_and_the_largest_change(MethodName method)
    {
        var campaign = Open(
            new() { Name = method, FirstToll = 3, Tolerance = 0.005 }, new() { Increment = 0.05m, MaxChange = 0.72m });

        var ending = campaign.Run(Falling);

        var tolls = campaign.Levied();
        Assert.Equal(Outcome.Converged, ending.Outcome);
        Assert.All(tolls, toll => Assert.Equal(0, toll % 0.05m));
        Assert.Equal(0.7m, tolls.Zip(tolls.Skip(1), (before, after) => Math.Abs(after - before)).Max());
        Assert.Equal([new TollAdjustment("c0", TollRule.MaxChange, 3, 0.7m)], campaign.State.Trial(2).Proposal.Adjustments);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_cap_between_increments_holds_the_toll_to_the_one_below(MethodName method)
    {
        var campaign = Open(new() { Name = method }, new() { Increment = 0.5m, MaxToll = 2.8m });

        Assert.Equal(Outcome.Infeasible, campaign.Run(Falling).Outcome);
        Assert.Equal(2.5m, campaign.Levied().Max());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_move_that_rounds_to_nothing_takes_the_largest_breach_one_increment(MethodName method)
    {
        var campaign = Open(new() { Name = method, FirstToll = 0.1m }, new() { Increment = 0.5m }, [1400, 1000]);

        campaign.Step(Falling);

        Assert.Equal([0, 0.5], campaign.OpenTolls());
        Assert.Equal(new TollAdjustment("c1", TollRule.LeastMove, 0, 0.5m), campaign.State.OpenTrial!.Proposal.Adjustments[^1]);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Rounding_never_sends_a_one_cordon_search_in_circles(MethodName method)
    {
        var rules = new List<TollRule>();
        for (var threshold = 1000; threshold < 7700; threshold += 41)
        {
            var campaign = Open(new() { Name = method, Tolerance = 0.002 }, thresholds: [threshold]);

            var ending = campaign.Run(tolls => [500 + 7300 * Math.Exp(-0.25 * tolls[0] - 0.06 * tolls[0] * tolls[0])]);

            Assert.True(ending.Outcome == Outcome.Converged, $"{ending.Outcome} at a threshold of {threshold}");
            rules.AddRange(
                campaign.All<TrialProposed>().SelectMany(proposal => proposal.Adjustments.Select(change => change.Rule)));
        }
        Assert.Equal(method == MethodName.Pc, rules.Contains(TollRule.AlreadyTried));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Decisions_do_not_depend_on_the_order_in_which_a_store_returns_keys(MethodName method)
    {
        var world = World.All().First(world => world.Thresholds.Length == 4);
        var campaign = world.Open(method, 0.02, 0.05m);
        new NoisyCounts(1) { WeekdayPattern = 0.04 }.Run(campaign, world.Inbound);
        var replay = new MemoryCampaign();

        foreach (var command in campaign.Events.GroupBy(recorded => recorded.Command))
        {
            if (command.First() is { Data: TrialClosed closed } first)
            {
                var again = Decider.Decide(
                    replay.State, new CloseTrial(closed.Trial, closed.Through), first.Metadata, replay.Archive);
                Assert.Equal(command.Select(Stored), again.Select(Stored), JsonNode.DeepEquals);
            }
            foreach (var recorded in command)
            {
                var json = Encoding.UTF8.GetBytes(Reversed(Stored(recorded))!.ToJsonString());
                replay.Apply(recorded with { Data = EventTypes.Deserialize(EventTypes.NameOf(recorded.Data), json) });
            }
        }

        Assert.Equal(Outcome.Converged, replay.State!.Ending!.Outcome);

        static JsonNode? Stored(RecordedEvent recorded) => JsonNode.Parse(EventTypes.Serialize(recorded.Data));

        static JsonNode? Reversed(JsonNode? node) => node switch
        {
            JsonObject keys => new JsonObject(keys.Reverse().Select(pair => KeyValuePair.Create(pair.Key, Reversed(pair.Value)))),
            JsonArray items => new JsonArray([.. items.Select(Reversed)]),
            _ => node?.DeepClone(),
        };
    }

    [Fact]
    public void Senseless_counts_still_give_lawful_tolls_an_ending_and_figures_that_can_be_stored() =>
        Gen.Select(Gen.Int, Gen.Enum<MethodName>(), Gen.Int[1, 3], Gen.Int[0, 6], OneOf(0m, 0.01m, 1m), OneOf(0.01, 1000, 1e7))
            .Sample((seed, method, cordons, days, increment, threshold) =>
            {
                var random = new Random(seed);
                var campaign = Open(
                    new() { Name = method, MaxTrials = 14 }, new() { Increment = increment },
                    [.. Enumerable.Repeat(threshold, cordons)]);
                double[] levels = [0.001, 1, 990, 1000, 1010, 5000];

                while (campaign.State.Ending is null)
                {
                    var flows = Enumerable.Range(0, cordons).Select(_ => levels[random.Next(levels.Length)]).ToList();
                    var spread = random.Next(3) * 0.1;
                    campaign.Trial(
                        [.. Enumerable.Range(0, Math.Max(days, 1))
                            .Select(_ => flows.Select(flow => flow * (1 + spread * random.NextDouble())).ToArray())],
                        exact: days == 0 || random.Next(10) == 0);
                }

                Assert.All(campaign.State.Trials.SelectMany(trial => trial.Tolls.Values), toll => Assert.InRange(toll, 0, 100));
                Assert.All(campaign.Events, recorded => Assert.NotEmpty(EventTypes.Serialize(recorded.Data)));
                Assert.DoesNotContain("NaN", campaign.Advice());
            }, iter: 150, threads: 1);

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(at => values[at]);
}
