using System.Globalization;
using System.Text.Json;

namespace Twin.Audit.Ledger;

/// <summary>A double as ECMAScript writes it, which RFC 8785 adopts.</summary>
internal static class CanonicalNumber
{
    /// <summary>Every decimal of this many digits survives the trip through a double.</summary>
    private const int SafeDigits = 15;

    /// <summary>True for a JSON number that is canonical on sight, as nearly every count is.</summary>
    public static bool IsPlain(ReadOnlySpan<byte> number)
    {
        if (number.Length > SafeDigits)
            return false;
        var hasPoint = false;
        foreach (var unit in number)
        {
            if (unit == '.')
                hasPoint = true;
            else if (unit is < (byte)'0' or > (byte)'9')
                return false;
        }
        return !hasPoint || (number[^1] != '0' && !number.StartsWith("0.000000"u8));
    }

    public static string Of(double value)
    {
        if (!double.IsFinite(value))
            throw new JsonException("A number is too large for a double.");
        if (value == 0)
            return "0";
        var shortest = value.ToString("R", CultureInfo.InvariantCulture);
        if (shortest.Split('E') is not [var mantissa, var power])
            return shortest;
        var exponent = int.Parse(power, CultureInfo.InvariantCulture);
        var (sign, digits) = (value < 0 ? "-" : "", mantissa.TrimStart('-').Replace(".", ""));
        return exponent switch
        {
            >= 21 => $"{mantissa}e+{exponent}",
            <= -7 => $"{mantissa}e-{-exponent}",
            < 0 => $"{sign}0.{new string('0', -exponent - 1)}{digits}",
            _ when digits.Length > exponent + 1 => sign + digits.Insert(exponent + 1, "."),
            _ => sign + digits.PadRight(exponent + 1, '0'),
        };
    }
}
