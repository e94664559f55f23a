using System.Globalization;
using NodaTime;
using OxyPlot.Axes;

namespace Twin.Reports.Charts;

public enum ScaleKind
{
    /// <summary>Fitted to the values, with a little room so that no line lies on the axis.</summary>
    Free,
    FromZero,

    /// <summary>From zero, with two decimals at least.</summary>
    Money,

    /// <summary>Fitted to the values, with two decimals at least.</summary>
    FreeMoney,
    Trials,

    /// <summary>Values are <see cref="Scale.DayNumber"/>s.</summary>
    Dates,
    Logarithmic,
}

/// <summary>An axis that covers every value, with round ticks whose labels cannot collide.</summary>
/// <param name="Reach">A value that it must also cover, so that several panels share it.</param>
public sealed record Scale(ScaleKind Kind, string Title, double? Reach = null)
{
    private static readonly LocalDate FirstMonday = new(1970, 1, 5);
    private static readonly double[] DaySteps = [1, 2, 7, 14, 28, 56, 91, 182, 364];

    public static double DayNumber(LocalDate date) => Period.DaysBetween(FirstMonday, date);

    /// <param name="mostSteps">How many gaps between labels there is room for.</param>
    public Axis Over(IEnumerable<double> values, double mostSteps)
    {
        List<double> all = [.. values, .. Reach is { } reach ? [reach] : Array.Empty<double>()];
        var (low, high) = (all.Min(), all.Max());
        Axis axis = Kind switch
        {
            ScaleKind.Trials =>
                Stepped(low - 0.5, high + 0.5, Math.Max(1, RoundStep((high - low + 1) / (1.6 * mostSteps))), Digits(0)),
            ScaleKind.Dates => Dates(low, high, mostSteps * 0.55),
            ScaleKind.Logarithmic => Powers(Math.Floor(Math.Log10(low)), Math.Ceiling(Math.Log10(high))),
            ScaleKind.Free => Linear(Math.Max(0, low - (high - low) / 50), high, mostSteps),
            ScaleKind.FreeMoney => Inset(Linear(low, high, mostSteps)),
            _ => Linear(0, high, mostSteps),
        };
        (axis.TextColor, axis.TitleColor, axis.TicklineColor, axis.MinorTickSize) =
            (Palette.Muted, Palette.Muted, Palette.Muted, 0);
        return axis;
    }

    private LinearAxis Linear(double low, double high, double mostSteps)
    {
        if (high - low <= 1e-6 * Math.Abs(high))
            (low, high) = high == 0 ? (0, 1) : (low * 0.95, high * 1.05);
        var step = RoundStep((high - low) / mostSteps);
        var decimals = Math.Max(
            Kind is ScaleKind.Money or ScaleKind.FreeMoney ? 2 : 0, (int)-Math.Floor(Math.Log10(step) + 1e-9));
        return Stepped(Math.Floor(low / step + 1e-9) * step, Math.Ceiling(high / step - 1e-9) * step, step, Digits(decimals));
    }

    /// <summary>Keeps a marker at the first tick clear of the other axis's labels.</summary>
    private static LinearAxis Inset(LinearAxis axis)
    {
        axis.Minimum -= Math.Min(axis.MajorStep / 2, (axis.Maximum - axis.Minimum) / 25);
        return axis;
    }

    /// <summary>One notation throughout, so that the longest label is at an end, where the margin is measured.</summary>
    private static LogarithmicAxis Powers(double lowest, double highest) => new()
    {
        Minimum = Math.Pow(10, lowest),
        Maximum = Math.Pow(10, highest),
        LabelFormatter = value => value.ToString(lowest < -6 || highest > 6 ? "0e0" : "#,0.######", CultureInfo.InvariantCulture),
    };

    private static LinearAxis Dates(double low, double high, double mostSteps)
    {
        var least = (high - low + 1) / mostSteps;
        var step = DaySteps.FirstOrDefault(days => days >= least, 364 * Math.Ceiling(least / 364));
        return Stepped(low - 0.5, high + 0.5, step, day => FirstMonday.PlusDays((int)Math.Round(day)).InBrief());
    }

    private static LinearAxis Stepped(double low, double high, double step, Func<double, string> label) =>
        new() { Minimum = low, Maximum = high, MajorStep = step, MinorStep = step, LabelFormatter = label };

    private static Func<double, string> Digits(int decimals) => value =>
        (value + 0.0).ToString($"N{decimals}", CultureInfo.InvariantCulture);

    private static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }
}
