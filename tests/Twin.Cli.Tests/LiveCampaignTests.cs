namespace Twin.Cli.Tests;

public class LiveCampaignTests : ToolTest
{
    private const string Cordon = "=1+1 <b>Süd</b> [x]";

    [Fact]
    public async Task An_analyst_takes_a_campaign_from_its_opening_to_a_drift_after_its_end()
    {
        Scratch.Write("city.yaml", $$"""
            time_zone: Europe/Berlin
            cordons: [{name: "{{Cordon}}", entries: [gate], threshold: 1000}]
            rules: {approvals: 1}
            """);
        var opened = (await Twin.DoAsync("open", "city.yaml", "--actor", "ana", "--json")).Json;
        Assert.Equal(("proposed", null, null), ((string)opened["state"], opened["tolls"], opened["trials"][0]["inbound"]));
        Assert.Contains("rules.approvals", (await Twin.RunAsync("approve", "city", "--actor", "ana")).Expect(2).Errors);
        await Twin.DoAsync("override", "city", "--toll", $"{Cordon}=1.50", "--reason", "council's vote", "--actor", "ana");
        Assert.Contains("twin levy city", (await Twin.DoAsync("approve", "city", "--actor", "bo")).Output);
        Assert.Contains("recorded late", (await Twin.DoAsync("levy", "city", "--from", "2025-03-03")).Output);

        await Twin.DoAsync("import", "city", Mornings("march.csv", "2025-03-03", 1000));
        await Twin.DoAsync(
            "correct", "city", "--site", "gate", "--start", "2025-03-04T07:00", "--count", "3001", "--reason", "recounted");
        await Twin.DoAsync("exclude", "city", "--day", "2025-03-05", "--reason", "a strike");
        var closed = (await Twin.DoAsync("close", "city", "--json")).Json;
        Assert.Equal(("converged", 1.5, 19),
            ((string)closed["state"], (double)closed["tolls"][Cordon], (int)closed["trials"][0]["days_used"]));

        await Twin.DoAsync("import", "city", Mornings("may.csv", "2025-05-05", 1200));
        var status = await Twin.DoAsync("status", "city");
        Assert.Contains(Cordon, status.Output);
        Assert.Contains("drifted", status.Output);
        Assert.Single((await Twin.DoAsync("history", "city", "--actor", "bo", "--json")).Json["events"].AsArray());
    }

    [Fact]
    public async Task New_Yorks_January_closes_at_its_check_total_and_its_holiday_is_warned_of()
    {
        var counts = Folders.Shared("data/counts/mta_crz_hourly.csv");
        var sites = File.ReadLines(counts).Skip(1).Select(line => line.Split(',')[1]).Distinct().Select(site => $"\"{site}\"");
        Scratch.Write("nyc.yaml", $$"""
            time_zone: America/New_York
            cordons: [{name: zone, entries: [{{string.Join(", ", sites)}}], threshold: 28000}]
            """);
        await Twin.DoAsync("open", "nyc.yaml");
        await Twin.DoAsync("levy", "nyc", "--from", "2025-01-13");
        await Twin.DoAsync("import", "nyc", counts, "--count", "crz_entries");

        var withHoliday = await Twin.DoAsync("close", "nyc", "--through", "2025-01-31", "--dry-run", "--json");
        await Twin.DoAsync("exclude", "nyc", "--day", "2025-01-20", "--reason", "a holiday");
        var without = await Twin.DoAsync("close", "nyc", "--through", "2025-01-31", "--json");

        Assert.Contains("2025-01-20", withHoliday.Errors);
        Assert.Equal(30_759.98, (double)withHoliday.Json["trials"][0]["inbound"]["zone"], 0.005);
        Assert.Equal(31_709.62, (double)without.Json["trials"][0]["inbound"]["zone"], 0.005);
        Assert.Equal(325.2, (double)without.Json["trials"][0]["standard_error"]["zone"], 0.05);
    }

    [Theory]
    [InlineData("is no date", "levy", "city", "--from", "03/04/2025")]
    [InlineData("decimal point", "override", "city", "--toll", "centre=1,50", "--reason", "why")]
    [InlineData("--reason", "stop", "city")]
    [InlineData("no campaign named", "status", "city")]
    [InlineData("nowhere.yaml", "open", "nowhere.yaml")]
    public async Task A_mistake_gets_its_cause_and_exit_code_2(string cause, params string[] command)
    {
        var result = (await Twin.RunAsync([.. command, "--json"])).Expect(2);

        Assert.Contains(cause, result.Errors);
        Assert.Contains(cause, (string)result.Json["error"]["message"]);
    }

    /// <summary>Four weeks of mornings that vary a little about a flow.</summary>
    private string Mornings(string name, string first, int flow) => Scratch.Write(name, "site,start,end,count\n" + string.Concat(
        Enumerable.Range(0, 28)
            .Select(day => (Date: $"{DateOnly.Parse(first).AddDays(day):yyyy-MM-dd}", Count: 3 * flow + day * 7 % 23 - 11))
            .Select(day => $"gate,{day.Date} 07:00,{day.Date} 10:00,{day.Count}\n")));
}
