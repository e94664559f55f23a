namespace Twin.Cli.Tests;

public class OutsideSimulatorTests : ToolTest
{
    // Inbound is 1400 less 200 for each unit of toll.
    private const string Linear = """
        sed 's/.*"centre":\([0-9.]*\).*/\1/' | awk '{ printf "{\"days\": [{\"gate\": %f, \"other\": 1}]}", 1400 - 200 * $1 }'
        """;

    private Task<ToolResult> RunAsync(string simulator, params string[] more)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "These simulators are shell scripts.");
        var scheme = Scratch.Write(
            "city.yaml", "{cordons: [{name: centre, entries: [gate], threshold: 1000}], method: {tolerance: 0.005}}");
        return Twin.RunAsync(["run", scheme, "--simulator", simulator, .. more]);
    }

    [Fact]
    public async Task A_campaign_resumes_after_a_crash_a_hang_and_bad_replies()
    {
        var crash = await RunAsync($"if [ -e once ]; then echo out of licences >&2; exit 7; fi; touch once; {Linear}");
        var hang = await RunAsync("sleep 600", "--simulator-timeout", "1");
        var chatter = await RunAsync("echo Loading network...");
        var hole = await RunAsync("""echo '{"days": [{"other": 5}]}'""");
        var negative = await RunAsync("""echo '{"days": [{"gate": -5}]}'""");
        var finished = await RunAsync(Linear, "--json");

        Assert.Matches("(?s)trial 2.*exit code 7.*out of licences", crash.Expect(3).Errors);
        Assert.Contains("--simulator-timeout", hang.Expect(3).Errors);
        Assert.Contains("Loading network", chatter.Expect(2).Errors);
        Assert.Contains("no flow for entry \"gate\"", hole.Expect(2).Errors);
        Assert.Contains("-5", negative.Expect(2).Errors);
        Assert.Equal(2, (double)finished.Expect(0).Json["tolls"]["centre"], 0.025);
        Assert.Equal(finished.Json["trials"].AsArray().Count, (int)finished.Json["readings"]);
    }

    [Fact]
    public async Task Several_days_fall_on_a_calendar_that_honours_notice_and_settling()
    {
        var run = await RunAsync(
            """echo '{"days": [{"gate": 1390}, {"gate": 1400}, {"gate": 1410}]}'""", "--json",
            "--set", "rules.notice_days=3", "--set", "counting.settling_days=2", "--set", "counting.counted_days=3",
            "--set", "method.max_trials=2");

        Assert.Equal(
            [("2001-01-04", "2001-01-10", 1400), ("2001-01-14", "2001-01-18", 1400)],
            run.Expect(1).Json["trials"].AsArray()
                .Select(trial => ((string)trial["from"], (string)trial["through"], (double)trial["inbound"]["centre"])));
    }
}
