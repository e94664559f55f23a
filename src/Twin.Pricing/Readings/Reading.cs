using NodaTime;

namespace Twin.Pricing.Readings;

/// <summary>One count at a site over the half-open interval from <paramref name="Start"/> to <paramref name="End"/>.</summary>
/// <param name="Class">The vehicle class, or empty for all vehicles.</param>
/// <param name="Start">In whole seconds, as is <paramref name="End"/>.</param>
/// <param name="Count">Vehicles, finite and not negative. Null is a missing value, which is never zero traffic.</param>
public readonly record struct Reading(string Site, string Class, Instant Start, Instant End, double? Count)
{
    /// <summary>A day on which the clocks go back. Anything longer cannot be placed in a trial's counted hours.</summary>
    public static Duration LongestInterval { get; } = Duration.FromHours(25);
}
