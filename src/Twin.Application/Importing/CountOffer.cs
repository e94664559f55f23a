using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Application.Importing;

/// <summary>The readings of one source, checked and sorted before any transaction begins, and what became of them.</summary>
internal sealed class CountOffer(CountSource source, Scheme scheme) : IDisposable
{
    private const int MostSeries = 200_000;
    private const int MostNamed = 20;

    private readonly HashSet<string> entries = [.. scheme.Entries()];
    private readonly ReadingSpool spool = new();
    private readonly List<string> foreignSites = [];

    public CountSource Source => source;

    public long Offered { get; private set; }

    public long Foreign { get; private set; }

    /// <summary>The first few sites that are no entry of the scheme.</summary>
    public IReadOnlyList<string> ForeignSites => foreignSites;

    public IEnumerable<Reading> Sorted() => spool.Sorted();

    public void Add(in Reading reading)
    {
        Offered++;
        if (!entries.Contains(reading.Site))
        {
            Foreign++;
            if (foreignSites.Count < MostNamed && !foreignSites.Contains(reading.Site))
                foreignSites.Add(reading.Site);
            return;
        }
        if (reading.Fault() is { } fault)
            throw Refuse(reading, fault);
        var seriesBefore = spool.SeriesCount;
        spool.Add(reading);
        if (spool.SeriesCount > seriesBefore && !StorableText.IsLabel(reading.Class))
            throw Refuse(reading, $"has the class {UserText.Quote(reading.Class)}, which is no short name on one line");
        if (spool.SeriesCount > MostSeries)
            throw new InputException(
                $"{source.Name} has more than {MostSeries:N0} pairs of site and class. Check which column is read as the class.");
    }

    /// <inheritdoc cref="ReadingSpool.Park"/>
    public void Park() => spool.Park();

    public void Dispose() => spool.Dispose();

    private InputException Refuse(in Reading reading, string fault) =>
        new($"{source.Name}: the reading at site {UserText.Quote(reading.Site)} from {reading.Start} {fault}.");
}
