using NodaTime;

namespace Twin.Reports;

/// <summary>The local dates on which the reported tolls applied, both included. A null leaves that end open.</summary>
public sealed record ReportPeriod(LocalDate? From = null, LocalDate? Through = null);
