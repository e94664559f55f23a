namespace Twin.Pricing.Schemes;

/// <summary>A priced area. A file gives one of entries, inside and polygon; a campaign's record always has the entries.</summary>
public sealed record Cordon
{
    public string Name { get; init; } = "";

    /// <summary>Link ids in the twin, site ids in counts.</summary>
    public IReadOnlyList<string> Entries { get; init; } = [];

    /// <summary>Nodes of the twin; every link into the set is an entry.</summary>
    public IReadOnlyList<string>? Inside { get; init; }

    /// <summary>A GeoJSON file; the nodes that it covers are inside.</summary>
    public string? Polygon { get; init; }

    /// <summary>Vehicles an hour.</summary>
    public double Threshold { get; init; }

    /// <summary>Its own time band, in place of <see cref="CountingSettings.Hours"/>.</summary>
    public TimeBand? Hours { get; init; }
}
