using Twin.Audit.Ledger;

namespace Twin.Audit.Verifying;

/// <summary>
/// Lines up the events found with the hashes listed for them, to tell edits from deletions, insertions and moves.
/// </summary>
internal sealed class LeafComparison(IReadOnlyList<Hash> listed)
{
    private readonly FaultKind?[] fates = new FaultKind?[listed.Count];

    /// <summary>How many events were inserted, by the listed event that they stand before.</summary>
    private readonly Dictionary<int, long> insertions = [];

    private Dictionary<Hash, int>? places;
    private int next;

    /// <summary>Events since the last match that are nowhere in the list.</summary>
    private long strangers;

    public void Add(Hash found)
    {
        var place = next < listed.Count && listed[next] == found ? next : PlaceOf(found);
        if (place >= next)
        {
            Reach(place);
            next++;
        }
        else if (place >= 0 && fates[place] is FaultKind.Deleted or FaultKind.Edited)
        {
            if (fates[place] == FaultKind.Edited)
                insertions[place] = insertions.GetValueOrDefault(place) + 1;
            fates[place] = FaultKind.Moved;
        }
        else
        {
            strangers++;
        }
    }

    /// <summary>One fault for each run of events with the same fate, in order.</summary>
    public IEnumerable<Fault> Finish()
    {
        Reach(listed.Count);
        for (var first = 0; first <= fates.Length; first++)
        {
            if (insertions.TryGetValue(first, out var count))
            {
                yield return new Fault(FaultKind.Inserted, first,
                    $"{Figures.Count(count, "event")} that the ledger never recorded "
                    + $"{(count == 1 ? "was" : "were")} inserted at event {first}.");
            }
            if (first == fates.Length || fates[first] is not { } fate || (first > 0 && fates[first - 1] == fate))
                continue;
            var last = first;
            while (last + 1 < fates.Length && fates[last + 1] == fate)
                last++;
            yield return new Fault(fate, first, Describe(fate, first, last));
        }
    }

    private string Describe(FaultKind fate, int first, int last)
    {
        var events = first == last ? $"Event {first} is" : $"Events {first} to {last} are";
        return fate switch
        {
            FaultKind.Edited =>
                $"{events} not what the ledger recorded: edited{(first == last ? "" : ", renumbered")} or replaced.",
            FaultKind.Deleted => $"{events} missing{(last == listed.Count - 1 ? " from the end" : "")}.",
            _ => $"{events} out of order: event {last + 1} comes first.",
        };
    }

    /// <summary>
    /// The listed events that were passed over were edited as far as strangers stand in for them, and else deleted.
    /// </summary>
    private void Reach(int place)
    {
        for (; next < place; next++)
        {
            fates[next] = strangers > 0 ? FaultKind.Edited : FaultKind.Deleted;
            strangers = Math.Max(strangers - 1, 0);
        }
        if (strangers > 0)
            insertions[place] = strangers;
        strangers = 0;
    }

    private int PlaceOf(Hash found)
    {
        places ??= listed.Index().DistinctBy(leaf => leaf.Item).ToDictionary(leaf => leaf.Item, leaf => leaf.Index);
        return places.GetValueOrDefault(found, -1);
    }
}
