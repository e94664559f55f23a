using NodaTime;

namespace Twin.Reports.Evidence;

/// <summary>As a <see cref="DateInterval"/>, but a null leaves that end open.</summary>
public sealed record DateRange(LocalDate? From, LocalDate? Through)
{
    public bool Holds(LocalDate date) => Overlaps(date, date);

    /// <param name="through">Null for a span that has not ended.</param>
    public bool Overlaps(LocalDate from, LocalDate? through) => !(from > Through) && !(through < From);
}
