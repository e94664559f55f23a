using System.Text.Json.Nodes;
using CsCheck;
using NodaTime;
using Twin.Audit.Replaying;
using Twin.Audit.Tests.Support;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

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
        var later = events[proposal].Stamp with { At = events[proposal].Stamp.At + Duration.FromSeconds(1) };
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
        await Expect(DifferenceKind.Extra, counts + 1, Insert(counts + 1, events[counts] with { Stamp = later }));
        await Expect(DifferenceKind.Differs, proposal,
            events.Select(stored => stored.Index == proposal ? stored with { Stamp = later } : stored));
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
        await Expect(DifferenceKind.Refused, 2, events.Select(stored => stored with { Stamp = events[0].Stamp }));
    }

    [Fact]
    public async Task A_levy_cannot_be_backdated_to_feign_its_notice()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000) with { Rules = new() { NoticeDays = 7 } });
        var today = rehearsed.State.DateOf(rehearsed.Now);
        rehearsed.Now -= Duration.FromDays(7);
        rehearsed.Do(new LevyTrial(null, today));

        await Expect(DifferenceKind.Invalid, 2, rehearsed.Stored());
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

    private static async Task Expect(DifferenceKind kind, long index, IEnumerable<StoredEvent> events)
    {
        var difference = (await events.ReplayAsync()).Difference;
        Assert.True((kind, index) == (difference?.Kind, difference?.Event), $"{difference}");
    }
}
