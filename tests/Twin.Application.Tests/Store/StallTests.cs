using System.Text;
using MediatR;
using NodaTime;
using Npgsql;
using Twin.Application.Feeds;
using Twin.Application.Importing;
using Twin.Application.Opening;
using Twin.Application.Store;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Tests.Store;

/// <summary>No writer that stands still may stall the others.</summary>
public sealed class StallTests : TestApp
{
    private static readonly TimeSpan Short = TimeSpan.FromMilliseconds(300);
    private static readonly Actor Gantry = new("gantry", ActorKind.Service);

    [Fact]
    public async Task An_import_that_stands_still_while_reading_holds_nothing_and_heeds_an_amendment_made_meanwhile()
    {
        var scheme = Rehearsed.SchemeOf(1000);
        await OpenAsync(scheme);
        using var pause = new Pause();
        var import = Task.Run(() => SendAsync(new ImportFiles("test", Ana, [new FileToImport("a.csv", () =>
        {
            pause.Here();
            return new MemoryStream(Counts("e0", "new"));
        })])));
        await pause.Reached;

        var impatient = NewHost(options => options with { LockWait = Short });
        Assert.Equal(1, (await PushAsync(impatient)).Receipt.Tally.New);
        await impatient.Send(new AmendCampaign("test", Ana, null, ["cordons.c0.entries=[e0, new]"], "a new road"), Cancellation);
        pause.Resume();

        Assert.Equal((2, 0), ((await import).Files[0].Tally.New, (await import).Files[0].Tally.Foreign));
    }

    [Fact]
    public async Task A_push_gives_up_on_a_held_campaign_and_is_not_filed_as_unreadable()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        using var pause = new Pause();
        var import = ImportUntilStoringAsync(Sender, pause);
        await pause.Reached;

        var fault = await Assert.ThrowsAsync<UnavailableException>(
            () => PushAsync(NewHost(options => options with { LockWait = Short })));

        Assert.Equal(CampaignLock.Busy, fault.Code);
        pause.Resume();
        Assert.Equal(1, (await import).Files[0].Tally.New);
        Assert.Empty(await SendAsync(new ListUnread()));
    }

    [Fact]
    public async Task A_holder_that_stands_idle_is_ended_and_told_so_and_has_stored_nothing()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        using var pause = new Pause();
        var import = ImportUntilStoringAsync(NewHost(options => options with { IdleLimit = TimeSpan.FromSeconds(8) }), pause);
        await Task.WhenAny(pause.Reached, import);

        Assert.Equal(1, (await PushAsync(Sender)).Receipt.Tally.New);

        pause.Resume();
        await Assert.ThrowsAsync<UnavailableException>(() => import);
        Assert.Equal(1, (await StatusAsync()).Readings);
    }

    [Fact]
    public async Task A_holder_that_stops_reading_halfway_through_a_statement_is_ended_by_whoever_waits()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await using var holder = new NpgsqlConnection($"{ConnectionString};Application Name=twin");
        await holder.OpenAsync(Cancellation);
        await holder.Sql("begin").RunAsync(Cancellation);
        await holder.LockCampaignAsync("test", Cancellation);
        var unread = await holder.Sql("select repeat('x', 1000) from generate_series(1, 100000)")
            .ExecuteReaderAsync(Cancellation);
        await Task.Delay(Short, Cancellation);

        var impatient = NewHost(options => options with { LockWait = Short, IdleLimit = Short });
        await Assert.ThrowsAsync<UnavailableException>(() => PushAsync(impatient));

        Assert.Equal(1, (await PushAsync(Sender)).Receipt.Tally.New);
        await Assert.ThrowsAnyAsync<NpgsqlException>(async () =>
        {
            while (await unread.ReadAsync(Cancellation))
                continue;
        });
    }

    [Theory]
    [InlineData("57014")]
    [InlineData("57P05")]
    [InlineData("40001")]
    [InlineData("55006")]
    [InlineData("53200")]
    [InlineData("25P03")]
    public async Task A_temporary_fault_of_the_database_is_no_fault_of_the_message(string state)
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await SqlAsync($"""
            create function fail() returns trigger language plpgsql as $$ begin raise exception using errcode = '{state}'; end $$;
            create trigger fail before insert on twin.mt_events execute function fail();
            """);

        await Assert.ThrowsAsync<UnavailableException>(() => PushAsync(Sender));

        Assert.Empty(await SendAsync(new ListUnread()));
        await SqlAsync("drop trigger fail on twin.mt_events");
        Assert.Equal(1, (await PushAsync(Sender)).Receipt.Tally.New);
    }

    [Fact]
    public void A_parked_spool_gives_back_all_that_it_held_in_order()
    {
        using var spool = new ReadingSpool(blockSize: 4);
        var start = Instant.FromUtc(2027, 1, 4, 0, 0);
        var readings = Enumerable.Range(0, 10)
            .Select(hour => new Reading("e0", "", start + Duration.FromHours(hour), start + Duration.FromHours(hour + 1), hour))
            .ToList();
        foreach (var reading in Enumerable.Reverse(readings))
            spool.Add(reading);

        spool.Park();

        Assert.Equal(readings, spool.Sorted());
    }

    private static byte[] Counts(params string[] sites) => Encoding.UTF8.GetBytes(
        "site,start,end,count\n" + string.Concat(sites.Select(site => $"{site},2027-01-04T07:00Z,2027-01-04T08:00Z,900\n")));

    private static Task<ImportResult> ImportUntilStoringAsync(ISender sender, Pause pause) => Task.Run(() => sender.Send(
        new ImportFiles("test", Ana, [new FileToImport("a.csv", () => new MemoryStream(Counts("e0")))]) { Progress = pause }));

    private static async Task<MessageOutcome> PushAsync(ISender sender)
    {
        var body = """{"readings":[{"site":"e0","start":"2027-01-05T07:00:00Z","end":"2027-01-05T08:00:00Z","count":5}]}"""u8
            .ToArray();
        var message = new CountMessage(new MessageOrigin(SourceKind.Mqtt, "gantry", Gantry, MostBytes: 1000), body);
        return (await sender.Send(new ReceiveMessages("test", [message]), Cancellation))[0];
    }

    /// <summary>Stops whoever calls it until it is resumed, as a suspended process would stop.</summary>
    private sealed class Pause : IProgress<string>, IDisposable
    {
        private readonly TaskCompletionSource reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private readonly TaskCompletionSource resumed = new();

        public Task Reached => reached.Task;

        public void Here()
        {
            reached.TrySetResult();
            resumed.Task.Wait();
        }

        public void Report(string value) => Here();

        public void Resume() => resumed.TrySetResult();

        public void Dispose() => Resume();
    }
}
