using System.Security.Cryptography;
using Twin.Counts;
using Twin.Counts.Sources;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Importing;

/// <summary>Count files, hashed, read and sorted for one state of a campaign. No lock is held meanwhile.</summary>
internal sealed class ParsedFiles(Campaign campaign) : IDisposable
{
    /// <summary>Past so many readings in all, each further file waits on disk.</summary>
    private const int MostInMemory = 1 << 20;

    private readonly List<CountOffer> offers = [];
    private readonly List<CountReport> reports = [];
    private long held;

    public IEnumerable<(CountOffer Offer, CountReport Report)> Files => offers.Zip(reports);

    /// <summary>Whether the files would be read just so for a later state.</summary>
    public bool Suit(Campaign later) => later.Scheme.Entries().ToHashSet().SetEquals(campaign.Scheme.Entries())
        && TwinJson.Same(later.Scheme.Counting.File, campaign.Scheme.Counting.File)
        && TwinJson.Same(later.ZoneRules, campaign.ZoneRules);

    public async Task AddAsync(
        FileToImport file, CountFileOptions options, IProgress<string>? progress, CancellationToken cancellation)
    {
        if (offers is [.., var previous] && (held += previous.Offered - previous.Foreign) > MostInMemory)
            previous.Park();
        var name = UserText.Printable(Path.GetFileName(file.Name));
        var source = new CountSource(SourceKind.File, name, await HashAsync(file, cancellation));
        var counts = CountFile.Open(file.Open, file.Name, options, campaign.Zone, file.ContentType);
        var offer = new CountOffer(source, campaign.Scheme);
        offers.Add(offer);
        reports.Add(counts.Report);
        foreach (var reading in counts.Readings())
        {
            offer.Add(reading);
            if (offer.Offered % 10_000 != 0)
                continue;
            cancellation.ThrowIfCancellationRequested();
            progress?.Report($"Reading {name}: {offer.Offered:N0} readings");
        }
        if (await HashAsync(file, cancellation) != source.Sha256)
            throw new InputException($"{file.Name} changed while it was being read. Import it again when it is complete.");
    }

    public void Dispose() => offers.ForEach(offer => offer.Dispose());

    private static async Task<string> HashAsync(FileToImport file, CancellationToken cancellation)
    {
        await using var bytes = file.Open();
        return Convert.ToHexStringLower(await SHA256.HashDataAsync(bytes, cancellation));
    }
}
