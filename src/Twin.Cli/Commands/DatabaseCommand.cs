using System.CommandLine;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Database;
using Twin.Files;

namespace Twin.Cli.Commands;

internal sealed class DatabaseCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Operate;

    public Command Create()
    {
        var status = new Command("status", "Say where the data is, whether it runs, and how to back it up and restore it.");
        status.SetAction((parsed, cancellation) => ShowAsync(parsed.WantsJson(), cancellation));

        var start = new Command("start", "Start the private PostgreSQL, for psql or pg_dump. Other commands do so as needed.");
        start.SetAction(async (parsed, cancellation) =>
        {
            await DatabaseLocator.ConnectionStringAsync(Terminal.Progress, cancellation);
            await ShowAsync(parsed.WantsJson(), cancellation);
        });

        var stop = new Command("stop", "Stop the private PostgreSQL. Its data stays, and the next command starts it again.");
        stop.SetAction((parsed, cancellation) => StopAsync(parsed.WantsJson(), cancellation));

        return new Command("database", "Look at, start or stop the private PostgreSQL.") { status, start, stop };
    }

    private static async Task StopAsync(bool asJson, CancellationToken cancellation)
    {
        var stopped = await new PrivateDatabase(TwinHome.Resolve()).StopAsync(cancellation);
        if (asJson)
            Terminal.Json(new { Running = false, Stopped = stopped });
        else
            Terminal.Line(stopped ? "Stopped the private database. Its data is kept." : "The private database is not running.");
    }

    private static async Task ShowAsync(bool asJson, CancellationToken cancellation)
    {
        if (DatabaseLocator.ConfiguredServer is { } server)
        {
            await ShowConfiguredAsync(server, asJson, cancellation);
            return;
        }

        var home = TwinHome.Resolve();
        var status = await new PrivateDatabase(home).StatusAsync();
        if (asJson)
        {
            Terminal.Json(new
            {
                Private = true,
                status.Running,
                status.Version,
                Home = home,
                status.Folder,
                status.Log,
                status.Bytes,
                status.ProcessId,
                status.Url,
            });
        }
        else if (status.Version is null)
        {
            Terminal.Line($"The private database is not running. The first command that needs it creates it in {status.Folder}.");
        }
        else
        {
            Describe(status, home);
        }
    }

    private static void Describe(PrivateDatabaseStatus status, string home)
    {
        Terminal.Line(status.Running
            ? $"The private database is running (PostgreSQL {status.Version}, process {status.ProcessId})."
            : $"The private database is stopped (PostgreSQL {status.Version}). The next command that needs it starts it.");
        Terminal.Line($"  Data     {status.Folder} ({InputFile.Size(status.Bytes)})");
        Terminal.Line($"  Log      {status.Log}");
        if (status.Url is { } url)
        {
            Terminal.Line($"  Connect  psql {ShellWord.Of(url)}");
            Terminal.Line("  Stop     twin database stop");
        }
        Terminal.Line($"  Back up  twin database stop && tar -czf twin-backup.tar.gz -C {ShellWord.Of(home)} .");
        Terminal.Line("           The backup holds the signing key: keep it private.");
        Terminal.Line($"  Restore  unpack it into an empty folder, and set {TwinHome.Variable} to that folder");
    }

    private static async Task ShowConfiguredAsync(string server, bool asJson, CancellationToken cancellation)
    {
        var version = await DatabaseLocator.ServerVersionAsync(cancellation);
        if (asJson)
        {
            Terminal.Json(new { Private = false, Running = true, Version = version, Server = server });
            return;
        }
        Terminal.Line($"{DatabaseLocator.Variable} names {server}. It is running (PostgreSQL {version}).");
        Terminal.Line($"Back it up with pg_dump, and keep a private copy of {TwinHome.Resolve()}, which holds the signing key.");
    }
}
