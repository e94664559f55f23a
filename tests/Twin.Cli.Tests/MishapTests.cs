using System.Diagnostics;
using Twin.Cli.Output;

namespace Twin.Cli.Tests;

/// <summary>What goes wrong around the tool: the machine's settings, its disk, and the user's patience.</summary>
public sealed class MishapTests : ToolTest
{
    private const string FullDisk = "/dev/full";

    [Theory]
    [InlineData("de_DE.UTF-8", "Pacific/Kiritimati")]
    [InlineData("tr_TR.UTF-8", "Pacific/Pago_Pago")]
    public async Task A_campaign_is_the_same_in_any_locale_and_time_zone(string locale, string zone)
    {
        (Twin.Environment["LC_ALL"], Twin.Environment["LANG"], Twin.Environment["TZ"]) = (locale, locale, zone);
        Scratch.Write("city.yaml", """
            name: ISTANBUL
            time_zone: Europe/Istanbul
            cordons: [{name: centre, entries: [IRMAK], threshold: 1000.5}]
            method: {name: FIT, first_toll: 1.25}
            counting: {hours: 07:00-08:00, days: [FRI]}
            """);
        Scratch.Write("counts.csv", "SITE,TIME,VEHICLES\nIRMAK,2025-05-16 07:00,600.25\nIRMAK,2025-05-16 07:30,634.25\n");
        await Twin.DoAsync("open", "city.yaml");
        await Twin.DoAsync("levy", "ISTANBUL", "--from", "2025-05-16");
        await Twin.DoAsync("import", "ISTANBUL", "counts.csv");

        var closed = (await Twin.DoAsync("close", "ISTANBUL")).Output;

        Assert.Contains("through 2025-05-16: inbound centre 1,235", closed);
        Assert.Contains("Proposed trial 2 (fit): centre 1.25", closed);
    }

    [Fact]
    public async Task A_slip_or_a_dry_run_costs_no_file_and_stores_nothing()
    {
        var counts = Scratch.Write("counts.csv", "site,time,count");
        await Twin.DoAsync("open", SevenNode);

        var dry = await Twin.DoAsync(
            "amend", "seven-node", "--set", "method.name=fit", "--reason", "Fewer trials", "--dry-run", "--json");

        Assert.Equal("fit", (string)dry.Json["method"]);
        Assert.Equal("pc", (string)(await Twin.DoAsync("status", "seven-node", "--json")).Json["method"]);
        Assert.Contains("campaign first", (await Twin.RunAsync("import", "counts.csv", "seven-node")).Expect(2).Errors);
        Assert.Contains("left as it is", (await Twin.RunAsync("export", "seven-node", "--out", "counts.csv")).Expect(2).Errors);
        Assert.Equal("site,time,count", File.ReadAllText(counts));
    }

    [Fact]
    public async Task A_twin_that_misses_its_precision_says_what_to_raise()
    {
        var run = await Twin.RunAsync("run", SevenNode, "--set", "twin.max_loadings=2", "--set", "method.max_trials=2");

        Assert.Matches("Trial 1: The equilibrium missed its precision.*Raise twin.max_loadings", run.Errors);
        Assert.DoesNotContain("Trial 2: The equilibrium", run.Errors);
        Assert.Contains("in trials 1 and 2, so those flows are rough", run.Errors);
    }

    [Fact]
    public async Task Ctrl_c_gives_one_json_document_and_its_own_exit_code()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It sends a POSIX signal.");
        // The simulator's parent is the tool. SIGTERM takes the path of SIGINT, which a background job inherits as ignored.
        var run = (await Twin.RunAsync("run", SevenNode, "--simulator", "kill $PPID; sleep 60", "--json")).Expect(130);

        Assert.Equal("interrupted", (string)run.Json["error"]["kind"]);
        Assert.Equal(0, (int)(await Twin.DoAsync("status", "seven-node", "--json")).Json["readings"]);
    }

    [Theory]
    [InlineData("--version --json >" + FullDisk, "the disk is full")]
    [InlineData("stauts --json 2>" + FullDisk, "has no command")]
    public async Task A_full_disk_under_an_output_stream_is_no_crash(string line, string told)
    {
        Assert.SkipUnless(File.Exists(FullDisk), "It needs Linux's full device.");
        var start = new ProcessStartInfo("/bin/sh", ["-c", $"exec 2>&1; dotnet \"$0\" {line}", Twin.Assembly])
        {
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(start);
        var output = await process.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.Equal(2, process.ExitCode);
        Assert.Contains(told, output);
    }

    [Fact]
    public async Task A_full_disk_keeps_the_old_file_and_leaves_no_draft()
    {
        Assert.SkipUnless(File.Exists(FullDisk), "It needs Linux's full device.");
        var path = Scratch.Write("out/flows.csv", "old");

        var refusal = await Assert.ThrowsAsync<InputException>(() => WholeFile.WriteAsync(path, async file =>
        {
            await File.WriteAllTextAsync(FullDisk, "new");
            return 0;
        }));

        Assert.StartsWith($"{path} cannot be written: the disk is full.", refusal.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(Scratch.PathOf("out")))));
    }
}
