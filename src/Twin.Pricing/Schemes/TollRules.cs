using System.Text.Json.Serialization;

namespace Twin.Pricing.Schemes;

/// <summary>What becomes of a levy whose first day is already past.</summary>
public enum LateLevies
{
    /// <summary>It is marked as recorded late. This is how past trials are loaded.</summary>
    Accept,
    Refuse,
}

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

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public LateLevies LateLevies { get; init; }

    /// <summary>How many different people must approve each trial.</summary>
    public int Approvals { get; init; }
}
