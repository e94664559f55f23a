namespace Twin.Pricing.Schemes;

/// <summary>What the authority may levy, and how soon.</summary>
public sealed record TollRules
{
    /// <summary>Tolls are multiples of this; zero switches rounding off.</summary>
    public decimal Increment { get; init; } = 0.01m;

    public decimal? MaxToll { get; init; }

    /// <summary>The largest move from the tolls last levied.</summary>
    public decimal? MaxChange { get; init; }

    /// <summary>Calendar days from the day a trial is announced, by levying it, to its first day.</summary>
    public int NoticeDays { get; init; }

    /// <summary>How many different people must approve each trial.</summary>
    public int Approvals { get; init; }
}
