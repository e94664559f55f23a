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
    SetShare,
}

/// <param name="Value">A string, a date, a number, or null where there is nothing to show.</param>
internal sealed record Cell(object? Value, CellKind Kind)
{
    /// <summary>A number's pattern, which means the same to .NET and to a spreadsheet.</summary>
    public string Pattern => Kind switch
    {
        CellKind.Index => "0",
        CellKind.Whole => "#,##0",
        CellKind.Flow => "#,##0.0",
        CellKind.FlowChange => Signed("#,##0.0"),
        CellKind.Toll => "#,##0.00####",
        CellKind.TollChange => Signed("#,##0.00####"),
        CellKind.Money => "#,##0.00",
        CellKind.Share => "0.0%",
        CellKind.ShareChange => Signed("0.0%"),
        CellKind.SetShare => "0.0#####%",
        _ => Convert.ToDouble(Value, CultureInfo.InvariantCulture) % 1 == 0 ? "#,##0" : "#,##0.0###########",
    };

    public string Text => Value switch
    {
        null => "–",
        string text => text,
        LocalDate date => date.Short(),
        _ => ((IFormattable)Value).ToString(Pattern, CultureInfo.InvariantCulture),
    };

    private static string Signed(string pattern) => $"+{pattern};−{pattern};{pattern}";
}
