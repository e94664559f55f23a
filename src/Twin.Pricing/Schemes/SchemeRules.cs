using System.Globalization;
using FluentValidation;
using FluentValidation.Results;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Schemes;

/// <summary>The checks that several sections of a scheme share.</summary>
internal static class SchemeRules
{
    /// <summary>Money stays below this. With <see cref="MoneyPlaces"/>, that is the 15 digits of canonical JSON.</summary>
    public const decimal MoneyLimit = 1_000_000_000;

    public const int MoneyPlaces = 6;

    public const int MaxDays = 3650;

    private const int MaxLabelLength = 200;

    public static void From<T>(this IRuleBuilder<T, int> rule, int lowest, int highest) =>
        rule.InclusiveBetween(lowest, highest).WithMessage($"must be from {lowest} to {highest}, but is {{PropertyValue}}.");

    public static void Money<T>(this IRuleBuilder<T, decimal?> rule, bool mayBeZero = false, decimal limit = MoneyLimit) =>
        rule.Custom((amount, context) =>
        {
            if (amount is not null && MoneyFault(amount.Value, mayBeZero, limit) is { } fault)
                context.AddFailure(fault);
        });

    public static string? MoneyFault(decimal amount, bool mayBeZero = false, decimal limit = MoneyLimit)
    {
        if (amount < 0 || (amount == 0 && !mayBeZero))
            return $"must be {(mayBeZero ? "0 or more" : "above 0")}, but is {amount}.";
        if (amount >= limit)
            return $"must be below {limit}, but is {amount}.";
        return amount == decimal.Round(amount, MoneyPlaces)
            ? null
            : $"must have at most {MoneyPlaces} decimal places, but is {amount}.";
    }

    public static void TimeZoneName<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(id => id is null || ZoneData.Shipped.Has(id) || ZoneData.Pinned.Has(id))
            .WithMessage("\"{PropertyValue}\" is not a time zone. Use a name from the tz database, such as Europe/Berlin.");

    /// <summary>Text that is shown to people and matched against other files: a name, an id, a class.</summary>
    public static IRuleBuilderOptionsConditions<T, string?> Label<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Custom((text, context) =>
        {
            if (text is not null && LabelFault(text) is { } fault)
                context.AddFailure(fault);
        });

    public static string? LabelFault(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return "must not be empty.";
        if (text.Length > MaxLabelLength)
            return $"must have at most {MaxLabelLength} characters, but has {text.Length}.";
        foreach (var character in text.Where(IsUnprintable))
            return $"holds the unprintable character U+{(int)character:X4}. Remove it.";
        return text.Trim().Length < text.Length ? $"\"{text}\" starts or ends with a space. Remove the space." : null;
    }

    /// <summary>Reports each item that an earlier one equals, at its own place in the list.</summary>
    public static void NoRepeats<T, TItem>(this IRuleBuilder<T, IReadOnlyList<TItem>?> rule) => rule.Custom((items, context) =>
    {
        var seen = new HashSet<TItem>();
        foreach (var (index, item) in (items ?? []).Index().Where(pair => !seen.Add(pair.Item)))
        {
            var written = item is Enum value ? value.Word() : Convert.ToString(item, CultureInfo.InvariantCulture);
            var path = $"{context.PropertyPath}[{index}]";
            context.AddFailure(new ValidationFailure(path, $"\"{written}\" is listed twice. Remove one."));
        }
    });

    /// <summary>The path of one value in a dictionary. <see cref="SchemeValidator"/> keeps the name as written.</summary>
    public static string Named(string propertyPath, string name) => $"{propertyPath}:{name}";

    // Besides control codes: line separators, and the marks that reorder the text around them on a screen.
    private static bool IsUnprintable(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
