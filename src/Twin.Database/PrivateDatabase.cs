using System.ComponentModel;
using Twin.Database.Launcher;

namespace Twin.Database;

/// <param name="Version">PostgreSQL's major version; null until the database is first used.</param>
/// <param name="ProcessId">Null unless it is running.</param>
/// <param name="Url">For psql and pg_dump, without a password; null unless it is running.</param>
public sealed record PrivateDatabaseStatus(
    bool Running, string Folder, string Log, int? Version, long Bytes, int? ProcessId, string? Url);

/// <summary>The PostgreSQL that Twin runs for one home folder. It outlives the command that starts it.</summary>
public sealed class PrivateDatabase
{
    private readonly ServerFolder folder;
    private readonly BinaryLocator binaries;

    public PrivateDatabase(string home) : this(home, BinaryLocator.OnThisMachine(home))
    {
    }

    internal PrivateDatabase(string home, BinaryLocator binaries)
    {
        folder = new ServerFolder(home);
        this.binaries = binaries;
    }

    /// <summary>Creates and starts the database as far as needed. If it runs, this takes no lock and starts no process.</summary>
    /// <returns>An Npgsql connection string.</returns>
    public Task<string> StartAsync(IProgress<string>? progress, CancellationToken cancellation) => Explained(async () =>
    {
        if (!ServerState.Of(folder).IsReady)
        {
            using var held = await folder.LockAsync(progress, cancellation);
            await new ServerControl(folder, binaries, progress, cancellation).StartAsync();
        }
        return ServerAddress.ConnectionString(folder);
    });

    /// <summary>Ends its connections and shuts it down cleanly.</summary>
    /// <returns>Whether it was running.</returns>
    public Task<bool> StopAsync(CancellationToken cancellation) => Explained(async () =>
    {
        if (!folder.Exists)
            return false;
        using var held = await folder.LockAsync(null, cancellation);
        return await new ServerControl(folder, binaries, null, cancellation).StopAsync();
    });

    /// <summary>Looks, and starts nothing.</summary>
    public Task<PrivateDatabaseStatus> StatusAsync() => Explained(() =>
    {
        var state = folder.Exists ? ServerState.Of(folder) : default;
        return Task.FromResult(new PrivateDatabaseStatus(
            state.IsAlive, folder.Root, folder.Log, folder.Version, folder.Bytes,
            state.IsAlive ? state.ProcessId : null, state.IsAlive ? ServerAddress.Url(folder) : null));
    });

    private async Task<T> Explained<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or Win32Exception)
        {
            throw new UnavailableException(
                $"Cannot use the private database in {folder.Root}: {failure.Message.TrimEnd('.')}. Set {TwinHome.Variable} to a "
                + $"folder of your own on a disk with free space, or {DatabaseLocator.Variable} to another PostgreSQL.",
                failure);
        }
    }
}
