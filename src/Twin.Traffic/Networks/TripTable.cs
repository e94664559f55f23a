namespace Twin.Traffic.Networks;

/// <summary>Vehicles an hour between two different nodes.</summary>
internal readonly record struct Trip(int Origin, int Destination, double Volume);

/// <summary>The pairs that have trips, by origin: those of origin k are <c>FirstPair[k]..FirstPair[k + 1]</c>.</summary>
internal sealed class TripTable
{
    /// <param name="trips">Each pair at most once.</param>
    public TripTable(int nodeCount, IReadOnlyList<Trip> trips)
    {
        var byOrigin = new Adjacency(nodeCount, [.. trips.Select(trip => trip.Origin)]);
        Origins = [.. Enumerable.Range(0, nodeCount).Where(node => !byOrigin.Of(node).IsEmpty)];
        FirstPair = [.. Origins.Select(node => byOrigin.First[node]), trips.Count];
        Destinations = [.. byOrigin.Items.Select(trip => trips[trip].Destination)];
        Volumes = [.. byOrigin.Items.Select(trip => trips[trip].Volume)];
    }

    /// <summary>The node of each origin.</summary>
    public int[] Origins { get; }

    public int[] FirstPair { get; }

    /// <summary>The node where each pair's trips end.</summary>
    public int[] Destinations { get; }

    public double[] Volumes { get; }

    public int PairCount => Volumes.Length;

    public ReadOnlySpan<int> DestinationsOf(int origin) => Destinations.AsSpan(FirstPair[origin]..FirstPair[origin + 1]);
}
