using System.Text;
using NodaTime;
using Twin.Application.Auditing;
using Twin.Application.History;
using Twin.Application.Importing;
using Twin.Application.Opening;
using Twin.Application.Status;
using Twin.Pricing.Commands;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Application.Tests.Versions;

public sealed class ZoneUpdateTests : TestApp
{
    private const string LocalTimes = "site,start,end,count\ne0,2026-11-09 07:00,2026-11-09 10:00,4500\n";

    [Fact]
    public async Task A_campaign_keeps_its_clocks_under_newer_zone_data_until_an_operator_brings_it_in()
    {
        var then = NewHost(options => options with { Zones = OldZones.Data });
        var scheme = Rehearsed.SchemeOf(1000) with { TimeZone = "America/Vancouver" };
        await then.Send(new StartCampaign(new SchemePackage(scheme, new Dictionary<string, byte[]>()), Ana), Cancellation);
        await DoAsync(new LevyTrial(null, new LocalDate(2026, 11, 2)));
        await ImportAsync(LocalTimes.Replace("11-09", "11-02"));
        await DoAsync(new CloseTrial());
        await DoAsync(new LevyTrial(null, new LocalDate(2026, 11, 9)));
        await ImportAsync(LocalTimes);

        Assert.Equal(Instant.FromUtc(2026, 11, 9, 15, 0), (await StatusAsync()).LatestReading);
        Assert.Empty((await then.Send(new GetCampaign("test"), Cancellation)).Warnings);
        var outdated = Assert.Single((await StatusAsync()).Warnings);
        Assert.Contains("On 2026-11-03 test takes America/Vancouver to be at UTC-08", outdated.Text);
        Assert.Contains(Parameter.UpdateZoneRules, Assert.Single(outdated.Remedies).Arguments);

        var amended = await SendAsync(new AmendCampaign("test", Ana, null, [], "the law changed") { UpdateZoneRules = true });

        Assert.Equal("readings_under_old_zone_rules", Assert.Single(amended.Warnings).Code);
        Assert.Empty((await StatusAsync()).Warnings);
        var misplaced = await SendAsync(new FindImport("test", "2.csv"));
        await DoAsync(new DiscardCounts(misplaced.First, misplaced.Last, "old clocks"));
        await ImportAsync(LocalTimes);
        Assert.Equal(Instant.FromUtc(2026, 11, 9, 14, 0), (await StatusAsync()).LatestReading);
        Assert.Equal(
            [1500, 1500], (await DoAsync(new CloseTrial())).Campaign.Trials.Take(2).Select(trial => trial.Inbound["c0"]));
        var replayed = await SendAsync(new ReplayCampaign(new StoredCampaign("test")));
        Assert.True(replayed.Identical);
        Assert.StartsWith("Trial 1: On 2026-11-02", Assert.Single(replayed.Warnings).Text);
        Assert.True((await SendAsync(new VerifyCampaign(new StoredCampaign("test")))).Verified);
    }

    [Fact]
    public void A_file_that_is_no_zone_data_is_refused_by_name() => Assert.Contains("tz.tar.gz is no tz database",
        Assert.Throws<InputException>(() => ZoneData.Read(new MemoryStream([0x1f, 0x8b, 8, 0, 0, 0]), "tz.tar.gz")).Message);

    private async Task ImportAsync(string csv)
    {
        var name = $"{(await StatusAsync()).Trials.Count}.csv";
        await SendAsync(
            new ImportFiles("test", Ana, [new FileToImport(name, () => new MemoryStream(Encoding.UTF8.GetBytes(csv)))]));
    }
}
