using System.Text;
using NodaTime;
using Twin.Application.Auditing;
using Twin.Application.History;
using Twin.Application.Importing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;

namespace Twin.Application.Tests.Importing;

public class DiscardTests : TestApp
{
    private const string Counts =
        "site,time,count\ne0,2025-01-06 07:00,1300\ne0,2025-01-06 08:00,1500\ne0,2025-01-06 09:00,1500\ne0,2025-01-06 "
            + "10:00,900\n";

    [Fact]
    public async Task A_file_read_in_the_wrong_zone_is_discarded_and_imported_again()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await DoAsync(new LevyTrial(null, new LocalDate(2025, 1, 6)));
        await ImportAsync("Europe/Berlin");
        var wrong = await SendAsync(new FindImport("test", "folder/counts.csv"));
        await ImportAsync("UTC");
        var refusal = await Assert.ThrowsAsync<RefusalException>(() => DoAsync(new CloseTrial()));
        Assert.Contains(refusal.Notices[0].Remedies, remedy => remedy.Operation == Operation.Discard);
        var doubt = await Assert.ThrowsAsync<InputException>(() => SendAsync(new FindImport("test", "counts.csv")));
        Assert.Equal([Parameter.Events.Is("3-4"), Parameter.Events.Is("5-6")],
            doubt.Notices[0].Remedies.SelectMany(remedy => remedy.Arguments));

        await DoAsync(new DiscardCounts(wrong.First, wrong.Last, "wrong zone"));

        Assert.Equal(new EventSpan(5, 6), await SendAsync(new FindImport("test", "counts.csv")));
        Assert.Equal(1, (await ImportAsync("UTC")).Files[0].Tally.New);
        Assert.Equal(4300 / 3.0, (await DoAsync(new CloseTrial())).Campaign.Trials[0].Inbound["c0"], 1e-9);
        Assert.True((await SendAsync(new ReplayCampaign(new StoredCampaign("test")))).Identical);
        Assert.True((await SendAsync(new VerifyCampaign(new StoredCampaign("test")))).Verified);
        await Assert.ThrowsAsync<NotFoundException>(() => DoAsync(new DiscardCounts(0, 2, "no readings")));
    }

    private Task<ImportResult> ImportAsync(string zone) => SendAsync(
        new ImportFiles("test", Ana, [new("counts.csv", () => new MemoryStream(Encoding.UTF8.GetBytes(Counts)))])
        {
            Options = options => options with { TimeZone = zone },
        });
}
