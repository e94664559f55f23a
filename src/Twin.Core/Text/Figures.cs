using System.Globalization;

namespace Twin.Core;

/// <summary>How figures are written for people. A figure has the same digits in every command, page and report.</summary>
public static class Figures
{
    private const double LeastWholeFlow = 99.95;
    private const double LeastUsualShare = 0.00095;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Toll(decimal toll) => toll.ToString("0.00####", Invariant);

    /// <summary>A toll as a method computed it, before any rounding.</summary>
    public static string Toll(double toll) => toll.ToString("0.00##", Invariant);

    public static string Money(decimal amount, string? currency) => $"{Toll(amount)} {currency}".TrimEnd();

    /// <summary>A sum of many tolls.</summary>
    public static string Amount(decimal amount) => amount.ToString("#,0.00", Invariant);

    /// <summary>A number of things, such as days or entries.</summary>
    public static string Whole(double number) => number.ToString("#,0", Invariant);

    /// <summary>Vehicles an hour: whole, but for a flow under 100, where one vehicle is a percent or more.</summary>
    public static string Flow(double flow) => flow.ToString(Math.Abs(flow) < LeastWholeFlow ? "0.#" : "#,0", Invariant) switch
    {
        "-0" => "0",
        var text => text,
    };

    /// <summary>To a tenth of a percent. A smaller share keeps a digit or two more, so that it is not taken for none.</summary>
    public static string Percent(double share) =>
        ((100 * share).ToString(Math.Abs(share) < LeastUsualShare ? "0.0##" : "0.0", Invariant) + "%").Replace("-0.0%", "0.0%");

    /// <summary>A share that somebody set, so with all its digits and no more.</summary>
    public static string StatedPercent(double share) => (100 * share).ToString("0.######", Invariant) + "%";

    /// <summary>A share with the digits of <see cref="Number"/>, for formulas.</summary>
    public static string PrecisePercent(double share) => Number(100 * share) + "%";

    /// <summary>As <see cref="Percent"/>, with more digits where rounding would put it on the wrong side of a limit.</summary>
    public static string PercentAgainst(double share, double limit)
    {
        var rounded = Math.Round(share, Math.Abs(share) < LeastUsualShare ? 5 : 3, MidpointRounding.AwayFromZero);
        return (rounded > limit) == (share > limit) ? Percent(share) : PrecisePercent(share);
    }

    /// <summary>A change, such as <c>+1.5%</c>. One that is written as zero has no sign.</summary>
    public static string WithSign(double change, Func<double, string> write)
    {
        var size = write(Math.Abs(change));
        return size == write(0) ? size : (change > 0 ? "+" : "−") + size;
    }

    /// <summary>Six significant digits, enough to redo a formula on a calculator.</summary>
    public static string Number(double value) => Math.Abs(value) is >= 1e-7 and < 1e9
        ? decimal.Parse(value.ToString("G6", Invariant), NumberStyles.Float, Invariant).ToString("0.#############", Invariant)
        : (value + 0.0).ToString("G6", Invariant).Replace('E', 'e');

    public static string Count(long count, string noun) => $"{count.ToString("N0", Invariant)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Such as <c>centre 1.20, ring 0.00</c>, in the order of the names.</summary>
    public static string ByCordon<T>(IReadOnlyDictionary<string, T> values, Func<T, string> write) =>
        string.Join(", ",
            values.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => $"{pair.Key} {write(pair.Value)}"));
}
