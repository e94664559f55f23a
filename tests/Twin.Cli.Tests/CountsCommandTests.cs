namespace Twin.Cli.Tests;

public sealed class CountsCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public CountsCommandTests() => folder.Write(
        "counts.csv",
        "site,time,count\n=cmd\u001b[2J,03/04/2025 07:00,5\n=cmd\u001b[2J,03/04/2025 07:00,5\n=cmd\u001b[2J,03/04/2025 07:15,\n");

    [Fact]
    public async Task Readings_are_printed_once_and_names_stay_text()
    {
        var result = await new Tool(folder.Root).DoAsync(
            "counts", "counts.csv", "--readings", "--day-first", "--time-zone", "Europe/Paris");
        Assert.Equal(
            """
            site,start,end,class,count
            '=cmd\u001b[2J,2025-04-03T07:00:00+02:00,2025-04-03T07:15:00+02:00,,5
            '=cmd\u001b[2J,2025-04-03T07:15:00+02:00,2025-04-03T07:30:00+02:00,,

            """,
            result.Output);
        Assert.Contains("Repeated readings, counted once: 1.", result.Errors);
    }

    [Fact]
    public async Task Json_is_one_document_with_the_totals_and_the_readings()
    {
        var json = (await new Tool(folder.Root).DoAsync("counts", "--month-first", "counts.csv", "--readings", "--json")).Json;
        Assert.Equal((5, 1, 1), ((int)json["vehicles"]!, (int)json["missing"]!, (int)json["repeated"]!));
        Assert.Equal("2025-03-04T07:00:00+00:00", (string?)json["readings"]![0]!["start"]);
    }

    [Fact]
    public async Task Doubt_is_bad_input_and_names_the_option()
    {
        var result = (await new Tool(folder.Root).RunAsync("counts", "counts.csv", "--readings")).Expect(2);
        Assert.Contains(": --day-first\n", result.Errors);
        Assert.Contains(": --month-first\n", result.Errors);
        Assert.Empty(result.Output);
    }

    public void Dispose() => folder.Dispose();
}
