using System.Runtime.Loader;
using Twin.Pricing.Zones;

namespace Twin.Application.Tests.Versions;

internal static class OldZones
{
    /// <summary>A real release of 2025, in which Vancouver's clocks go back on 1 November 2026.</summary>
    public static ZoneData Data { get; } = ZoneData.Read(
        new AssemblyLoadContext(null).LoadFromStream(typeof(OldZones).Assembly.GetManifestResourceStream("old-nodatime"))
            .GetManifestResourceStream("NodaTime.TimeZones.Tzdb.nzd"),
        "the old zone data");
}
