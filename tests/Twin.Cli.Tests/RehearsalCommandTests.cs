namespace Twin.Cli.Tests;

public class RehearsalCommandTests : ToolTest
{
    [Fact]
    public async Task A_rehearsal_compares_choices_without_a_database()
    {
        var alone = new Tool(Scratch.Root);

        var json =
            await alone.DoAsync("rehearse", SevenNode, "--runs", "3", "--counted-days", "10,20", "--tolerance", "3%", "--json");
        var text = await alone.DoAsync("rehearse", SevenNode, "--runs", "2", "--set", "method.max_trials=6");

        Assert.Equal(
            ["pc 10 0.03", "fit 10 0.03", "pc 20 0.03", "fit 20 0.03"],
            json.Json["results"].AsArray().Select(row => $"{row["method"]} {row["counted_days"]} {row["tolerance"]}"));
        Assert.Contains("New York", json.Errors);
        Assert.Contains("2 out_of_trials", text.Output);
        Assert.Contains("--counted-days 5,10,20", text.Output);
        Assert.False(Directory.Exists(alone.Environment["TWIN_HOME"]));
    }

    [Theory]
    [InlineData("--runs", "0")]
    [InlineData("--counted-days", "5,,10")]
    [InlineData("--tolerance", "2")]
    [InlineData("--method", "newton")]
    public async Task A_bad_option_is_named(string option, string value) =>
        Assert.Contains(option, (await Twin.RunAsync("rehearse", SevenNode, option, value)).Expect(2).Errors);

    [Fact]
    public async Task A_noisy_run_is_reproduced_by_the_twin_and_calibration_finds_its_parameters()
    {
        string[] settings =
        [
            "twin.days.noise=0.027", "twin.days.outages=0.1", "counting.counted_days=15", "method.tolerance=0.02",
            "twin.demand_factor=1.1", "twin.value_of_time=25",
        ];
        await Twin.DoAsync(["run", SevenNode, .. settings.SelectMany(setting => new[] { "--set", setting })]);
        await Twin.DoAsync("amend", "seven-node", "--set", "twin.demand_factor=1", "--set", "twin.value_of_time=36", "--reason",
            "forget");

        var fitted = (await Twin.DoAsync("calibrate", "seven-node", "--json")).Json["parameters"];
        var again = await Twin.DoAsync("calibrate", "seven-node");

        Assert.InRange(1.1, (double)fitted[0]["low"], (double)fitted[0]["high"]);
        Assert.InRange(25, (double)fitted[1]["low"], (double)fitted[1]["high"]);
        Assert.Contains("nothing was added", again.Errors);
        await Twin.DoAsync("replay", "seven-node", "--rerun-twin");
        await Twin.DoAsync("verify", "seven-node");
    }

    [Fact]
    public async Task Status_shows_the_forecast_beside_the_counts()
    {
        var forecast = (double)(await Twin.DoAsync("open", SevenNode, "--json")).Json["trials"][0]["forecast"]["centre"];

        var status = await Twin.DoAsync("status", "seven-node");

        Assert.Equal((double)(await Twin.DoAsync("assign", SevenNode, "--json")).Json["inbound"]["centre"], forecast);
        Assert.Matches("Inbound +Forecast", status.Output);
        Assert.Contains($"{forecast:#,0}", status.Output);
    }
}
