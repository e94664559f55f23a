using System.Globalization;
using NodaTime.Text;
using Twin.Pricing;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Audit.Explaining;

/// <summary>The phrases that explanations share.</summary>
internal static class Phrases
{
    private static readonly ZonedDateTimePattern Minutes = ZonedDateTimePattern.CreateWithInvariantCulture(
        "uuuu-MM-dd HH:mm z", null);

    /// <summary>Six significant digits, enough to redo a formula on a calculator.</summary>
    public static string Figure(double value) => Math.Abs(value) is >= 1e-7 and < 1e9
        ? decimal.Parse(value.ToString("G6", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture)
            .ToString("0.#############", CultureInfo.InvariantCulture)
        : (value + 0.0).ToString("G6", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>As <see cref="Figure"/>, in brackets if negative, for use after an operator.</summary>
    public static string Term(double value) => value < 0 ? $"({Figure(value)})" : Figure(value);

    public static string Tolls(IReadOnlyDictionary<string, decimal> tolls, Scheme scheme) =>
        Figures.ByCordon(tolls, toll => Figures.Toll(toll) + (scheme.Currency is null ? "" : $" {scheme.Currency}"));

    /// <summary>Who acted and when, with how far the name can be trusted.</summary>
    public static string By(Stamp stamp, Scheme scheme) => $"by {stamp.Actor.Name} ({stamp.Actor.Kind switch
    {
        ActorKind.Stated => "name not checked",
        ActorKind.Authenticated => "signed in",
        ActorKind.Service => "a part of Twin",
        _ => "a simulated role",
    }}) on {Minutes.Format(stamp.At.InZone(scheme.Zone))}";

    /// <summary>Where the highest toll comes from.</summary>
    public static string Cap(Scheme scheme) => scheme.Rules.MaxToll is null ? "100 times method.first_toll" : "rules.max_toll";

    public static string Because(string? reason) => reason is null ? "" : $" Reason given: \"{reason}\".";

    /// <summary>Such as <c>a, b and c</c>.</summary>
    public static string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [.. var rest, var last] when rest.Length > 0 => $"{string.Join(", ", rest)} and {last}",
        var few => string.Concat(few),
    };
}
