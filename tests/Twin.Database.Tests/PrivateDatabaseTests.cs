using System.Diagnostics;
using System.Runtime.Versioning;
using Twin.Database.Launcher;

namespace Twin.Database.Tests;

public sealed class PrivateDatabaseTests
{
    private const string Store = "create table marks as select 42 as n";
    private const string Recall = "select n from marks";

    [Fact]
    public async Task Looking_and_stopping_create_nothing()
    {
        await using var home = new ScratchHome();

        Assert.False((await home.Database.StatusAsync()).Running);
        Assert.False(await home.StopAsync());
        Assert.False(Directory.Exists(home.Root));
    }

    [Fact]
    public async Task Data_outlives_a_stop_in_a_home_with_a_long_and_awkward_path()
    {
        await using var home = new ScratchHome($"Süd's $HOME; a, b=c {new string('x', 110)}");
        await home.QueryAsync(Store);

        Assert.True(await home.StopAsync());
        Assert.False((await home.Database.StatusAsync()).Running);
        Assert.Equal(42, await home.QueryAsync(Recall));
    }

    [Fact]
    public async Task Racing_starts_share_one_server_and_later_ones_need_no_programs()
    {
        await using var home = new ScratchHome();

        var starts = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Task.Run(() => home.QueryAsync("select pg_postmaster_start_time()"))));

        Assert.Single(starts.Distinct());
        var withoutPrograms = new PrivateDatabase(home.Root, new BinaryLocator(() => [], () => null));
        Assert.Equal(await home.StartAsync(), await withoutPrograms.StartAsync(null, TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task It_recovers_from_a_crash_even_if_another_process_has_taken_its_number()
    {
        await using var home = new ScratchHome();
        await home.QueryAsync(Store);
        await CrashAsync(home);
        Assert.Equal(42, await home.QueryAsync(Recall));

        await CrashAsync(home);
        var lines = File.ReadAllLines(home.PathOf("data/postmaster.pid"));
        File.WriteAllLines(home.PathOf("data/postmaster.pid"), [$"{Environment.ProcessId}", .. lines[1..]]);
        Assert.False(await home.StopAsync());
        Assert.Equal(42, await home.QueryAsync(Recall));

        // A power cut can leave the file empty.
        await CrashAsync(home);
        File.WriteAllText(home.PathOf("data/postmaster.pid"), "");
        Assert.Equal(42, await home.QueryAsync(Recall));
    }

    [Fact]
    public async Task A_creation_that_was_interrupted_is_done_again()
    {
        await using var home = new ScratchHome();
        using var interruption = new CancellationTokenSource();
        var starting = home.Database.StartAsync(null, interruption.Token);
        var server = home.PathOf("");
        while (!starting.IsCompleted && !(Directory.Exists(server) && Directory.GetDirectories(server).Length > 0))
            await Task.Delay(10, TestContext.Current.CancellationToken);

        await interruption.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => starting);
        Assert.Equal(1, await home.QueryAsync("select 1"));
    }

    [Fact]
    public async Task A_plain_copy_of_a_stopped_home_is_a_backup()
    {
        await using var home = new ScratchHome();
        await using var restored = new ScratchHome();
        await home.QueryAsync(Store);
        await home.StopAsync();

        foreach (var entry in new DirectoryInfo(home.Root).EnumerateFileSystemInfos("*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(restored.Root, Path.GetRelativePath(home.Root, entry.FullName));
            Directory.CreateDirectory(entry is FileInfo ? Path.GetDirectoryName(copy)! : copy);
            (entry as FileInfo)?.CopyTo(copy);
        }

        Assert.Equal(42, await restored.QueryAsync(Recall));
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public async Task Only_a_socket_in_a_closed_folder_reaches_it_and_a_deleted_socket_comes_back()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows uses a port and a password.");
        await using var home = new ScratchHome();

        Assert.Equal("", await home.QueryAsync("show listen_addresses"));
        Assert.Equal(ServerFolder.OwnerOnly, File.GetUnixFileMode(Path.Combine(home.Root, "database")));
        Assert.Equal(ServerFolder.OwnerOnly, File.GetUnixFileMode(Path.GetDirectoryName(home.Root)!));

        File.Delete(home.PathOf(ServerAddress.SocketName));
        Assert.Equal(1, await home.QueryAsync("select 1"));
    }

    [Fact]
    public async Task A_server_that_cannot_start_says_why_and_keeps_its_data()
    {
        await using var home = new ScratchHome();
        await home.QueryAsync(Store);
        await home.StopAsync();
        var settings = File.ReadAllText(home.PathOf("data/postgresql.conf"));

        File.WriteAllText(home.PathOf("data/postgresql.conf"), settings + "shared_buffers = lots\n");
        var failure = await Assert.ThrowsAsync<UnavailableException>(home.StartAsync);

        Assert.Contains("postgresql.conf\" contains errors", failure.Message);
        Assert.Contains(home.PathOf("server.log"), failure.Message);
        File.WriteAllText(home.PathOf("data/postgresql.conf"), settings);
        Assert.Equal(42, await home.QueryAsync(Recall));
    }

    [Fact]
    public async Task A_home_that_is_a_file_is_refused()
    {
        await using var home = new ScratchHome();
        File.WriteAllText(home.Root, "");

        Assert.Contains("Set TWIN_HOME to a folder", (await Assert.ThrowsAsync<UnavailableException>(home.StartAsync)).Message);
    }

    [Fact]
    public void The_home_is_a_full_path_whatever_the_setting()
    {
        Assert.Equal(Path.Combine(Environment.CurrentDirectory, "a b"), TwinHome.Resolve("a b/"));
        var profile = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        Assert.Equal(Path.Combine(profile, "t"), TwinHome.Resolve("~/t"));
        Assert.Equal("twin", Path.GetFileName(TwinHome.Resolve("")));
    }

    private static async Task CrashAsync(ScratchHome home)
    {
        using var server = Process.GetProcessById(await home.ProcessIdAsync());
        server.Kill();
        while ((await home.Database.StatusAsync()).Running)
            await Task.Delay(10, TestContext.Current.CancellationToken);
    }
}
