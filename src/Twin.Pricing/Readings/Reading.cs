using NodaTime;

namespace Twin.Pricing.Readings;

/// <summary>One count at a site over the half-open interval from <paramref name="Start"/> to <paramref name="End"/>.</summary>
/// <param name="Class">The vehicle class, or empty for all vehicles.</param>
/// <param name="Start">In whole seconds, as is <paramref name="End"/>.</param>
/// <param name="Count">Vehicles, finite and not negative. Null is a missing value, which is never zero traffic.</param>
public readonly record struct Reading(string Site, string Class, Instant Start, Instant End, double? Count)
{
    public const double LargestCount = 1e9;

    /// <summary>A time outside these years is a mistake in reading a date.</summary>
    public static Interval Era { get; } = new(Instant.FromUtc(1900, 1, 1, 0, 0), Instant.FromUtc(2200, 1, 1, 0, 0));

    /// <summary>A day on which the clocks go back. Anything longer cannot be placed in a trial's counted hours.</summary>
    public static Duration LongestInterval { get; } = Duration.FromHours(25);

    public static bool IsCount(double? count) => count is null or >= 0 and <= LargestCount;

    /// <returns>Why it cannot be stored, to follow "the reading"; null if it can.</returns>
    public string? Fault()
    {
        if (!Era.Contains(Start))
            return "has a year that cannot be right";
        var length = End - Start;
        if (length <= Duration.Zero || length > LongestInterval)
            return "must end after it starts, within 25 hours";
        if (Start.ToUnixTimeSecondsAndNanoseconds().nanoseconds != 0 || length.SubsecondNanoseconds != 0)
            return "must start and end on whole seconds";
        return IsCount(Count) ? null : $"counts {Count} vehicles, which is not from 0 to {LargestCount:N0}";
    }
}
