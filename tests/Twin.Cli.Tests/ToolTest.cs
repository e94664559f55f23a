namespace Twin.Cli.Tests;

/// <summary>A test that runs the tool in a folder and on a database of its own.</summary>
public abstract class ToolTest : IAsyncLifetime
{
    protected static string SevenNode => Folders.Example("seven-node/scheme.yaml");

    protected ScratchFolder Scratch { get; } = new();

    protected TestDatabase Database { get; private set; }

    protected Tool Twin { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Database = await TestDatabase.CreateAsync();
        Twin = new Tool(Scratch.Root, Database.ConnectionString);
    }

    public async ValueTask DisposeAsync()
    {
        await Database.DisposeAsync();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }
}
