using NodaTime;
using Twin.Application.Auditing;
using Twin.Application.Importing;
using Twin.Audit.Verifying;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Tests.Auditing;

/// <summary>The application with a live campaign to audit, and a superuser who can switch its guards off.</summary>
public abstract class AuditedApp : TestApp
{
    private protected static readonly StoredCampaign Stored = new("test");

    /// <summary>Events 0 and 1 open it. Trial 1 is levied in 2, counted in 3 and closed in 4; trial 2 is proposed in 6.</summary>
    private protected async Task CountAsync(params double[] flows)
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        foreach (var flow in flows)
        {
            var date = new LocalDate(2025, 3, 3).PlusWeeks((await StatusAsync()).Campaign.Trials.Count);
            await DoAsync(new LevyTrial(null, date));
            await ObserveAsync(date, flow);
            await DoAsync(new CloseTrial());
        }
    }

    private protected Task ObserveAsync(LocalDate date, double flow)
    {
        var start = date.At(new LocalTime(7, 0)).InUtc().ToInstant();
        Reading[] readings = [new("e0", "", start, start + Duration.FromHours(3), 3 * flow)];
        return SendAsync(new ObserveCounts("test", Ana, new CountSource(SourceKind.Http, "feed", Exact: true), readings));
    }

    private protected Task TamperAsync(string sql) => SqlAsync(
        $"""
        alter table twin.mt_events disable trigger all;
        alter table twin.inputs disable trigger all;
        alter table twin.ledger_leaves disable trigger all;
        alter table twin.ledger_checkpoints disable trigger all;
        {sql}
        """);

    private protected Task<Verification> VerifyAsync(Trust trust = null) =>
        SendAsync(new VerifyCampaign(Stored, trust ?? new Trust([Keys.Current().Verifier])));

    private protected async Task<BundleFile> ExportAsync(string campaign = "test")
    {
        var path = Scratch.PathOf($"{Guid.NewGuid():N}.zip");
        await using (var file = File.Create(path))
            await SendAsync(new ExportBundle(campaign, file));
        return new BundleFile(path);
    }
}
