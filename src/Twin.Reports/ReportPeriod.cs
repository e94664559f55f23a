using NodaTime;

namespace Twin.Reports;

/// <summary>The local dates on which the reported tolls applied, both included. A null leaves that end open.</summary>
internal sealed record ReportPeriod(LocalDate? From = null, LocalDate? Through = null)
{
    internal bool Holds(LocalDate date) => Overlaps(date, date);

    /// <param name="through">Null for a span that has not ended.</param>
    internal bool Overlaps(LocalDate from, LocalDate? through) => !(from > Through) && !(through < From);
}
