using System.Text.Json.Nodes;
using CsCheck;
using NodaTime;
using Twin.Audit.Replaying;
using Twin.Audit.Tests.Support;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Audit.Tests;

public sealed class ReplayTests
{
    private static readonly Rehearsed Campaign = Records.Converged();

    [Fact]
    public Task Any_sequence_of_valid_commands_replays_identically_from_its_bundle() => Gen.Int.SampleAsync(
        async seed =>
        {
            var rehearsed = RandomCampaign.Of(seed);
            using var bundle = new Bundled(rehearsed.Stored()).Open();
            var result = await Replay.RunAsync(bundle.ReadEventsAsync(default));
            Assert.Null(result.Difference);
            Assert.Equal((rehearsed.Events.Count, rehearsed.State.Readings), ((int)result.Events, result.Readings));
        },
        seed: "0N0XIzNsQ0O2",
        iter: 60,
        threads: 1);

    [Fact]
    public async Task A_wrong_toll_that_was_properly_hashed_and_signed_passes_verify_and_fails_replay()
    {
        var index = Campaign.IndexOf<TrialProposed>(skip: 1);
        var forged = Campaign.Stored().Edit(index, data => data["tolls"]!["c0"] = 1.25);
        Assert.True(new Bundled(forged).Verify().Verified);
        var difference = (await forged.ReplayAsync()).Difference!;
        Assert.Equal((DifferenceKind.Differs, index), (difference.Kind, (int)difference.Event));
        Assert.Equal(new FieldDifference("data.tolls.c0", "1.25", "1"), Assert.Single(difference.Fields));
        Assert.Equal(("Proposed trial 2 (prediction): c0 1.25", "Proposed trial 2 (prediction): c0 1.00"),
            (difference.Recorded, difference.Recomputed));
    }

    [Fact]
    public async Task Inbound_is_measured_again_from_the_readings_and_compared_to_the_last_bit()
    {
        var (counts, closed) = (Campaign.IndexOf<CountsObserved>(), Campaign.IndexOf<TrialClosed>());
        await Expect(DifferenceKind.Differs, closed,
            Campaign.Stored().Edit(counts, data => data["runs"]![0]!["counts"]![0] = 4501));
        await Expect(DifferenceKind.Differs, closed,
            Campaign.Stored().Edit(closed, data => data["measurement"]!["inbound"]!["c0"] = Math.BitIncrement(1500)));
    }

    [Fact]
    public async Task A_command_must_be_whole_and_of_one_stamp()
    {
        var (events, proposal, counts) = (Campaign.Stored(), Campaign.IndexOf<TrialProposed>(skip: 1),
            Campaign.IndexOf<CountsObserved>());
        var later = events[proposal].Metadata with { At = events[proposal].Metadata.At + Duration.FromSeconds(1) };
        await Expect(DifferenceKind.Missing, proposal, events.Where(stored => stored.Index != proposal).Renumbered());
        await Expect(DifferenceKind.Missing, events.Count - 1, events.SkipLast(1));
        await Expect(DifferenceKind.Missing, 0, []);
        await Expect(DifferenceKind.Extra, proposal + 1, Insert(proposal + 1, events[proposal]));
        await Expect(DifferenceKind.Extra, proposal + 1,
            Insert(proposal + 1, events[proposal] with { Command = new Cause("close_trial", -1) }));
        await Expect(DifferenceKind.Extra, proposal + 1,
            Insert(proposal + 1, events[counts] with { Command = events[proposal].Command }));
        await Expect(DifferenceKind.Extra, counts,
            Insert(counts, events[counts - 1] with { Command = new Cause("levy_trial", -1) }));
        await Expect(DifferenceKind.Extra, counts + 1, Insert(counts + 1, events[counts] with { Metadata = later }));
        await Expect(DifferenceKind.Differs, proposal,
            events.Select(stored => stored.Index == proposal ? stored with { Metadata = later } : stored));
        await Expect(DifferenceKind.Invalid, counts, events.Where(stored => stored.Index != counts));

        List<StoredEvent> Insert(int at, StoredEvent extra) => events.Take(at).Append(extra).Concat(events.Skip(at)).Renumbered();
    }

    [Fact]
    public async Task A_levy_without_its_approval_or_an_approval_by_the_author_is_refused()
    {
        var scheme = Rehearsed.SchemeOf(1000);
        var rehearsed = new Rehearsed(scheme with { Rules = scheme.Rules with { Approvals = 1 } });
        rehearsed.Do(new ApproveTrial(), "ben");
        rehearsed.Do(new LevyTrial(null, new LocalDate(2027, 2, 1)));
        var events = rehearsed.Stored();
        await Expect(DifferenceKind.Refused, 2, events.Where(stored => stored.Index != 2).Renumbered());
        await Expect(DifferenceKind.Refused, 2, events.Select(stored => stored with { Metadata = events[0].Metadata }));
    }

    [Fact]
    public async Task A_levy_cannot_be_backdated_to_feign_its_notice()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000) with { Rules = new() { NoticeDays = 7 } });
        rehearsed.Do(new LevyTrial(null, new LocalDate(2027, 1, 11)));
        var events = rehearsed.Stored().Edit(2, data => (data["from"], data["announced"]) = ("2027-01-04", "2026-12-28"));
        events[2] = events[2] with { Metadata = events[2].Metadata with { At = rehearsed.Now - Duration.FromDays(7) } };

        await Expect(DifferenceKind.Invalid, 2, events);
    }

    [Theory]
    [InlineData("trial_overridden", "reason", "\" \"", "needs a reason")]
    [InlineData("trial_overridden", "tolls.c0", "0.1234567", "The toll for c0")]
    [InlineData("trial_levied", "from", "\"9999-01-04\"", "The year 9999")]
    [InlineData("period_excluded", "period.end", "\"2027-01-07T09:00:00\"", "Part of a day")]
    [InlineData("quiet_declared", "period.site", "null", "Only one road")]
    [InlineData("counts_discarded", "last_event", "3", "hold no readings")]
    [InlineData("campaign_opened", "scheme.cordons.0.threshold", "-5", "threshold")]
    [InlineData("scheme_amended", "scheme.method.tolerance", "7", "tolerance")]
    [InlineData("counts_observed", "runs.0.site", "\"elsewhere\"", "is no entry")]
    [InlineData("counts_observed", "runs.0.counts.0", "1000000001", "A reading at site")]
    [InlineData("counts_corrected", "corrections.0.new", "1000000001", "A count must be")]
    [InlineData("scheme_amended", "method_version", "1", "cannot go back")]
    [InlineData("campaign_opened", "zone_rules.changes",
        """[{"at":"2027-03-01T02:00:00","from":"+05","to":"+06"}]""", "contradict")]
    [InlineData("campaign_opened", "zone_rules.time_zone", "\"Asia/Tokyo\"", "The zone rules are for")]
    public async Task What_live_Twin_refuses_fails_a_replay(string type, string path, string value, string cause)
    {
        var events = Busy();
        var index = events.FindIndex(stored => stored.Type == type);
        events.Edit(index, data =>
            path.Split('.').Aggregate(data, (node, key) => node is JsonArray ? node[int.Parse(key, null)]! : node[key]!)
                .ReplaceWith(JsonNode.Parse(value)));

        await ExpectRefusal(index, cause, events);
    }

    [Fact]
    public async Task An_oversized_reason_or_a_blank_actor_fails_a_replay()
    {
        var nameless = Busy();
        nameless[2] = nameless[2] with { Metadata = nameless[2].Metadata with { Actor = new Actor(" ", ActorKind.Stated) } };

        Assert.True((await Busy().ReplayAsync()).Identical);
        await ExpectRefusal(2, "needs a name", nameless);
        await ExpectRefusal(2, "needs a reason", Busy().Edit(2, data => data["reason"] = new string('x', 2001)));
    }

    [Fact]
    public async Task An_override_that_leaves_an_unrounded_toll_as_proposed_replays()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000, 1000) with { Rules = new() { Increment = 0 } });
        rehearsed.Trial([[1300, 1100]], exact: true);
        rehearsed.Do(new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = 2 }, "council vote"));

        Assert.True(rehearsed.State.OpenTrial!.Tolls["c1"].Scale > 6);
        Assert.Null((await rehearsed.Stored().ReplayAsync()).Difference);
    }

    [Fact]
    public async Task Only_version_1_opens_without_zone_rules()
    {
        var events = Busy().Take(2).ToList();

        await Expect(DifferenceKind.Differs, 0, events.ToList().Edit(0, data => data["method_version"] = 1));
        await Expect(DifferenceKind.Differs, 0, events.Edit(0, data => data.AsObject().Remove("zone_rules")));
        Assert.True((await events.Edit(0, data => data["method_version"] = 1).ReplayAsync()).Identical);
    }

    [Fact]
    public void Random_campaigns_open_under_either_version_and_some_are_upgraded()
    {
        var versions = Enumerable.Range(0, 12).Select(seed => RandomCampaign.Of(seed))
            .Select(campaign => (((CampaignOpened)campaign.Events[0].Data).MethodVersion, campaign.State.MethodVersion));

        Assert.Equal([(1, 1), (1, 2), (2, 2)], versions.Distinct().Order());
    }

    [Fact]
    public async Task An_old_event_may_lack_a_key_at_its_default_but_may_not_carry_an_unknown_one()
    {
        Assert.True((await Campaign.Stored().Edit(0, data => data["scheme"]!["method"]!.AsObject().Remove("relaxation"))
            .ReplayAsync()).Identical);
        await Expect(DifferenceKind.Differs, 1, Campaign.Stored().Edit(1, data => data["note"] = "levy 9.00 instead"));
        await Expect(DifferenceKind.Invalid, Campaign.IndexOf<CountsObserved>(), Campaign.Stored().Edit(
            Campaign.IndexOf<CountsObserved>(), data => data["runs"]![0]!["counts"]![0] = -5));
    }

    [Fact]
    public async Task Whatever_value_a_forger_plants_the_answer_is_a_finding_and_never_a_crash()
    {
        var events = Campaign.Stored().Take(Campaign.IndexOf<TrialLevied>(skip: 2)).ToList();
        string[] planted = ["null", "-1", "0", "1e300", "\"\"", "[]", "[null]", "{}", "2147483647", "\"9999-12-31\""];
        var random = new Random(4);
        for (var round = 0; round < 400; round++)
        {
            var index = random.Next(events.Count);
            var forged = events.ToList().Edit(index, data =>
            {
                var nodes = Descendants(data).ToList();
                nodes[random.Next(nodes.Count)].ReplaceWith(JsonNode.Parse(planted[random.Next(planted.Length)]));
            });
            var result = await forged.ReplayAsync();
            Assert.True(result.Difference is null || result.Difference.Event >= index, result.Difference?.Message);
            // Only what a person or a source states is free: a figure that Twin decides can never be changed unnoticed.
            if (events[index].Command.FirstIndex != index && forged[index].LeafHash() != events[index].LeafHash())
                Assert.Equal(index, result.Difference?.Event);
        }

        static IEnumerable<JsonNode> Descendants(JsonNode node) =>
            (node switch { JsonObject members => members.Select(member => member.Value), JsonArray items => items, _ => [] })
            .OfType<JsonNode>().SelectMany(child => Descendants(child).Prepend(child));
    }

    /// <summary>Event 2 is an override and event 3 a levy. The discard covers the levy too, which holds no readings.</summary>
    private static List<StoredEvent> Busy()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000));
        var day = new LocalDate(2027, 1, 7);
        rehearsed.Do(new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = 0.5m }, "council vote"));
        rehearsed.Trial([[1400]], exact: false);
        rehearsed.Do(new ExcludePeriod(SitePeriod.Days(null, day, day), "snow"));
        rehearsed.Do(new DeclareQuiet(SitePeriod.Days("e0", day, day), "closed"));
        rehearsed.Do(new CorrectCounts([new NewCount("e0", "", Instant.FromUtc(2027, 1, 4, 7, 0), null, 4000)], "recount"));
        rehearsed.Do(new DiscardCounts(3, 4, "wrong file"));
        rehearsed.Do(new AmendScheme(Rehearsed.SchemeOf(1100), [], "wider streets"));
        return rehearsed.Stored();
    }

    private static async Task ExpectRefusal(long index, string cause, IEnumerable<StoredEvent> events)
    {
        var difference = (await events.ReplayAsync()).Difference;
        Assert.True(difference is { Kind: DifferenceKind.Invalid or DifferenceKind.Refused }, $"{difference}");
        Assert.Equal(index, difference.Event);
        Assert.Contains(cause, difference.Message);
    }

    private static async Task Expect(DifferenceKind kind, long index, IEnumerable<StoredEvent> events)
    {
        var difference = (await events.ReplayAsync()).Difference;
        Assert.True((kind, index) == (difference?.Kind, difference?.Event), $"{difference}");
    }
}
