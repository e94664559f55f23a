using System.Globalization;
using NodaTime;

namespace Twin.Reports.Model;

internal enum CellKind
{
    /// <summary>A name or a few words.</summary>
    Text,

    /// <summary>Sentences, which take the width that other columns leave.</summary>
    Prose,
    Date,

    /// <summary>A number that names something, such as a trial or an event.</summary>
    Index,
    Whole,
    Number,
    Flow,
    FlowChange,
    Toll,
    TollChange,
    Money,
    Share,
    ShareChange,

    /// <summary>A share that somebody set, with all its digits.</summary>
    StatedShare,
}

/// <param name="Value">A string, a date, a number, or null where there is nothing to show.</param>
internal sealed record Cell(object? Value, CellKind Kind)
{
    /// <summary>The limit by which a reader will judge the size of a share, which rounding must not cross.</summary>
    public double? Limit { get; init; }

    public string Text => Value switch
    {
        null => "–",
        string text => text,
        LocalDate date => date.InBrief(),
        decimal toll when Kind == CellKind.Toll => Figures.Toll(toll),
        decimal amount when Kind == CellKind.Money => Figures.Amount(amount),
        _ => Write(Convert.ToDouble(Value, CultureInfo.InvariantCulture)),
    };

    /// <summary>The number format with which a spreadsheet shows the digits of <see cref="Text"/>.</summary>
    public string Pattern
    {
        get
        {
            var text = Text;
            if (text.Contains('e'))
                return "General";
            var decimals = text.SkipWhile(letter => letter != '.').Count(char.IsAsciiDigit);
            var pattern = (text.Contains(',') ? "#,##0" : "0") + (decimals == 0 ? "" : "." + new string('0', decimals))
                + (text.EndsWith('%') ? "%" : "");
            var isChange = Kind is CellKind.FlowChange or CellKind.TollChange or CellKind.ShareChange;
            return isChange ? $"+{pattern};−{pattern};{pattern}" : pattern;
        }
    }

    private string Write(double number) => Kind switch
    {
        CellKind.Index => $"{Value}",
        CellKind.Whole => Figures.Whole(number),
        CellKind.Flow => Figures.Flow(number),
        CellKind.FlowChange => Figures.WithSign(number, Figures.Flow),
        CellKind.Toll => Figures.Toll(number),
        CellKind.TollChange => Figures.WithSign(number, size => Figures.Toll((decimal)size)),
        CellKind.Share => Percent(number),
        CellKind.ShareChange => Figures.WithSign(number, Percent),
        CellKind.StatedShare => Figures.StatedPercent(number),
        _ => Figures.Number(number),
    };

    private string Percent(double share) => Limit is { } limit ? Figures.PercentAgainst(share, limit) : Figures.Percent(share);
}
