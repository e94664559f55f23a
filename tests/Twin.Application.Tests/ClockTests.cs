using NodaTime;
using Twin.Application.Changing;
using Twin.Pricing.Commands;

namespace Twin.Application.Tests;

public class ClockTests : TestApp
{
    [Fact]
    public async Task A_writer_whose_clock_was_ahead_holds_the_time_there_and_status_warns()
    {
        var future = Instant.FromUtc(2099, 1, 1, 0, 0);
        await OpenAsync(Rehearsed.SchemeOf(1000));
        Assert.Empty((await StatusAsync()).Warnings);

        await NewHost(options => options with { Clock = new Stopped(future) })
            .Send(new ChangeCampaign("test", Ana, new StopCampaign("a pause")), Cancellation);
        await DoAsync(new ReopenCampaign("go on"));

        var status = await StatusAsync();
        Assert.Equal(future, status.UpdatedAt);
        Assert.Contains("2099-01-01T00:00:00Z, which is in the future", Assert.Single(status.Warnings).Text);
    }

    private sealed class Stopped(Instant at) : IClock
    {
        public Instant GetCurrentInstant() => at;
    }
}
