using Twin.Files.Schemes;

namespace Twin.Cli.Tests;

public sealed class InitCommandTests
{
    [Theory]
    [InlineData(null, "scheme.yaml", "centre")]
    [InlineData("plans/", "plans/scheme.yaml", "centre")]
    [InlineData("plans/Old town.yaml", "plans/Old town.yaml", "Old-town")]
    public async Task It_writes_a_scheme_that_a_campaign_can_use(string? argument, string path, string name)
    {
        using var folder = new ScratchFolder();

        await new Tool(folder.Root).DoAsync(argument is null ? ["init"] : ["init", argument]);

        Assert.Equal(name, SchemeFile.Read(folder.PathOf(path), SchemeNeeds.Campaign).Scheme.Name);
    }

    [Fact]
    public async Task It_never_overwrites_a_file()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("scheme.yaml", "mine");

        var result = (await new Tool(folder.Root).RunAsync("init")).Expect(2);

        Assert.Contains("already exists", result.Errors);
        Assert.Equal("mine", File.ReadAllText(path));
    }
}
