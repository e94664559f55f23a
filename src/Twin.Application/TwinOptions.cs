using System.Reflection;
using NodaTime;
using Twin.Audit.Signing;
using Twin.Database;

namespace Twin.Application;

/// <summary>What the application needs from its host.</summary>
/// <param name="ConnectionString">Asked once, by the first request that needs the database.</param>
internal sealed record TwinOptions(Func<CancellationToken, Task<string>> ConnectionString)
{
    public IClock Clock { get; init; } = SystemClock.Instance;

    /// <summary>By default, the key that the settings name, or else the one in Twin's home.</summary>
    public KeyStore Keys
    {
        get => field ??= new KeyStore(TwinHome.Resolve(), Environment.GetEnvironmentVariable(KeyStore.Setting));
        init;
    }

    /// <summary>How long a command waits for the twin's forecast, once its decision is stored.</summary>
    public TimeSpan ForecastTime { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>Stamped on every event.</summary>
    public string Software { get; init; } =
        (Assembly.GetEntryAssembly() ?? typeof(TwinOptions).Assembly).GetCustomAttribute<AssemblyInformationalVersionAttribute>()
            ?.InformationalVersion ?? "unknown";
}
