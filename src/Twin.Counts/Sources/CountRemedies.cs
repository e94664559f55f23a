namespace Twin.Counts.Sources;

/// <summary>Remedies that several faults share.</summary>
internal static class CountRemedies
{
    public static Remedy DayFirst { get; } = Remedy.Give("If the day comes first", Parameter.DayFirst);

    public static Remedy MonthFirst { get; } = Remedy.Give("If the month comes first", Parameter.MonthFirst);

    public static IReadOnlyList<Remedy> DateOrders { get; } = [DayFirst, MonthFirst];
}
