using System.Text.Json.Nodes;
using NodaTime;
using Twin.Audit;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Events;

namespace Twin.Reports.Tests;

/// <summary>Reports on campaigns in memory.</summary>
internal static class Reported
{
    private static readonly SigningKey Key = NewKey();

    /// <summary>A day of January 2027, in which the sample campaigns begin on Monday the 4th.</summary>
    public static LocalDate January(int day) => new LocalDate(2027, 1, 1).PlusDays(day - 1);

    public static Task<Report> ReportAsync(this Rehearsed campaign, ReportPeriod? period = null, long? asOf = null) =>
        ReportAsync(campaign.Events, period, asOf);

    public static Task<Report> ReportAsync(IEnumerable<RecordedEvent> events, ReportPeriod? period = null, long? asOf = null)
    {
        var stored = events.Select(StoredEvent.From).ToList();
        Hash[] leaves = [.. stored.TakeWhile(each => !(each.Index > asOf)).Select(each => each.LeafHash())];
        var signed = new HeldCheckpoint(Checkpoint.Sign("test", leaves.Length, MerkleProofs.Root(leaves), Key), Key.Verifier);
        return ReportAsync(new MemoryRecord(stored), signed, period);
    }

    public static Task<Report> ReportAsync(ICampaignRecord record, HeldCheckpoint signed, ReportPeriod? period = null) =>
        Report.BuildAsync(
            record, signed, period ?? new ReportPeriod(), AdviceWording.Plain, TestContext.Current.CancellationToken);

    public static async Task<JsonNode> JsonAsync(this Rehearsed campaign, ReportPeriod? period = null, long? asOf = null) =>
        JsonNode.Parse((await campaign.ReportAsync(period, asOf)).Bytes(ReportFormat.Json))!;

    public static byte[] Bytes(this Report report, ReportFormat format) => report.Render(format).Content.ToArray();

    public static JsonNode Row(this JsonNode report, string table) => Assert.Single(report["tables"]![table]!.AsArray())!;

    public static T[] Column<T>(this JsonNode report, string table, string key) =>
        [.. report["tables"]![table]!.AsArray().Select(row => row![key]!.GetValue<T>())];

    public static string FirstPage(this JsonNode report) => string.Join('\n', report["chapters"]![0]!["text"]!.AsArray());

    private static SigningKey NewKey()
    {
        using var scratch = new ScratchFolder();
        return new KeyStore(scratch.Root).Current();
    }

    private sealed class MemoryRecord(List<StoredEvent> events) : ICampaignRecord
    {
        public IAsyncEnumerable<StoredEvent> ReadEventsAsync(CancellationToken cancellation) => events.ToAsyncEnumerable();

        public Task<byte[]?> ReadInputAsync(string sha256, CancellationToken cancellation) => Task.FromResult<byte[]?>(null);
    }
}
