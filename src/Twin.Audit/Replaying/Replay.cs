using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;

namespace Twin.Audit.Replaying;

/// <summary>
/// Gives every recorded command again, to a campaign that knows only the raw readings and its own decisions, and compares
/// each event that results with the stored one. No stored decision is ever folded into the state.
/// </summary>
internal sealed class Replay
{
    private static readonly string FactsCommand = new RecordFacts([]).CommandName();

    private readonly MemoryCampaign memory = new();

    /// <summary>The events of the command under way that the record has yet to show.</summary>
    private readonly Queue<RecordedEvent> awaited = new();

    private RecordedEvent? previous;
    private long decisions;

    private Replay()
    {
    }

    private long Position => memory.State?.Events ?? 0;

    /// <param name="onEvent">Is told of each event found identical, with the campaign after it.</param>
    public static async Task<ReplayResult> RunAsync(
        IAsyncEnumerable<StoredEvent> events, Action<RecordedEvent, Campaign>? onEvent = null,
        CancellationToken cancellation = default)
    {
        var replay = new Replay();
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
            return replay.Result(new Difference(DifferenceKind.Invalid, damage.Event, damage.Message));
        }
        return replay.Result(
            replay.awaited.TryPeek(out var missing) ? Missing(missing, null)
            : replay.Position == 0 ? new Difference(DifferenceKind.Missing, 0, "The record has no events.")
            : null);
    }

    private ReplayResult Result(Difference? difference) => new(
        memory.State?.Name, Position, decisions, memory.State?.LastClosed?.Number ?? 0, memory.State?.Readings ?? 0, difference);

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
        if (Admission.Fault(recorded, previous) is { } fault)
            return new Difference(DifferenceKind.Invalid, Position, $"Event {Position} holds what Twin never stores: {fault}");
        return recorded.Data is Fact ? Take(recorded) : Decide(recorded) ?? Compare(stored, recorded);
    }

    /// <summary>Facts are taken one at a time, so that an import of any size is never held at once.</summary>
    private Difference? Take(RecordedEvent fact)
    {
        var isFirst = fact.Command.FirstIndex == fact.Index;
        if (fact.Command.Name != FactsCommand
            || !(isFirst || (previous?.Command == fact.Command && previous.Stamp == fact.Stamp)))
            return Found(DifferenceKind.Extra, fact,
                "does not share the name, actor and time of the command that it claims to be part of.");
        Apply(fact);
        return null;
    }

    private Difference? Decide(RecordedEvent first)
    {
        if (first.Command.FirstIndex < first.Index)
        {
            return Found(DifferenceKind.Extra, first,
                $"claims to be part of the command at event {first.Command.FirstIndex}, which gives no such event.");
        }
        if (CampaignCommand.Behind(first.Data) is not { } command)
            return Found(DifferenceKind.Extra, first, "is a decision that no command asked for.");
        try
        {
            foreach (var decided in Decider.Decide(memory.State, command, first.Stamp, memory.Archive))
                awaited.Enqueue(decided);
        }
        catch (TwinException refusal)
        {
            return Found(DifferenceKind.Refused, first,
                $"could not have been stored, for Twin refuses its command: {refusal.Message}");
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
            return Found(DifferenceKind.Differs, recorded, "differs from what the readings and the rules give.") with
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
