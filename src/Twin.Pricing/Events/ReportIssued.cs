using NodaTime;

namespace Twin.Pricing.Events;

/// <summary>
/// A report was handed out. Its period and its as-of event are all that is needed to produce its figures again.
/// </summary>
/// <param name="Format">The file's ending, such as <c>pdf</c>.</param>
/// <param name="Sha256">Of the file.</param>
/// <param name="FiguresSha256">Of the numbers and dates in its tables, whatever the format and the wording.</param>
/// <param name="From">As asked for, like <paramref name="Through"/>; null leaves that end of the period open.</param>
/// <param name="AsOf">The index of the last event that it rests on.</param>
[StoredAs("report_issued")]
public sealed record ReportIssued(
    string Format, string Sha256, string FiguresSha256, LocalDate? From, LocalDate? Through, long AsOf) : Fact
{
    public override string Describe() =>
        $"Issued a report ({Format}){(From is { } from ? $" from {from.Iso()}" : "")}"
        + $"{(Through is { } through ? $" through {through.Iso()}" : "")} as of event {AsOf}, with SHA-256 {Sha256}";
}
