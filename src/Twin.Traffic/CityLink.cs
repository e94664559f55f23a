namespace Twin.Traffic;

/// <summary>Coordinates as the node file gives them: longitude and latitude, or east and north on some plane.</summary>
internal readonly record struct Position(double X, double Y);

/// <summary>A one-way link of the twin.</summary>
/// <param name="From">The id of the node where it starts.</param>
/// <param name="FreeFlowTime">In the scheme's time unit.</param>
/// <param name="Capacity">Vehicles an hour, over all lanes.</param>
/// <param name="Length">In the network file's unit.</param>
/// <param name="Start">Null where the node has no coordinates.</param>
internal sealed record CityLink(
    string Id, string From, string To, double FreeFlowTime, double Capacity, double Length, Position? Start, Position? End);
