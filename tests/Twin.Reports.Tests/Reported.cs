using System.Text.Json.Nodes;
using NodaTime;
using Twin.Audit;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Assessments;
using Twin.Pricing.Events;
using Twin.Reports.Model;

namespace Twin.Reports.Tests;

/// <summary>Reports on campaigns in memory.</summary>
internal static class Reported
{
    private static readonly SigningKey Key = NewKey();

    /// <summary>A day of January 2027, in which the sample campaigns begin on Monday the 4th.</summary>
    public static LocalDate January(int day) => new LocalDate(2027, 1, 1).PlusDays(day - 1);

    public static Task<Report> ReportAsync(this Rehearsed campaign, DateRange? period = null, long? asOf = null) =>
        ReportAsync(campaign.Events, period, asOf);

    public static Task<Report> ReportAsync(IEnumerable<RecordedEvent> events, DateRange? period = null, long? asOf = null)
    {
        var stored = events.Select(StoredEvent.From).ToList();
        Hash[] leaves = [.. stored.TakeWhile(each => !(each.Index > asOf)).Select(each => each.LeafHash())];
        var signed = new HeldCheckpoint(Checkpoint.Sign("test", leaves.Length, MerkleProofs.Root(leaves), Key), Key.Verifier);
        return ReportAsync(new MemoryRecord(stored), signed, period);
    }

    public static Task<Report> ReportAsync(ICampaignRecord record, HeldCheckpoint signed, DateRange? period = null) =>
        Report.BuildAsync(
            record, signed, period ?? new DateRange(), AdviceWording.Plain, TestContext.Current.CancellationToken);

    public static async Task<JsonNode> JsonAsync(this Rehearsed campaign, DateRange? period = null, long? asOf = null) =>
        (await campaign.ReportAsync(period, asOf)).Json();

    public static JsonNode Json(this Report report) => JsonNode.Parse(report.Bytes(ReportFormat.Json))!;

    /// <summary>The first page's bullets.</summary>
    public static IReadOnlyList<string> Changes(this Report report) =>
        report.Document.Chapters[0].Blocks.OfType<Bullets>().Single().Items;

    public static byte[] Bytes(this Report report, ReportFormat format) => report.Render(format).Content.ToArray();

    public static IEnumerable<JsonNode> Rows(this JsonNode report, string table) => report["tables"]![table]!.AsArray()!;

    public static JsonNode Row(this JsonNode report, string table) => Assert.Single(report.Rows(table));

    public static string? Note(this JsonNode report, string table) => (string?)report["chapters"]!.AsArray()
        .SelectMany(chapter => chapter!["tables"]!.AsArray()).Single(each => (string?)each!["id"] == table)!["note"];

    public static T[] Column<T>(this JsonNode report, string table, string key) =>
        [.. report.Rows(table).Select(row => row[key]!.GetValue<T>())];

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
