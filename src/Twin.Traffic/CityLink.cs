using Twin.Traffic.Networks;

namespace Twin.Traffic;

/// <summary>A one-way link of the twin.</summary>
/// <param name="From">The id of the node where it starts.</param>
/// <param name="FreeFlowTime">In the scheme's time unit.</param>
/// <param name="Capacity">Vehicles an hour, over all lanes.</param>
/// <param name="Length">In the network file's unit.</param>
/// <param name="Start">Null where the node has no coordinates.</param>
public sealed record CityLink(
    string Id, string From, string To, double FreeFlowTime, double Capacity, double Length, Position? Start, Position? End)
{
    public static List<CityLink> AllOf(RoadNetwork network)
    {
        Position? At(int node) => network.Positions.TryGetValue(node, out var position) ? position : null;
        return [.. network.Roads.Take(network.ListedLinks).Select(road => new CityLink(
            road.Id, network.NodeIds[road.Tail], network.NodeIds[road.Head], road.FreeTime, road.Capacity, road.Length,
            At(road.Tail), At(road.Head)))];
    }
}
