using NodaTime;
using Twin.Counts.Json;
using Twin.Counts.Sources;
using Twin.Counts.Tables;
using Twin.Counts.Xml;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Counts;

/// <summary>
/// A count file or feed message in any format that Twin reads. Readings stream in memory that does not grow with their number.
/// They are given as the file has them: repeats and disagreements are for the caller to settle.
/// </summary>
public sealed class CountFile
{
    private readonly ReadContext context;
    private readonly IReadingSource source;

    internal CountFile(ReadContext context, string? contentType = null)
    {
        this.context = context;
        source = Formats.Open(context, contentType);
        if (context.Options.Where is { Count: > 0 } && source is not (TableSource or WorkbookSource or MessageSource))
            Report.Warn("where_not_used", $"Conditions on rows apply to tables, not to {Report.Format}. Every reading was kept.");
        if (context.Options.SiteName is not null && source is (DatexSource or SumoSource))
            Report.Warn("site_name_not_used", $"A site name does not apply to {Report.Format}. Each site keeps its own id.");
    }

    public CountReport Report => context.Report;

    /// <summary>Works out the format and the layout, which may take a pass over the whole file.</summary>
    /// <param name="open">Gives the same bytes from their start at every call. Each stream is disposed here.</param>
    /// <param name="name">Names the file in messages, and the site of a table that has no site column.</param>
    /// <param name="defaultZone">For times without an offset. Its rules also hold where the options or the file name it.</param>
    /// <param name="contentType">A media type. Its charset is heeded; the bytes decide the format.</param>
    /// <exception cref="InputException">The file cannot be read, or leaves a doubt that an option must settle.</exception>
    public static CountFile Open(
        Func<Stream> open, string name, CountFileOptions options, DateTimeZone defaultZone, string? contentType = null) =>
        new(new ReadContext(open, name, Formats.WithCharset(options, contentType), defaultZone), contentType);

    /// <inheritdoc cref="Open(Func{Stream}, string, CountFileOptions, DateTimeZone, string?)"/>
    public static CountFile Open(string path, CountFileOptions options, DateTimeZone defaultZone) =>
        Open(() => ReadContext.OpenBytes(path), path, options, defaultZone);

    /// <summary>Reads the file anew at each enumeration.</summary>
    /// <exception cref="InputException">At any point, so store nothing for good before the end.</exception>
    public IEnumerable<Reading> Readings() => AsWritten().Select(written => written.Reading);

    internal IEnumerable<WrittenReading> AsWritten()
    {
        Report.Restart();
        foreach (var written in source.Read())
        {
            if (++Report.Readings > CountLimits.Readings)
                throw context.TooManyReadings();
            if (written.Reading.Count is null)
                Report.Missing++;
            yield return written;
        }
    }

    /// <summary>A file as it is stored, if it is within the limit for a count file.</summary>
    public static Stream OpenBytes(string path) => ReadContext.OpenBytes(path);
}
