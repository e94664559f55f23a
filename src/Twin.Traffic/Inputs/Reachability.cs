using System.Runtime.CompilerServices;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Inputs;

internal static class Reachability
{
    /// <summary>The trips that no route can carry.</summary>
    [MethodImpl(Jit.Optimize)]
    public static List<Trip> Missing(RoadNetwork network, TripTable trips)
    {
        var missing = new List<Trip>();
        var (reachedBy, queue) = (new int[network.NodeCount], new int[network.NodeCount]);
        Array.Fill(reachedBy, -1);
        for (var origin = 0; origin < trips.Origins.Length; origin++)
        {
            reachedBy[queue[0] = trips.Origins[origin]] = origin;
            for (int taken = 0, queued = 1; taken < queued; taken++)
            {
                foreach (var link in network.Out.Of(queue[taken]))
                {
                    var next = network.Head[link];
                    if (reachedBy[next] != origin && !network.IsCentroid[next])
                        queue[queued++] = next;
                    reachedBy[next] = origin;
                }
            }
            for (var pair = trips.FirstPair[origin]; pair < trips.FirstPair[origin + 1]; pair++)
            {
                if (reachedBy[trips.Destinations[pair]] != origin)
                    missing.Add(new Trip(trips.Origins[origin], trips.Destinations[pair], trips.Volumes[pair]));
            }
        }
        return missing;
    }
}
