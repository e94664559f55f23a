using System.Reflection;
using NodaTime;
using Twin.Audit.Signing;
using Twin.Database;
using Twin.Files;
using Twin.Pricing.Zones;

namespace Twin.Application;

/// <summary>What the application needs from its host.</summary>
/// <param name="ConnectionString">Asked once, by the first request that needs the database.</param>
public sealed record TwinOptions(Func<CancellationToken, Task<string>> ConnectionString)
{
    public const string ZoneDataSetting = "TWIN_ZONE_DATA";

    private const int MostZoneBytes = 16 << 20;

    public IClock Clock { get; init; } = SystemClock.Instance;

    /// <summary>By default, the key that the settings name, or else the one in Twin's home.</summary>
    public KeyStore Keys
    {
        get => field ??= new KeyStore(TwinHome.Resolve(), Environment.GetEnvironmentVariable(KeyStore.Setting));
        init;
    }

    /// <summary>
    /// What new campaigns record, and running ones are compared with. By default, the file that the setting names.
    /// </summary>
    public ZoneData Zones
    {
        get => field ??= Environment.GetEnvironmentVariable(ZoneDataSetting) is { Length: > 0 } path
            ? ReadZones(path)
            : ZoneData.Shipped;
        init;
    }

    /// <summary>How the tool words a remedy, for the places that show a command line in every outlet, such as a report.</summary>
    public AdviceWording CommandLine { get; init; } = AdviceWording.Plain;

    /// <summary>
    /// How long a writer waits for another that holds its campaign. A server's callers retry, so it waits far less.
    /// </summary>
    public TimeSpan LockWait { get; init; } = TimeSpan.FromMinutes(30);

    /// <summary>
    /// How long a writer may stand still while it holds a campaign, as a suspended one does, before it is ended.
    /// </summary>
    public TimeSpan IdleLimit { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>How long a command waits for the twin's forecast, once its decision is stored.</summary>
    public TimeSpan ForecastTime { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>Stamped on every event.</summary>
    public string Software { get; init; } =
        (Assembly.GetEntryAssembly() ?? typeof(TwinOptions).Assembly).GetCustomAttribute<AssemblyInformationalVersionAttribute>()
            ?.InformationalVersion ?? "unknown";

    private static ZoneData ReadZones(string path)
    {
        using var file = InputFile.Open(path, $"the zone data that {ZoneDataSetting} names", MostZoneBytes);
        return ZoneData.Read(file, $"{path}, which {ZoneDataSetting} names,");
    }
}
