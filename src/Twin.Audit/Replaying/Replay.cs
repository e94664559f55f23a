using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Versions;

namespace Twin.Audit.Replaying;

/// <summary>
/// Gives every recorded command again, to a campaign that knows only the raw readings and its own decisions, and compares
/// each event that results with the stored one. No stored decision is ever folded into the state.
/// </summary>
public sealed class Replay
{
    private static readonly string FactsCommand = new RecordFacts([]).CommandName();

    private readonly MemoryCampaign memory;

    /// <summary>The events of the command under way that the record has yet to show.</summary>
    private readonly Queue<RecordedEvent> awaited = new();

    private RecordedEvent? previous;
    private long decisions;

    private Replay(MethodVersions? versions) => memory = new MemoryCampaign(versions);

    private long Position => memory.State?.Events ?? 0;

    /// <param name="onEvent">Is told of each event found identical, with the campaign after it.</param>
    /// <param name="versions">Null for Twin's own.</param>
    public static async Task<ReplayResult> RunAsync(
        IAsyncEnumerable<StoredEvent> events, Action<RecordedEvent, Campaign>? onEvent = null,
        MethodVersions? versions = null, CancellationToken cancellation = default)
    {
        var replay = new Replay(versions);
        try
        {
            await foreach (var stored in events.WithCancellation(cancellation))
            {
                if (DamagedRecordException.Guard(replay.Position, () => replay.Follow(stored)) is { } difference)
                    return replay.Result(difference);
                onEvent?.Invoke(replay.previous!, replay.memory.State!);
            }
        }
        catch (DamagedRecordException damage)
        {
            return replay.Result(new Difference(DifferenceKind.Invalid, damage.Event, damage.Damage.Text));
        }
        return replay.Result(replay.Unfinished());
    }

    private ReplayResult Result(Difference? difference) => new(
        memory.State?.Name, Position, decisions, memory.State?.LastClosed?.Number ?? 0, memory.State?.Readings ?? 0, difference);

    private Difference? Unfinished()
    {
        if (awaited.TryPeek(out var missing))
            return Missing(missing, null);
        return Position == 0 ? new Difference(DifferenceKind.Missing, 0, "The record has no events.") : null;
    }

    private Difference? Follow(StoredEvent stored)
    {
        if (stored.Index != Position)
        {
            return new Difference(
                DifferenceKind.Invalid, Position, $"Event {Position} should come next, and the record has event {stored.Index}.");
        }
        var recorded = stored.ToRecorded();
        if (awaited.Count > 0)
            return Compare(stored, recorded);
        if (recorded.Data is Fact)
            return Take(recorded);
        if (recorded.Command.FirstIndex < recorded.Index)
        {
            return Found(DifferenceKind.Extra, recorded,
                $"claims to be part of the command at event {recorded.Command.FirstIndex}, which gives no such event.");
        }
        return Decide(recorded) ?? Compare(stored, recorded);
    }

    /// <summary>Facts are taken one at a time, so that an import of any size is never held at once.</summary>
    private Difference? Take(RecordedEvent fact)
    {
        var isFirst = fact.Command.FirstIndex == fact.Index;
        if (fact.Command.Name != FactsCommand
            || !(isFirst || (previous?.Command == fact.Command && previous.Metadata == fact.Metadata)))
        {
            return Found(DifferenceKind.Extra, fact,
                "does not share the name, actor and time of the command that it claims to be part of.");
        }
        if (Decide(fact) is { } refused)
            return refused;

        awaited.Clear();
        Apply(fact);
        return null;
    }

    private Difference? Decide(RecordedEvent first)
    {
        if (RecordedCommands.BegunBy(first.Data) is not { } command)
            return Found(DifferenceKind.Extra, first, "is a decision that no command asked for.");

        try
        {
            foreach (var decided in memory.Decide(command, first.Metadata))
                awaited.Enqueue(decided);
        }
        catch (TwinException refusal)
        {
            var causes = string.Join(' ', refusal.Notices.Select(notice => notice.Text));
            return refusal is InputException
                ? Found(DifferenceKind.Invalid, first, $"holds what Twin never stores: {causes}")
                : Found(DifferenceKind.Refused, first,
                    $"could not have been stored, for Twin refuses its command: {causes}{ZoneHint(first)}");
        }
        return awaited.Count == 0
            ? Found(DifferenceKind.Extra, first, "repeats what was already done, which stores nothing.")
            : null;
    }

    private Difference? Compare(StoredEvent stored, RecordedEvent recorded)
    {
        var decided = awaited.Dequeue();
        var again = StoredEvent.From(decided);
        if (again.Type != stored.Type && stored.Command != again.Command)
            return Missing(decided, recorded);
        var fields = JsonDifferences.AfterUpcast(stored.ToLeaf(), StoredEvent.From(recorded).ToLeaf(), again.ToLeaf());
        if (fields.Count > 0)
        {
            var finding = $"differs from what the readings and the rules give.{ZoneHint(recorded)}";
            return Found(DifferenceKind.Differs, recorded, finding) with
            {
                Recomputed = decided.Data.Describe(),
                Fields = again.Type == stored.Type
                    ? fields
                    : [new FieldDifference("type", $"\"{stored.Type}\"", $"\"{again.Type}\"")],
            };
        }
        decisions++;
        Apply(decided);
        return null;
    }

    /// <summary>The measured hours follow the clocks, which a record of method version 1 does not hold.</summary>
    private string ZoneHint(RecordedEvent recorded)
    {
        if (recorded.Data is not TrialClosed || memory.State is not { ZoneRules: null, Zone: var zone } campaign
            || zone.MinOffset == zone.MaxOffset)
            return "";
        return $" The record holds no time-zone rules, so its hours in {zone.Id} were read by tz {campaign.ZoneRelease}, as "
            + "Twin 1.0 does. A build with other zone data can have measured other hours.";
    }

    private void Apply(RecordedEvent recorded)
    {
        memory.Apply(recorded);
        previous = recorded;
    }

    private static Difference Found(DifferenceKind kind, RecordedEvent recorded, string finding) =>
        new(kind, recorded.Index,
            $"Event {recorded.Index} ({EventTypes.NameOf(recorded.Data)}) {finding}")
        { Recorded = recorded.Data.Describe() };

    private static Difference Missing(RecordedEvent decided, RecordedEvent? instead) => new(
        DifferenceKind.Missing,
        decided.Index,
        $"The command at event {decided.Command.FirstIndex} is incomplete: event {decided.Index} should be its "
            + $"{EventTypes.NameOf(decided.Data)}.")
    {
        Recorded = instead?.Data.Describe(),
        Recomputed = decided.Data.Describe(),
    };
}
