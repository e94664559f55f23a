using Twin.Application.Rebuilding;
using Twin.Application.Status;
using Twin.Pricing.Commands;
using Twin.Pricing.Schemes;

namespace Twin.Application.Tests.Store;

public class FailedWriteTests : TestApp
{
    [Fact]
    public async Task A_failed_write_names_its_cause_and_leaves_no_stream_that_passes_for_a_campaign()
    {
        await FailFirstWriteAsync("disk_full");

        var failure = await Assert.ThrowsAsync<UnavailableException>(() => DoAsync(new StopCampaign("why")));

        Assert.Contains("disk is full", failure.Message);
        await WaitForTombstoneAsync();
        Assert.Equal("test", Assert.Single(await SendAsync(new ListCampaigns())).Name);
        Assert.Equal("test", Assert.Single(await SendAsync(new RebuildProjections())).Name);
        await Assert.ThrowsAsync<NotFoundException>(() => SendAsync(new GetCampaign(CampaignName.Reserved)));
        await Assert.ThrowsAsync<InputException>(() => OpenAsync(Rehearsed.SchemeOf(1000) with { Name = CampaignName.Reserved }));
    }

    [Fact]
    public async Task The_victim_of_a_deadlock_runs_again()
    {
        await FailFirstWriteAsync("deadlock_detected");

        Assert.Equal("stopped", (await DoAsync(new StopCampaign("why"))).Campaign.State);
    }

    private async Task FailFirstWriteAsync(string condition)
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await SqlAsync($"""
            create sequence twin.writes;
            create function twin.fail() returns trigger language plpgsql as
              $$ begin if nextval('twin.writes') = 1 then raise {condition}; end if; return new; end $$;
            create trigger fail before insert on twin.mt_events for each row execute function twin.fail()
            """);
    }

    /// <summary>Marten writes it in the background.</summary>
    private async Task WaitForTombstoneAsync()
    {
        const string Query = $"select 1 from twin.mt_streams where id = '{CampaignName.Reserved}'";
        for (var waits = 0; await SqlAsync(Query) is null; waits++)
        {
            Assert.True(waits < 200, "Marten wrote no tombstone.");
            await Task.Delay(100, Cancellation);
        }
    }
}
