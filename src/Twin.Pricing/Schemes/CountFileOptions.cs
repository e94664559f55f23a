namespace Twin.Pricing.Schemes;

/// <summary>Which end of its interval a time stamp marks.</summary>
public enum StampPosition
{
    Start,
    End,
}

/// <summary>How to read a count file where the file itself leaves doubt. Null leaves the matter to the reader.</summary>
public sealed record CountFileOptions
{
    public string? TimeZone { get; init; }

    public string? Time { get; init; }

    public string? Date { get; init; }

    public string? Site { get; init; }

    public string? Count { get; init; }

    public string? Class { get; init; }

    public string? SiteName { get; init; }

    /// <summary>Conditions of the form <c>COLUMN=VALUE</c>.</summary>
    public IReadOnlyList<string>? Where { get; init; }

    public bool? DayFirst { get; init; }

    public bool? MonthFirst { get; init; }

    public StampPosition? Stamps { get; init; }
}
