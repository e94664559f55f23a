using System.IO.Compression;
using NodaTime;
using Twin.Counts.Times;
using Twin.Files;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Counts.Sources;

/// <summary>
/// What every format's reader needs: the bytes, the options, the report, and the checks that each reading passes.
/// </summary>
internal sealed class ReadContext
{
    private static readonly long Earliest = Instant.FromUtc(CountLimits.FirstYear - 1, 12, 1, 0, 0).ToUnixTimeSeconds();
    private static readonly long Latest = Instant.FromUtc(CountLimits.LastYear + 1, 2, 1, 0, 0).ToUnixTimeSeconds();

    private readonly Func<Stream> open;
    private readonly DateTimeZone defaultZone;
    private readonly HashSet<string> names = new(StringComparer.Ordinal);
    private bool? isGzipped;

    public ReadContext(Func<Stream> open, string name, CountFileOptions options, DateTimeZone defaultZone)
    {
        (this.open, this.defaultZone, Name, Options) = (open, defaultZone, name, options);
        if (options is { DayFirst: true, MonthFirst: true })
        {
            throw new InputException(new Notice(
                "conflicting_date_order", "Dates cannot have both the day first and the month first. Choose one.",
                CountRemedies.DateOrders));
        }
        Zone = options.TimeZone is null ? defaultZone : ZoneNamed(options.TimeZone);
        Interval = options.Interval is null ? null : Lengths.Parse(options.Interval);
        Start = options.Start is null ? null : ParseStart(options.Start);
    }

    public string Name { get; }

    public CountFileOptions Options { get; }

    public DateTimeZone Zone { get; }

    /// <summary>The option's value, in seconds.</summary>
    public int? Interval { get; }

    public Timestamp? Start { get; }

    /// <summary>The readings will only be shown, so a simulation may be given any date.</summary>
    public bool IsPreview { get; init; }

    public CountReport Report { get; } = new();

    /// <summary>The file's name without its folder and endings.</summary>
    public string Stem =>
        Path.GetFileNameWithoutExtension(Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Name[..^3] : Name);

    public static Stream OpenBytes(string path) => InputFile.Open(path, "a count file", CountLimits.FileBytes);

    /// <summary>The bytes, unpacked if they are gzipped.</summary>
    public Stream Open() => (isGzipped ??= CheckGzip()) ? new GZipStream(open(), CompressionMode.Decompress) : open();

    public TextInput OpenText() => new(Open(), Name, Options.Encoding);

    public InputException Fault(string cause, Exception? inner = null) => new($"{Name}: {cause}", inner);

    public InputException Fault(string place, string cause, Exception? inner = null) => new($"{Name}, {place}: {cause}", inner);

    public InputException Fault(Notice cause) => new(cause.After($"{Name}: "));

    public InputException Fault(string place, Notice cause) => new(cause.After($"{Name}, {place}: "));

    /// <summary>The default zone stands for its own name, because its rules may differ from those that NodaTime ships.</summary>
    public DateTimeZone? FindZone(string id) => id.Equals(defaultZone.Id, StringComparison.OrdinalIgnoreCase)
        ? defaultZone
        : DateTimeZoneProviders.Tzdb.GetZoneOrNull(id);

    public void NoteEncoding(TextInput text)
    {
        if (text.GuessedCodePage && Options.Encoding is null)
        {
            Report.Warn("encoding_guessed", "The file is not UTF-8, and was read as Windows-1252.",
                Remedy.Give("If names look wrong", Parameter.Encoding));
        }
    }

    /// <param name="reason">A clause, such as "as the header says".</param>
    public void AssumeStamps(bool markEnds, string? reason = null) => Report.Assume(
        "stamp_position",
        $"Stamps mark the {(markEnds ? "end" : "start")} of each interval{(reason is null ? "" : $", {reason}")}.",
        Parameter.Stamps.OneOf(Enum.GetValues<StampPosition>().Select(position => position.Word())));

    /// <summary>The one copy of a site's or class's name, with no-break spaces as the spaces that they look like.</summary>
    public string Intern(ReadOnlySpan<char> name, IPlace at)
    {
        if (names.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var known))
            return known;
        if (name.Contains('\u00a0'))
            return Intern(name.ToString().Replace('\u00a0', ' '), at);
        if (name.Length > CountLimits.NameLength || name.Contains('\0'))
        {
            throw Fault(at.Place, $"{UserText.Quote(name)} cannot name a site or a class. "
                + $"A name has at most {CountLimits.NameLength} characters, and no NUL.");
        }
        if (names.Count >= 2 * CountLimits.Series)
            throw TooManySeries(at);
        names.Add(known = name.ToString());
        return known;
    }

    public InputException TooManyReadings() =>
        Fault($"it holds more than {CountLimits.Readings:N0} readings, the limit for one file. Split it.");

    public InputException TooManySeries(IPlace at) => Fault(at.Place, new Notice(
        "too_many_sites", $"the file is past the limit of {CountLimits.Series:N0} sites and classes. Split it.",
        Remedy.Give("If the wrong column was taken for the sites", Parameter.Site)));

    /// <summary>A checked reading between two Unix times. A negative count is missing.</summary>
    public Reading Reading(string site, string vehicleClass, long start, long end, double? count, IPlace at)
    {
        if (end <= start)
            throw Fault(at.Place, "the interval does not end after it starts. Correct its times.");
        if (end - start > Lengths.Longest)
            throw Fault(at.Place, $"a total over {Lengths.Describe(end - start)} {Lengths.TooCoarse}");
        if (start < Earliest || end > Latest)
            throw Fault(
                at.Place, $"the time is outside the years {CountLimits.FirstYear} to {CountLimits.LastYear}. Correct it.");
        if (count > CountLimits.Vehicles)
            throw Fault(at.Place, $"{count:G6} is too many vehicles for one reading. Correct it, or leave it blank.");
        var vehicles = count >= 0 ? Math.Abs(count.Value) : (double?)null;
        return new Reading(site, vehicleClass, Instant.FromUnixTimeSeconds(start), Instant.FromUnixTimeSeconds(end), vehicles);
    }

    private bool CheckGzip()
    {
        using (var bytes = open())
        {
            if (!Gzip.IsPacked([(byte)bytes.ReadByte(), (byte)bytes.ReadByte()]))
                return false;
        }
        using var packed = open();
        var most = packed.CanSeek ? CountLimits.GzipRatio * packed.Length : CountLimits.FileBytes;
        Gzip.Check(packed, Math.Clamp(most, CountLimits.SmallUnzippedBytes, CountLimits.FileBytes), Name);
        return true;
    }

    private static Timestamp ParseStart(string text)
    {
        if (TimestampParser.TryParse(text, out var start) && start is { HasDate: true, Unordered: false }
            && start.Local(DateOrder.Unknown) is not null)
        {
            return start;
        }
        throw new InputException(new Notice("bad_start", $"The start {UserText.Quote(text)} is not a date.",
            Remedy.Give("Write it like 2027-01-04 or 2027-01-04T07:00", Parameter.Start)));
    }

    private DateTimeZone ZoneNamed(string id)
    {
        var ids = DateTimeZoneProviders.Tzdb.Ids;
        return FindZone(ids.FirstOrDefault(known => known.Equals(id, StringComparison.OrdinalIgnoreCase)) ?? id)
            ?? throw new InputException(new Notice(
                "unknown_time_zone", $"{UserText.Quote(id)} is not a time zone.{Spelling.Hint(id, ids)}",
                Remedy.Give("Use an IANA name such as Europe/Paris",
                    new RemedyArgument(Parameter.TimeZone, Spelling.Nearest(id, ids)))));
    }
}

/// <summary>A reader that can say where it is. The text is only made when a message needs it.</summary>
internal interface IPlace
{
    string Place { get; }
}
