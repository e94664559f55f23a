using System.Text.RegularExpressions;

namespace Twin.Cli.Tests;

/// <summary>The tool prints the verdict, the tariff and the reason that the record gives.</summary>
public sealed class AnswerTests : ToolTest
{
    private static readonly int[] Noise = [16, -24, 8, -12, 12];

    [Fact]
    public async Task A_stopped_campaign_pairs_its_last_tolls_with_their_own_counts()
    {
        await OpenAsync("method.first_toll=2", "method.tolerance=0.01");
        await RunWeekAsync(0, 5400);
        await RunWeekAsync(1, 3950);
        await Twin.DoAsync("override", "city", "--toll", "centre=1", "--reason", "The mayor");
        var closed = await RunWeekAsync(2, 4655);

        var stopped = await Twin.DoAsync("stop", "city", "--reason", "An election");

        var status = await Twin.DoAsync("status", "city");
        Assert.All([closed, stopped, status], said => Assert.Single(Regex.Matches(
            said.Output, @"centre: threshold not met \(at least 95% sure\). At a toll of 1.00, inbound is 4,655, 16.4% above")));
        Assert.Contains("own estimate for trial 2, as it stood at the ending:\ncentre: toll 2.00", status.Output);
        Assert.Contains("In force since 2025-01-20 (trial 3): centre 1.00, 07:00-10:00, at gate.", status.Output);
        Assert.Matches("stopped .*1.00 in force +not met\n", (await Twin.DoAsync("list")).Output);
    }

    [Fact]
    public async Task Drift_shows_on_import_and_in_the_list()
    {
        await OpenAsync("method.start={centre: 9}");
        Assert.Contains("No lower toll was tried", (await RunWeekAsync(0, 4004)).Output);
        Assert.Matches("converged .* met\n", (await Twin.DoAsync("list")).Output);

        var imported = await Twin.DoAsync("import", "city", Week(1, 4268));

        Assert.Contains("inbound is 4,268, 6.7% above 4,000", imported.Output);
        Assert.Contains("has drifted to 6.7% above", imported.Errors);
        Assert.Matches("converged .*not met, drifted\n", (await Twin.DoAsync("list")).Output);
    }

    [Fact]
    public async Task An_approver_sees_ten_corrections_with_their_effect_and_can_object()
    {
        await OpenAsync("rules.approvals=1", "method.first_toll=1");
        await Twin.DoAsync("approve", "city", "--actor", "bo");
        await Twin.DoAsync("levy", "city", "--from", "2025-01-06");
        await Twin.DoAsync("import", "city", Week(0, 3900));
        await Twin.DoAsync("correct", "city", "--file", Week(0, 4950, hours: 2), "--reason", "A recount", "--actor", "cara");
        await Twin.DoAsync("close", "city");

        var refused = (await Twin.RunAsync("approve", "city", "--actor", "cara", "--json")).Expect(2);
        var previewed = await Twin.DoAsync("approve", "city", "--actor", "bo", "--dry-run");
        var approved = await Twin.DoAsync("approve", "city", "--actor", "bo", "--json");

        Assert.Equal("approver_edited_counts", (string)refused.Json["error"]["code"]);
        Assert.Equal("approved", (string)approved.Json["state"]);
        Assert.All([refused.Errors, previewed.Output, approved.Errors], said =>
        {
            Assert.Contains("Its size is the scheme's first_toll", said);
            Assert.Matches("by cara: .*10 ", said);
            Assert.Matches("(?s)Without those changes.*3,900", said);
            Assert.Contains("Those are the tolls of trial 1 itself.", said);
            Assert.Contains("4,600", said);
        });

        await Twin.DoAsync("object", "city", "--reason", "The recount is odd", "--actor", "bo");
        var status = await Twin.DoAsync("status", "city");
        Assert.Contains("bo objects to trial 2: “The recount is odd”", status.Errors);
        Assert.Contains("Trial 2 awaits 1 approval.", status.Output);
    }

    [Fact]
    public async Task A_late_levy_is_warned_of_once_and_an_announced_one_is_not_in_force()
    {
        await Twin.DoAsync("open", SevenNode, "--name", "city", "--set", "rules.notice_days=14");
        await Twin.DoAsync("levy", "city", "--from", $"{DateTime.UtcNow.AddDays(20):yyyy-MM-dd}");
        Assert.Contains("none in force", (await Twin.DoAsync("list")).Output);
        Assert.Contains("Announced, and not in force until", (await Twin.DoAsync("status", "city")).Output);
        await Twin.DoAsync("cancel", "city", "--reason", "It began long ago");

        var levied = await Twin.DoAsync("levy", "city", "--from", "2025-01-06");

        Assert.Single(Regex.Matches(levied.Errors, "none was given"));
    }

    [Fact]
    public async Task The_template_opens_with_late_levies_refused()
    {
        await Twin.DoAsync("init");
        Scratch.Write("scheme.yaml", File.ReadAllText(Scratch.PathOf("scheme.yaml")).Replace("# late_levies", "late_levies"));
        await Twin.DoAsync("open", "scheme.yaml");

        var refused = (await Twin.RunAsync("levy", "centre", "--from", "2025-01-06", "--json")).Expect(2);

        Assert.Equal("late_levy", (string)refused.Json["error"]["code"]);
    }

    [Fact]
    public async Task No_command_fails_on_a_campaign_without_trials()
    {
        await Twin.DoAsync("open", SevenNode, "--name", "city");
        await Twin.DoAsync("stop", "city", "--reason", "Too soon");
        await Twin.DoAsync("amend", "city", "--set", "cordons.centre.threshold=4100", "--reason", "Council");
        Assert.Empty((await Twin.DoAsync("status", "city", "--json")).Json["trials"].AsArray());
        string[] commands =
        [
            "list", "status city", "history city", "explain city", "explain city --on 2025-01-06", "what-if city", "replay city",
            "report city --out report.html", "forecast city", "calibrate city", "approve city --trial 1",
            "object city --reason no", "levy city --from 2025-01-06", "close city", "cancel city --reason no",
            "reschedule city --from 2025-01-06 --reason no", "override city --toll centre=1 --reason no",
            $"import city {Week(0, 4000)}", "reopen city --reason again",
        ];

        foreach (var command in commands)
        {
            var result = await Twin.RunAsync(command.Split(' '));
            Assert.True(result.ExitCode is 0 or 2, $"{command}: {result.Errors}");
        }
    }

    private Task<ToolResult> OpenAsync(params string[] settings) => Twin.DoAsync(
    [
        "open", Scratch.Write("city.yaml", """
            name: city
            cordons: [{name: centre, entries: [gate], threshold: 4000}]
            counting: {settling_days: 0, counted_days: 5}
            """),
        "--actor", "ana", .. settings.SelectMany(setting => new[] { "--set", setting }),
    ]);

    private async Task<ToolResult> RunWeekAsync(int week, int flow)
    {
        await Twin.DoAsync("levy", "city", "--from", $"{Monday(week):yyyy-MM-dd}");
        await Twin.DoAsync("import", "city", Week(week, flow));
        return await Twin.DoAsync("close", "city");
    }

    private static DateTime Monday(int week) => new DateTime(2025, 1, 6).AddDays(7 * week);

    /// <returns>A count file of five days, whose mean is the flow.</returns>
    private string Week(int week, int flow, int hours = 3) => Scratch.Write(
        $"{week}-{flow}.csv",
        "site,start,count\n" + string.Join('\n', Enumerable.Range(0, 5 * hours).Select(at =>
            $"gate,{Monday(week).AddDays(at / hours).AddHours(7 + at % hours):s},{flow + Noise[(at / hours + week) % 5]}")));
}
