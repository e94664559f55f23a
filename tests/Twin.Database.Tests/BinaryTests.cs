using Twin.Database.Launcher;

namespace Twin.Database.Tests;

public sealed class BinaryTests
{
    // The fourth argument is the prefix.
    private const string Installs = """mkdir -p "$4/bin" && cd "$4/bin" && touch initdb pg_ctl postgres""";

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Without_programs_or_a_conda_client_the_message_gives_the_install_command()
    {
        await using var home = new ScratchHome();
        var search = new BinaryLocator(() => [], () => new BinaryDownload(home.PathOf("cache"), client: null));

        var failure = await Assert.ThrowsAsync<UnavailableException>(
            () => new PrivateDatabase(home.Root, search).StartAsync(null, Cancellation));

        Assert.Matches("(?i)micromamba.* none is installed.\nInstall it with: .*postgresql", failure.Message);
    }

    [Fact]
    public async Task Data_is_never_opened_by_another_major_version()
    {
        await using var home = new ScratchHome();
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(home.PathOf("data"));
        File.WriteAllText(home.PathOf("data/PG_VERSION"), "99\n");
        var download = Download(folder, """echo "error: there is no $8"; exit 1""");
        var search = new BinaryLocator(BinaryLocator.InstalledFolders, () => download);

        var failure = await Assert.ThrowsAsync<UnavailableException>(
            () => new PrivateDatabase(home.Root, search).StartAsync(null, Cancellation));

        Assert.Contains("made by PostgreSQL 99, which is not installed", failure.Message);
        Assert.Contains("there is no postgresql=99", failure.Message);
    }

    [Theory]
    [InlineData($"{Installs}; echo Solving; echo 'error: no route' >&2; exit 7", "exited with 7 (error: no route)")]
    [InlineData("echo Done", "installed no initdb")]
    public async Task A_failed_download_says_why_and_leaves_nothing(string script, string cause)
    {
        using var folder = new ScratchFolder();
        var download = Download(folder, script);

        var failure = await Assert.ThrowsAsync<IOException>(() => download.GetAsync(18, null, Cancellation));

        Assert.Contains(cause, failure.Message);
        Assert.Empty(Directory.GetFileSystemEntries(folder.PathOf("cache")));
    }

    [Fact]
    public async Task Each_major_version_is_downloaded_once()
    {
        using var folder = new ScratchFolder();
        var withoutClient = new BinaryDownload(folder.PathOf("cache"), client: null);

        var binaries = await Download(folder, Installs).GetAsync(15, null, Cancellation);

        Assert.Equal(binaries, await withoutClient.GetAsync(15, null, Cancellation));
        await Assert.ThrowsAsync<IOException>(() => withoutClient.GetAsync(18, null, Cancellation));
    }

    [Fact]
    public async Task An_unfinished_download_is_never_used_and_is_removed_once_old()
    {
        using var folder = new ScratchFolder();
        var (old, running) = (folder.PathOf("cache/postgresql-18-old"), folder.PathOf("cache/postgresql-18-running"));
        foreach (var program in new[] { "initdb", "pg_ctl", "postgres" })
            folder.Write($"cache/postgresql-18-running/programs/bin/{program}", "");
        Directory.CreateDirectory(old).LastWriteTimeUtc = DateTime.UtcNow.AddDays(-1);

        var binaries = await Download(folder, Installs).GetAsync(18, null, Cancellation);

        Assert.DoesNotContain(running, binaries.Folder);
        Assert.True(Directory.Exists(running));
        Assert.False(Directory.Exists(old));
    }

    [Fact]
    public async Task A_database_runs_on_the_programs_from_conda_forge()
    {
        var client = CondaClient.Find();
        Assert.SkipWhen(client is null, "Needs micromamba, mamba or conda.");
        string[] question = ["search", "--override-channels", "--channel", "conda-forge", $"postgresql={BinaryDownload.Version}"];
        var answer = await ChildProcess.RunAsync(new(client.Program, question), Cancellation);
        Assert.SkipUnless(answer.Succeeded && answer.Output.Contains("postgresql"), "conda-forge does not answer.");

        // Not in a scratch folder, which the server's account may not enter.
        var cache = Path.Combine(Path.GetTempPath(), $"twin programs {Guid.NewGuid():N}");
        await using var home = new ScratchHome();
        var database = new PrivateDatabase(home.Root, new BinaryLocator(() => [], () => new BinaryDownload(cache, client)));
        try
        {
            var address = await database.StartAsync(null, Cancellation);

            Assert.StartsWith($"{BinaryDownload.Version}.", (string)(await Sql.RunAsync(address, "show server_version"))!);
            Assert.Equal("01:00:00", await Sql.RunAsync(
                address, "select ('2026-07-01T00:00Z'::timestamptz at time zone 'Europe/London')::time::text"));
        }
        finally
        {
            await database.StopAsync(CancellationToken.None);
            Directory.Delete(cache, recursive: true);
        }
    }

    private static BinaryDownload Download(ScratchFolder folder, string clientScript)
    {
        folder.Write("client", $"#!/bin/sh\n{clientScript}\n");
        if (OperatingSystem.IsWindows())
            Assert.Skip("Needs a shell.");
        else
            File.SetUnixFileMode(folder.PathOf("client"), ServerFolder.OwnerOnly);
        return new BinaryDownload(folder.PathOf("cache"), new CondaClient(folder.PathOf("client")));
    }
}
