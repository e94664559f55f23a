namespace Twin.Traffic.Networks;

/// <summary>A link as its file gives it. Its time is <c>FreeTime × (1 + Alpha × (flow / Capacity) ^ Beta)</c>.</summary>
public sealed record Road(
    string Id, int Tail, int Head, double FreeTime, double Capacity, double Alpha, double Beta, double Length)
{
    /// <summary>Closed to cars: it keeps its place in every list of links, but no route uses it.</summary>
    public bool Closed { get; init; }
}
