using NodaTime;
using Twin.Pricing.Schemes;

namespace Twin.Testing.Accounts;

/// <summary>What was levied and counted, kept and summed in the plainest way, to check Twin's answers against.</summary>
/// <remarks>It holds for UTC, whole hours, weekdays, and a <c>min_coverage</c> of 1, so that nothing is ever filled in.</remarks>
internal sealed class PlainRecord(Scheme scheme)
{
    public Scheme Scheme { get; set; } = scheme;

    public Dictionary<(string Site, LocalDate Date, int Hour), double> Counts { get; } = [];

    public HashSet<LocalDate> Excluded { get; } = [];

    public List<Levy> Levies { get; } = [];

    public bool HasEnded { get; set; }

    /// <summary>As it was when the campaign last ended.</summary>
    public LocalDate LastCountedAtEnding { get; set; }

    public LocalDate LastCounted => Counts.Keys.Select(key => key.Date).DefaultIfEmpty(LocalDate.MinIsoValue).Max();

    public Levy? InForce(LocalDate date) => Levies.LastOrDefault(levy => levy.From <= date);

    /// <returns>Null if an hour of an entry has no count.</returns>
    public double? Flow(Scheme by, Cordon cordon, LocalDate date, IEnumerable<string>? entries = null)
    {
        var band = by.HoursOf(cordon);
        var keys = (entries ?? cordon.Entries)
            .SelectMany(site => Enumerable.Range(band.Start.Hour, band.End.Hour - band.Start.Hour)
                .Select(hour => (site, date, hour)))
            .ToList();
        return keys.TrueForAll(Counts.ContainsKey) ? keys.Sum(key => Counts[key]) / (band.End.Hour - band.Start.Hour) : null;
    }

    public List<LocalDate> Usable(Levy levy, Scheme by, LocalDate from, LocalDate through) => through < from ? [] :
    [
        .. new DateInterval(from, through).Where(date => date.DayOfWeek <= IsoDayOfWeek.Friday && !Excluded.Contains(date)
            && date >= levy.From.PlusDays(by.Counting.SettlingDays)
            && by.Cordons.All(cordon => Flow(by, cordon, date) is not null)),
    ];

    /// <summary>The latest run of usable days under one levy, on one side of its close.</summary>
    public Days? Latest()
    {
        var lastCounted = LastCounted;
        for (var at = Levies.Count - 1; at >= 0; at--)
        {
            var levy = Levies[at];
            var isLast = at == Levies.Count - 1;
            var last = isLast ? lastCounted : LocalDate.Min(lastCounted, Levies[at + 1].From.PlusDays(-1));
            var first = levy.Through?.PlusDays(1) ?? levy.From;
            if ((levy.Through is not null || (HasEnded && lastCounted > LastCountedAtEnding)) && first <= last)
                first = LocalDate.Max(first, last.PlusDays(-27));
            var by = isLast ? Scheme : levy.ClosedUnder!;
            if (Usable(levy, by, first, last) is [_, ..] undecided)
                return new Days(levy, by, undecided);
            if (levy.Through is { } through && Usable(levy, levy.ClosedUnder!, levy.From, through) is [_, ..] own)
                return new Days(levy, levy.ClosedUnder!, own);
        }
        return null;
    }

    /// <param name="Terms">The scheme on the day that it was levied.</param>
    public sealed record Levy(int Trial, IReadOnlyDictionary<string, decimal> Tolls, LocalDate From, Scheme Terms)
    {
        public LocalDate? Through { get; init; }

        public Scheme? ClosedUnder { get; init; }

        /// <summary>By cordon and entry, as the counts stood at its close.</summary>
        public Dictionary<(string Cordon, string Site), double> EntryFlows { get; init; } = [];
    }

    public sealed record Days(Levy Levy, Scheme Scheme, List<LocalDate> Dates);
}
