namespace Twin.Web.Tests;

public sealed class CrashTests
{
    [Fact]
    public async Task Killing_the_server_the_database_and_the_broker_loses_and_doubles_nothing()
    {
        var result = await CrashDrill.RunAsync(rounds: 3, _ => { });

        Assert.Equal((0, 0, true), (result.Lost, result.Doubled, result.Verified));
        Assert.True(result is { Acknowledged: > 0, Played: > 0 }, $"The drill had no load: {result}");
    }
}
