namespace Twin.Traffic.Networks;

/// <summary>Items grouped by node: those of node n are <c>Items[First[n]..First[n + 1]]</c>, in rising order.</summary>
public sealed class Adjacency
{
    /// <param name="nodeOfItem">Negative for an item that is left out.</param>
    public Adjacency(int nodeCount, int[] nodeOfItem)
    {
        First = new int[nodeCount + 1];
        foreach (var node in nodeOfItem)
        {
            if (node >= 0)
                First[node + 1]++;
        }
        for (var node = 0; node < nodeCount; node++)
            First[node + 1] += First[node];
        Items = new int[First[nodeCount]];
        var next = (int[])First.Clone();
        for (var item = 0; item < nodeOfItem.Length; item++)
        {
            if (nodeOfItem[item] >= 0)
                Items[next[nodeOfItem[item]]++] = item;
        }
    }

    public int[] First { get; }

    public int[] Items { get; }

    public ReadOnlySpan<int> Of(int node) => Items.AsSpan(First[node], First[node + 1] - First[node]);
}
