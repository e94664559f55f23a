using System.Globalization;
using NodaTime;
using NodaTime.Text;

namespace Twin.Pricing;

/// <summary>How figures are written for people, the same in every command, page and report.</summary>
internal static class Figures
{
    public static string Toll(decimal toll) => toll.ToString("0.00####", CultureInfo.InvariantCulture);

    /// <summary>A toll as a method computed it, before any rounding.</summary>
    public static string Toll(double toll) => toll.ToString("0.00##", CultureInfo.InvariantCulture);

    public static string Flow(double flow) => flow.ToString("#,0.0", CultureInfo.InvariantCulture);

    public static string Percent(double share) => (100 * share).ToString("0.0#", CultureInfo.InvariantCulture) + "%";

    /// <summary>Four significant digits, for step sizes and ratios.</summary>
    public static string Number(double value) => value.ToString("G4", CultureInfo.InvariantCulture).Replace('E', 'e');

    public static string Count(long count, string noun) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    public static string Iso(this LocalDate date) => LocalDatePattern.Iso.Format(date);

    /// <summary>Such as <c>centre 1.20, ring 0.00</c>, in the order of the names.</summary>
    public static string ByCordon<T>(IReadOnlyDictionary<string, T> values, Func<T, string> write) =>
        string.Join(", ",
            values.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => $"{pair.Key} {write(pair.Value)}"));
}
