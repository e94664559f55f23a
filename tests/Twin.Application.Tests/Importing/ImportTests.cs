using System.Security.Cryptography;
using System.Text;
using NodaTime;
using Twin.Application.History;
using Twin.Application.Importing;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Tests.Importing;

public class ImportTests : TestApp
{
    private const string Header = "site,start,end,count\n";
    private const string Morning = "2025-01-06T07:00:00Z,2025-01-06T10:00:00Z";

    private static FileToImport File(string rows) => new("folder/counts.csv",
        () => new MemoryStream(Encoding.UTF8.GetBytes(Header + rows)));

    private async Task<CountReceipt> ImportAsync(string rows) =>
        (await SendAsync(new ImportFiles("test", Ana, [File(rows)]))).Files[0];

    [Fact]
    public async Task A_file_is_recorded_with_its_name_and_hash_and_loading_it_twice_adds_nothing()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000, 1000));
        var rows = $"e0,{Morning},30\ne0,{Morning},30\ne1,{Morning},\nelsewhere,{Morning},7\n";

        var first = await ImportAsync(rows);
        var events = (await StatusAsync()).Events;
        var second = await ImportAsync(rows);

        Assert.Equal(new CountSource(SourceKind.File, "counts.csv",
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Header + rows)))), first.Source);
        Assert.Equal(new CountTally(New: 2, Repeated: 1, Missing: 1, Conflicting: 0, Foreign: 1, SetAside: 0), first.Tally);
        Assert.Equal(new CountTally(New: 0, Repeated: 3, Missing: 0, Conflicting: 0, Foreign: 1, SetAside: 0), second.Tally);
        Assert.Equal((events, 2), ((await StatusAsync()).Events, (await StatusAsync()).Readings));
    }

    [Fact]
    public async Task Readings_that_disagree_are_listed_and_count_for_nothing_until_one_is_corrected()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await DoAsync(new LevyTrial(null, new LocalDate(2025, 1, 6)));
        await ImportAsync($"e0,{Morning},3600\n");

        var receipt = await ImportAsync($"e0,{Morning},4200\n");

        Assert.Equal(1, receipt.Tally.Conflicting);
        Assert.Matches("3600.*4200", Assert.Single(receipt.Conflicts));
        await Assert.ThrowsAsync<RefusalException>(() => DoAsync(new CloseTrial()));
        await DoAsync(
            new CorrectCounts([new NewCount("e0", "", Instant.FromUtc(2025, 1, 6, 7, 0), null, 4200)], "checked on video"));
        Assert.Equal(1400, (await DoAsync(new CloseTrial())).Campaign.Trials[0].Inbound["c0"]);
    }

    [Fact]
    public async Task Counts_that_come_after_the_close_are_kept_and_alter_nothing()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await DoAsync(new LevyTrial(null, new LocalDate(2025, 1, 6)));
        await ImportAsync($"e0,{Morning},3600\n");
        await DoAsync(new CloseTrial(null, new LocalDate(2025, 1, 7)));

        var late = await ImportAsync("e0,2025-01-07T07:00:00Z,2025-01-07T10:00:00Z,9000\n");

        var status = await StatusAsync();
        Assert.Equal((1, 2, 1200), (late.ForClosedTrials, status.Readings, status.Trials[0].Inbound["c0"]));
    }

    [Fact]
    public async Task A_fault_in_the_last_file_stores_nothing_of_the_first()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        var notCounts = new FileToImport("notes.csv", () => new MemoryStream("just,some\nwords,here\n"u8.ToArray()));

        await Assert.ThrowsAsync<InputException>(
            () => SendAsync(new ImportFiles("test", Ana, [File($"e0,{Morning},30\n"), notCounts])));

        Assert.Equal((2, 0L), ((await StatusAsync()).Events, await SqlAsync("select count(*) from twin.reading_days")));
    }

    [Fact]
    public async Task A_file_with_no_entry_in_it_is_refused_and_a_dry_run_stores_nothing()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));

        var refusal = await Assert.ThrowsAsync<InputException>(() => ImportAsync($"elsewhere,{Morning},7\n"));
        var preview = await SendAsync(new ImportFiles("test", Ana, [File($"e0,{Morning},30\n")]) { DryRun = true });

        Assert.Contains("\"elsewhere\"", refusal.Message);
        Assert.Equal((1, 0), (preview.Files[0].Tally.New, (await StatusAsync()).Readings));
    }

    [Fact]
    public async Task Two_writers_of_the_same_readings_store_each_once_in_bounded_batches()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        var start = Instant.FromUtc(2025, 1, 6, 0, 0);
        var readings = Enumerable.Range(0, 60_000)
            .Select(minute => new Reading("e0", "", start + Duration.FromMinutes(minute),
                start + Duration.FromMinutes(minute + 1), minute % 7)).ToList();

        var receipts = await Task.WhenAll(new[] { Sender, NewHost() }
            .Select(host =>
                Task.Run(() => host.Send(new ObserveCounts("test", Ana, new CountSource(SourceKind.Http, "unit"), readings)))));

        Assert.Equal([0, 60_000], receipts.Select(receipt => receipt.Tally.New).Order());
        var batches = (await SendAsync(new ReadHistory("test") { Types = ["counts_observed"] })).Events
            .Select(stored => (CountsObserved)stored.ToRecorded().Data).ToList();
        Assert.All(batches, batch => Assert.InRange(batch.CountReadings(), 1, CountsObserved.MostReadings));
        Assert.Equal(readings, batches.SelectMany(batch => batch.Runs).SelectMany(run => run.Readings()));
    }

    [Fact]
    public void The_spool_sorts_more_than_it_holds_in_memory()
    {
        var start = Instant.FromUtc(1969, 12, 30, 0, 0);
        var readings = Enumerable.Range(0, 1000)
            .Select(at => new Reading("e0", "", start + Duration.FromMinutes(10 * at), start + Duration.FromMinutes(10 * at + 10),
                at % 9 == 0 ? null : at)).ToArray();
        var shuffled = readings.ToArray();
        new Random(1).Shuffle(shuffled);
        using var spool = new ReadingSpool(blockSize: 64);

        foreach (var reading in shuffled)
            spool.Add(reading);

        Assert.Equal(readings, spool.Sorted());
    }
}
