using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using NodaTime;
using NodaTime.TimeZones;
using NodaTime.Utility;

namespace Twin.Pricing.Zones;

/// <summary>One release of the tz database.</summary>
public sealed class ZoneData
{
    private static readonly Lazy<ZoneData> LazyPinned = new(ReadPinned);
    private static readonly Lazy<ZoneData> LazyShipped = new(() => new(TzdbDateTimeZoneSource.Default));

    private readonly DateTimeZoneCache zones;

    private ZoneData(TzdbDateTimeZoneSource source) => (zones, Release) = (new DateTimeZoneCache(source), source.TzdbVersion);

    /// <summary>Release 2026f, for campaigns of method version 1, which recorded no zone rules.</summary>
    public static ZoneData Pinned => LazyPinned.Value;

    /// <summary>Whatever the referenced NodaTime holds. No decision reads it.</summary>
    public static ZoneData Shipped => LazyShipped.Value;

    /// <summary>Such as <c>2026f</c>.</summary>
    public string Release { get; }

    /// <exception cref="InputException">This release has no such zone.</exception>
    public DateTimeZone this[string id] => zones.GetZoneOrNull(id)
        ?? throw new InputException($"Release {Release} of the tz database has no zone {UserText.Quote(id)}.");

    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">It is no compiled tz database of NodaTime's.</exception>
    public static ZoneData Read(Stream nzd, string name)
    {
        try
        {
            var source = TzdbDateTimeZoneSource.FromStream(nzd);
            source.Validate();
            return new ZoneData(source);
        }
        catch (Exception fault) when (fault is InvalidNodaDataException or ArgumentException or IOException)
        {
            throw new InputException($"{name} is no tz database in NodaTime's .nzd format, or was cut short.", fault);
        }
    }

    public bool Has(string id) => zones.GetZoneOrNull(id) is not null;

    public ZoneRules RulesOf(string id) => ZoneRules.Of(this[id], Release);

    /// <summary>The project embeds one release of NodaTime as data. The database is a resource of it, after its length.</summary>
    private static ZoneData ReadPinned()
    {
        using var assembly = new PEReader(typeof(ZoneData).Assembly.GetManifestResourceStream("tz-2026f")!);
        var metadata = assembly.GetMetadataReader();
        var resource = metadata.ManifestResources.Select(metadata.GetManifestResource)
            .Single(each => metadata.StringComparer.Equals(each.Name, "NodaTime.TimeZones.Tzdb.nzd"));
        var address = assembly.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress + (int)resource.Offset;
        var bytes = assembly.GetSectionData(address).GetReader();
        return new ZoneData(TzdbDateTimeZoneSource.FromStream(new MemoryStream(bytes.ReadBytes(bytes.ReadInt32()))));
    }
}
