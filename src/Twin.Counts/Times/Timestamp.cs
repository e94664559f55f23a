namespace Twin.Counts.Times;

internal enum DateOrder
{
    Unknown,
    DayFirst,
    MonthFirst,
}

/// <summary>A date, a time of day or both, as a cell writes them.</summary>
internal record struct Timestamp
{
    private static readonly int Epoch = new DateOnly(1970, 1, 1).DayNumber;

    public int Year { get; set; }

    /// <summary>If <see cref="Unordered"/>, the number written first.</summary>
    public int Month { get; set; }

    public int Day { get; set; }

    /// <summary>Written like 03/04/2025, which does not say which number is the month.</summary>
    public bool Unordered { get; set; }

    /// <summary>Written like 03.04.2025. Wherever dates have dots, the day comes first.</summary>
    public bool Dotted { get; set; }

    /// <summary>Seconds since midnight, up to 24:00.</summary>
    public int? Time { get; set; }

    /// <summary>The end of a range such as 23:00-00:00, always after <see cref="Time"/>.</summary>
    public int? EndTime { get; set; }

    /// <summary>Seconds ahead of UTC.</summary>
    public int? Offset { get; set; }

    public readonly bool HasDate => Year != 0;

    /// <summary>The order that this date proves, by its dots or by a number too large for a month.</summary>
    public readonly DateOrder Proves => this switch
    {
        { Unordered: false } => DateOrder.Unknown,
        { Day: > 12 } => DateOrder.MonthFirst,
        { Month: > 12 } or { Dotted: true } => DateOrder.DayFirst,
        _ => DateOrder.Unknown,
    };

    public readonly bool IsAmbiguous => Unordered && Month != Day && Proves == DateOrder.Unknown;

    public static Timestamp At(long local)
    {
        var date = DateOnly.FromDayNumber((int)(local / Lengths.Day) + Epoch);
        return new Timestamp { Year = date.Year, Month = date.Month, Day = date.Day, Time = (int)(local % Lengths.Day) };
    }

    /// <summary>Null if the calendar has no such day, or the order is needed and not known.</summary>
    public readonly DateOnly? Date(DateOrder order)
    {
        if (order == DateOrder.Unknown && IsAmbiguous)
            return null;
        var swapped = Unordered && (order == DateOrder.Unknown ? Proves : order) == DateOrder.DayFirst;
        var (month, day) = swapped ? (Day, Month) : (Month, Day);
        return Year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(Year, month)
            ? new DateOnly(Year, month, day)
            : null;
    }

    /// <summary>The date's midnight, in seconds since 1970 on the local clock.</summary>
    public readonly long? Midnight(DateOrder order) => (Date(order)?.DayNumber - Epoch) * (long)Lengths.Day;

    public readonly long? Local(DateOrder order) => Midnight(order) + (Time ?? 0);
}
