namespace Twin.Database.Tests;

/// <summary>A home inside a folder that only this user may enter. Its server is stopped afterwards.</summary>
internal sealed class ScratchHome : IAsyncDisposable
{
    private readonly ScratchFolder parent = new();

    public ScratchHome(string name = "home")
    {
        Root = parent.PathOf(name);
        Database = new PrivateDatabase(Root);
    }

    public string Root { get; }

    public PrivateDatabase Database { get; }

    public string PathOf(string nameInServerFolder) => Path.Combine(Root, "database", "server", nameInServerFolder);

    public Task<string> StartAsync() => Database.StartAsync(null, TestContext.Current.CancellationToken);

    public Task<bool> StopAsync() => Database.StopAsync(CancellationToken.None);

    /// <summary>Starts the database if need be, as every command does.</summary>
    public async Task<object?> QueryAsync(string sql) => await Sql.RunAsync(await StartAsync(), sql);

    public async Task<int> ProcessIdAsync() => (await Database.StatusAsync()).ProcessId!.Value;

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        parent.Dispose();
    }
}
