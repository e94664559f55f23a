using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Collecting;

/// <summary>The readings of one band-day, by site and class. Classes that differ only in letter case are one.</summary>
internal sealed class SiteReadings
{
    private readonly Dictionary<string, List<(string Class, int First, int End)>> ranges = [];
    private readonly IReadOnlyList<StoredReading> readings;
    private readonly BandDay day;

    public SiteReadings(ICountedCampaign campaign, IReadingArchive archive, BandDay day)
    {
        this.day = day;
        readings = day.Seconds == 0 ? [] : campaign.ReadingsIn(day.Interval, archive);
        for (int first = 0, next; first < readings.Count; first = next)
        {
            var (site, name) = (readings[first].Reading.Site, readings[first].Reading.Class);
            next = first + 1;
            while (next < readings.Count && readings[next].Reading is var reading
                && reading.Class == name && reading.Site == site)
                next++;
            if (!ranges.TryGetValue(site, out var classes))
                ranges[site] = classes = [];
            classes.Add((name, first, next));
        }
    }

    public bool Has(string site) => ranges.ContainsKey(site);

    public IEnumerable<string> Classes(string site) => ranges.GetValueOrDefault(site)?.Select(range => range.Class) ?? [];

    /// <summary>In order of start and end.</summary>
    public List<Piece> Pieces(string site, string name)
    {
        var pieces = new List<Piece>();
        var spellings = 0;
        foreach (var (spelling, first, end) in ranges.GetValueOrDefault(site) ?? [])
        {
            if (!spelling.Equals(name, StringComparison.OrdinalIgnoreCase))
                continue;
            spellings++;
            pieces.EnsureCapacity(end - first);
            for (var at = first; at < end; at++)
            {
                var stored = readings[at];
                pieces.Add(new Piece(day.Place(stored.Reading), stored.Reading.Count, stored.Kind, stored.Event));
            }
        }
        return spellings > 1 ? [.. pieces.OrderBy(piece => (piece.Time.Start, piece.Time.End))] : pieces;
    }
}
