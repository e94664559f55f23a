using System.Text.Json.Serialization;

namespace Twin.Pricing.Schemes;

/// <summary>How the twin's days stray from its equilibrium. Every part is off until it is given.</summary>
public sealed record DaySettings
{
    /// <summary>How much New York's morning cordon total varies from day to day, after the weekday effect.</summary>
    public const double NewYorkNoise = 0.027;

    /// <summary>
    /// The standard deviation of a cordon's daily flow, as a share of it. A rehearsal takes New York's where none is given.
    /// </summary>
    public double? Noise { get; init; }

    /// <summary>The part of the noise's variance that all entries have in common.</summary>
    public double SharedNoise { get; init; } = 0.64;

    /// <summary>Of the noise, between one counted weekday and the next.</summary>
    public double Correlation { get; init; } = 0.3;

    /// <summary>The share of detector-days without a count.</summary>
    public double Outages { get; init; }

    /// <summary>The calendar days that one outage lasts.</summary>
    public int OutageDays { get; init; } = 1;

    /// <summary>The calendar days in which drivers make half of their response to a new toll.</summary>
    public double AdaptationDays { get; init; }

    /// <summary>The growth of traffic in a year, as a share; below zero for a decline.</summary>
    public double Drift { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>No part is on, so every day is the equilibrium.</summary>
    [JsonIgnore]
    public bool AreExact => Noise is null or 0 && Outages == 0 && AdaptationDays == 0 && Drift == 0;
}
