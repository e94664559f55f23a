using System.Globalization;
using System.Text;
using NodaTime;
using Twin.Pricing;
using Twin.Pricing.Schemes;

namespace Twin.Reports;

/// <summary>Dates, lists and amounts as a general reader expects them.</summary>
internal static class Wording
{
    public static string Long(this LocalDate date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    public static string Short(this LocalDate date) => date.ToString("d MMM yyyy", CultureInfo.InvariantCulture);

    public static string Span(LocalDate from, LocalDate through) =>
        from == through ? from.Long()
        : from.Year == through.Year ? $"{from.ToString("d MMMM", CultureInfo.InvariantCulture)} to {through.Long()}"
        : $"{from.Long()} to {through.Long()}";

    public static string Money(decimal amount, string? currency) => $"{Figures.Toll(amount)} {currency}".TrimEnd();

    /// <summary>Such as <c>2.1% above</c>, to go before what it is compared with.</summary>
    public static string Beside(double value, double other) => Percent(Math.Abs(value - other) / other) switch
    {
        "0.0%" => "level with",
        var share => $"{share} {(value > other ? "above" : "below")}",
    };

    /// <summary>Somebody's words as the end of a sentence.</summary>
    public static string Quoted(string? reason) => $"“{reason?.Trim()}”{(reason?.Trim() is [.., '.' or '!' or '?'] ? "" : ".")}";

    public static string Whole(double value) => value.ToString("#,0", CultureInfo.InvariantCulture);

    public static string Percent(double share) => (100 * share).ToString("0.0", CultureInfo.InvariantCulture) + "%";

    /// <summary>A share that somebody set, so with all its digits and no more.</summary>
    public static string SetPercent(double share) => (100 * share).ToString("0.######", CultureInfo.InvariantCulture) + "%";

    public static string Cordons(int some, int all) =>
        some == 0 ? $"none of the {all} cordons"
        : some < all ? $"{some} of the {all} cordons"
        : all == 2 ? "both cordons"
        : $"all {all} cordons";

    public static string Method(MethodName name) => name == MethodName.Pc ? "Predictor-corrector" : "Response fitting";

    public static string List(IEnumerable<string> items) => items.ToList() switch
    {
        [] => "",
        [var only] => only,
        var all => $"{string.Join(", ", all[..^1])} and {all[^1]}",
    };

    /// <summary>Text that may span lines as one line, with the characters that could hide or reorder it spelt out.</summary>
    public static string Visible(string text)
    {
        var visible = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is '\n' or '\r' or '\t')
                visible.Append(' ');
            else if (Rune.IsControl(rune)
                || rune.Value is (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF)
                visible.Append(CodePoint(rune));
            else
                visible.Append(rune.ToString());
        }
        return visible.ToString();
    }

    public static string CodePoint(Rune rune) => $"[U+{rune.Value:X4}]";

    /// <summary>For the content of an element, or an attribute in double quotes.</summary>
    public static string Markup(string text) => new StringBuilder(Visible(text))
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();
}
