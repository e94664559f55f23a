using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>Ranks the nodes for a <see cref="Hierarchy"/>: always one whose removal adds few arcs.</summary>
internal sealed class Elimination
{
    private readonly PriorityQueue<int, long> waiting = new();
    private readonly long[] priorities;
    private readonly int[] marks;
    private int mark;
    private int ranked;

    /// <param name="mostBypasses">Where to give up.</param>
    [MethodImpl(Jit.Optimize)]
    public Elimination(int nodes, int[] tails, int[] heads, long mostBypasses)
    {
        (Rank, Order, marks, priorities) = (new int[nodes], new int[nodes], new int[nodes], new long[nodes]);
        (Sources, Targets) = (new List<int>[nodes], new List<int>[nodes]);
        for (var node = 0; node < nodes; node++)
            (Sources[node], Targets[node]) = ([], []);
        for (var link = 0; link < tails.Length; link++)
        {
            if (Targets[tails[link]].Contains(heads[link]))
                continue;
            Targets[tails[link]].Add(heads[link]);
            Sources[heads[link]].Add(tails[link]);
        }
        Array.Fill(priorities, -1);
        for (var node = 0; node < nodes; node++)
            Reconsider(node);
        while (Bypasses <= mostBypasses && waiting.TryDequeue(out var node, out var priority))
        {
            if (priority != priorities[node])
                continue;
            priorities[node] = -1;
            Bypasses += (long)Sources[node].Count * Targets[node].Count;
            Remove(node);
            Join(Sources[node], Targets[node], Targets);
            Join(Targets[node], Sources[node], Sources);
            foreach (var neighbour in CollectionsMarshal.AsSpan(Sources[node]))
                Reconsider(neighbour);
            foreach (var neighbour in CollectionsMarshal.AsSpan(Targets[node]))
                Reconsider(neighbour);
        }
    }

    public bool IsComplete => ranked == Rank.Length;

    public int[] Rank { get; }

    /// <summary>The nodes from the lowest rank up.</summary>
    public int[] Order { get; }

    /// <summary>By node, the higher nodes with an arc to it.</summary>
    public List<int>[] Sources { get; }

    /// <summary>By node, the higher nodes that it has an arc to.</summary>
    public List<int>[] Targets { get; }

    public long Bypasses { get; }

    [MethodImpl(Jit.Optimize)]
    private void Reconsider(int node)
    {
        var priority = (long)Sources[node].Count * Targets[node].Count * Rank.Length + node;
        if (priority != priorities[node])
            waiting.Enqueue(node, priorities[node] = priority);
    }

    [MethodImpl(Jit.Optimize)]
    private void Remove(int node)
    {
        (Rank[node], Order[ranked]) = (ranked, node);
        ranked++;
        foreach (var source in CollectionsMarshal.AsSpan(Sources[node]))
            Targets[source].Remove(node);
        foreach (var target in CollectionsMarshal.AsSpan(Targets[node]))
            Sources[target].Remove(node);
    }

    /// <summary>Makes each of <paramref name="others"/> a neighbour of each of <paramref name="nodes"/>.</summary>
    [MethodImpl(Jit.Optimize)]
    private void Join(List<int> nodes, List<int> others, List<int>[] neighbours)
    {
        foreach (var node in CollectionsMarshal.AsSpan(nodes))
        {
            marks[node] = ++mark;
            foreach (var known in CollectionsMarshal.AsSpan(neighbours[node]))
                marks[known] = mark;
            foreach (var other in CollectionsMarshal.AsSpan(others))
            {
                if (marks[other] != mark)
                    neighbours[node].Add(other);
            }
        }
    }
}
