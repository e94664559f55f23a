using System.Runtime.InteropServices;
using Twin.Application.Importing;
using Twin.Counts;
using Twin.Counts.Sources;
using Twin.Files;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Feeds;

/// <summary>
/// Who sends a message, and how it is to be read. It is kept with an unread message, so that a retry reads it alike.
/// </summary>
/// <param name="Feed">The source's name in the events.</param>
/// <param name="MostBytes">Of a message, after decompression.</param>
public sealed record MessageOrigin(SourceKind Kind, string Feed, Actor Actor, int MostBytes)
{
    /// <summary>In place of the scheme's <c>counting.file</c>.</summary>
    public CountFileOptions? Options { get; init; }

    /// <summary>Of an uploaded file. In place of the feed's name, it names the site of a table that has no site column.</summary>
    public string? FileName { get; init; }

    /// <summary>The path of a DATEX II site table, which only a server's own settings may give.</summary>
    public string? SiteTable { get; init; }

    /// <summary>A machine that will not mend and resend, so what cannot be read is kept. False for a person's upload.</summary>
    public bool IsFeed { get; init; } = true;

    /// <summary>How long it may bring no new reading before it counts as silent; null for ever.</summary>
    public double? SilentAfterMinutes { get; init; }
}

/// <param name="Body">In any format of a count file, with or without gzip.</param>
public sealed record CountMessage(MessageOrigin Origin, ReadOnlyMemory<byte> Body, string? ContentType = null)
{
    /// <exception cref="InputException">It cannot be read.</exception>
    internal CountReport ReadInto(CountOffer offer, Campaign campaign)
    {
        if (Body.Length > Origin.MostBytes)
            throw new InputException(
                $"{Origin.Feed}: the message is larger than the limit of {InputFile.Size(Origin.MostBytes)}.");
        var content = Gzip.IsPacked(Body.Span) ? Gzip.Unpack(Body.Span, Origin.MostBytes, Origin.Feed) : Body;
        var bytes = MemoryMarshal.TryGetArray(content, out var held) ? held : content.ToArray();

        var options = (Origin.Options ?? campaign.Scheme.Counting.File) with { SiteTable = Origin.SiteTable };
        var counts = CountFile.Open(
            () => new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false),
            Origin.FileName ?? Origin.Feed, options, campaign.Zone, ContentType);
        foreach (var reading in counts.Readings())
            offer.Add(reading);
        return counts.Report is { Readings: 0, SetAside: [var first, ..] }
            ? throw new InputException($"{Origin.Feed}, {first.Place}: {first.Reason}")
            : counts.Report;
    }
}

/// <summary>What became of one message: it has a receipt or a fault.</summary>
/// <param name="Unread">The number under which a feed's message with a fault is kept.</param>
public sealed record MessageOutcome(CountReceipt? Receipt, Exception? Fault = null, long? Unread = null);
