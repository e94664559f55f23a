using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.Text;
using Twin.Pricing.Schemes;

namespace Twin.Files.Schemes;

/// <summary>Reads one written value as the type of its key. The key decides, so an id such as 007 stays text.</summary>
internal static partial class ScalarReader
{
    private static readonly LocalDatePattern Date = LocalDatePattern.CreateWithInvariantCulture("uuuu'-'M'-'d");

    private static readonly Dictionary<Type, (string Wanted, Func<string, object?> Read)> Kinds = new()
    {
        [typeof(string)] = ("text", text => text),
        [typeof(bool)] = ("true or false", text => Boolean(text)),
        [typeof(int)] = ("a whole number", text => Whole(text, int.MinValue, int.MaxValue) is { } value ? (int)value : null),
        [typeof(long)] = ("a whole number", text => Whole(text, long.MinValue, long.MaxValue) is { } value ? (long)value : null),
        [typeof(double)] = ("a number", text => Real(text)),
        [typeof(decimal)] = ("an amount, such as 1.50", text => Exact(text)),
        [typeof(TimeBand)] = ("a band of hours, such as 07:00-10:00", text => TimeBand.Parse(text)),
        [typeof(LocalDate)] = ("a date written year-month-day, such as 2027-01-18",
            text => Date.Parse(text) is { Success: true, Value.Year: > 0 } date ? date.Value : null),
    };

    public static bool Reads(Type type) => type.IsEnum || Kinds.ContainsKey(type);

    public static string Wanted(Type type) => type.IsEnum
        ? $"one of {Prose.List(Choices(type).Select(choice => choice.Word()), conjunction: "or")}"
        : Kinds[type].Wanted;

    /// <returns>The value, or else the fault.</returns>
    public static (object? Value, string? Fault) Read(ScalarNode node, Type type)
    {
        if (TextFault(node) is { } fault)
            return (null, fault);
        var text = type == typeof(string) ? node.Text : node.Text.Trim();
        var value = type.IsEnum ? Choice(text, type) : Kinds[type].Read(text);
        return value is null ? (null, Advice(text, type)) : (value, null);
    }

    public static string? TextFault(ScalarNode node)
    {
        foreach (var character in node.Text.Where(char.IsControl))
        {
            return $"holds the control character U+{(int)character:X4}. Remove it."
                + (node.Quoted ? " Inside double quotes a backslash starts an escape: write a Windows path without them." : "");
        }
        return !node.Quoted && CurlyQuoted().IsMatch(node.Text)
            ? $"{node.Text} is in curly quotes, which YAML takes as part of the text. Use straight quotes, or none."
            : null;
    }

    private static string Advice(string text, Type type)
    {
        var fault = $"must be {Wanted(type)}, but is {UserText.Quote(text)}.";
        if (type.IsEnum)
            return fault + Spelling.Hint(text, Choices(type).Select(choice => choice.Word()));
        if (Type.GetTypeCode(type) is not (TypeCode.Int32 or TypeCode.Int64 or TypeCode.Double or TypeCode.Decimal))
            return fault;
        if (text.EndsWith('%') && Exact(text[..^1].Replace(',', '.')) is { } percent)
            return $"{fault} Write a share without the percent sign: {percent / 100}.";
        if (text.Contains(',') && Exact(text.Replace(',', '.')) is not null)
        {
            return Thousands().IsMatch(text)
                ? $"{fault} A number has no comma: write {text.Replace(",", "")} for thousands, or use a decimal point."
                : $"{fault} Use a decimal point, not a comma: {text.Replace(',', '.')}.";
        }
        return Real(text) is { } number && Math.Abs(number) > int.MaxValue
            ? $"{text} is too large."
            : $"{fault} Write digits only, with no unit and no thousands separator.";
    }

    private static IEnumerable<Enum> Choices(Type type) => Enum.GetValues(type).Cast<Enum>();

    private static Enum? Choice(string text, Type type) => Choices(type).FirstOrDefault(choice =>
        text.Equals(choice.Word(), StringComparison.OrdinalIgnoreCase)
        || (choice is Weekday day && text.Equals(((IsoDayOfWeek)day).ToString(), StringComparison.OrdinalIgnoreCase)));

    private static bool? Boolean(string text) => text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => null,
    };

    // Adding zero turns -0 into 0, which is how PostgreSQL would store it.
    private static double? Real(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value + 0.0
            : null;

    private static decimal? Exact(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    // 1.000 may be a thousand to its writer, so it is not taken for 1.
    private static decimal? Whole(string text, decimal lowest, decimal highest) =>
        Exact(text) is { } value && decimal.IsInteger(value) && value >= lowest && value <= highest && !Thousands().IsMatch(text)
            ? value
            : null;

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex("^[“”„‘’‚].*[“”‘’]$")]
    private static partial Regex CurlyQuoted();
}
