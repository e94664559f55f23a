using System.Text.Json.Serialization;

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

    /// <summary>The length of every interval, such as <c>15m</c>.</summary>
    public string? Interval { get; init; }

    /// <summary>The date of a table that holds only times of day, or the time at which a simulation's clock reads zero.</summary>
    public string? Start { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public bool? DecimalComma { get; init; }

    /// <summary>Whether the values are vehicles an hour rather than vehicles.</summary>
    public bool? Rates { get; init; }

    /// <summary>The path of a DATEX II site table. Never stored, so that a scheme cannot make a server open a file.</summary>
    [JsonIgnore]
    public string? SiteTable { get; init; }
}
