using System.Text;
using Twin.Audit.Bundles;
using Twin.Audit.Explaining;
using Twin.Audit.Replaying;
using Twin.Audit.Tests.Support;
using Twin.Pricing;
using Twin.Pricing.Events;

namespace Twin.Audit.Tests;

/// <summary>
/// Records that earlier code wrote, which today's must still read and decide alike. A failure here is a fault in the code,
/// never in the files: changed arithmetic needs a new method version. See "Changing events" in docs/events.md.
/// </summary>
public sealed class CommittedRecordTests
{
    private const string Recording = "TWIN_RECORD_CASES";
    private const string Cure = $"Add it to {nameof(CaseCampaigns)}, and run these tests once with {Recording}=1.";

    private static readonly string Bundles = Folders.Case("bundles");
    private static readonly string Samples = Folders.Case("events.jsonl");

    static CommittedRecordTests()
    {
        if (Environment.GetEnvironmentVariable(Recording) == "1")
            RecordWhatIsMissing();
    }

    [Fact]
    public async Task Every_committed_bundle_verifies_replays_and_is_explained()
    {
        Assert.All(CaseCampaigns.ByName.Keys, name => Assert.True(File.Exists(PathOf(name)), $"{name} has no bundle. {Cure}"));
        foreach (var path in Directory.GetFiles(Bundles, "*.zip").Except([PathOf(CaseCampaigns.WrongToll)]))
        {
            using var bundle = Bundle.Open(path);
            Assert.True(bundle.Verify(Bundled.Trusted, Records.Cancellation) is { Verified: true, Warnings: [] }, path);
            var difference = (await Replay.RunAsync(
                bundle.ReadEventsAsync(Records.Cancellation), null, Records.Cancellation)).Difference;
            Assert.True(difference is null, $"{path}: {difference?.Message} {string.Join(' ', difference?.Fields ?? [])}");
            Assert.NotEmpty((await Explainer.ReadAsync(bundle.ReadEventsAsync(Records.Cancellation), Records.Cancellation))
                .Whole().Sections);
        }
    }

    [Fact]
    public async Task The_bundle_with_a_wrong_toll_verifies_and_fails_its_replay()
    {
        using var bundle = Bundle.Open(PathOf(CaseCampaigns.WrongToll));
        Assert.True(bundle.Verify(Bundled.Trusted, Records.Cancellation).Verified);
        var difference = (await Replay.RunAsync(
            bundle.ReadEventsAsync(Records.Cancellation), null, Records.Cancellation)).Difference;
        Assert.Equal((6, new FieldDifference("data.tolls.c0", "1.25", "1")),
            (difference.Event, Assert.Single(difference.Fields)));
    }

    [Fact]
    public void Every_type_of_event_has_a_sample_that_reads_with_nothing_lost()
    {
        var samples = ReadSamples();
        Assert.All(EventTypes.ByName.Keys, type =>
            Assert.True(samples.Exists(sample => sample.Type == type), $"{type} has no sample. {Cure}"));
        Assert.All(samples, sample =>
        {
            var again = StoredEvent.From(sample.ToRecorded()).ToLeaf();
            Assert.Empty(JsonDifferences.AfterUpcast(sample.ToLeaf(), again, again));
            Assert.NotEmpty(sample.ToRecorded().Data.Describe());
        });
    }

    [Fact]
    public void The_event_reference_names_every_type_and_its_keys()
    {
        TwinJson.Options.MakeReadOnly(populateMissingResolver: true);
        var reference = File.ReadAllLines(Path.Combine(Folders.Checkout, "docs", "events.md"));
        Assert.All(EventTypes.ByName, type =>
        {
            var row = Array.Find(reference, line =>
                line.StartsWith("| `", StringComparison.Ordinal) && line.Split('|')[1].Contains($"`{type.Key}`"));
            Assert.True(row is not null, $"docs/events.md has no row for {type.Key}.");
            Assert.All(TwinJson.Options.GetTypeInfo(type.Value).Properties, key => Assert.Contains($"`{key.Name}`", row));
        });
    }

    private static string PathOf(string name) => Path.Combine(Bundles, name + ".zip");

    private static List<StoredEvent> ReadSamples() => !File.Exists(Samples)
        ? []
        : [.. File.ReadLines(Samples).Select((line, at) => EventLine.Check(Encoding.UTF8.GetBytes(line), at, out _))];

    /// <summary>It never replaces what is there, since that is the evidence.</summary>
    private static void RecordWhatIsMissing()
    {
        Directory.CreateDirectory(Bundles);
        var sampled = ReadSamples().Select(sample => sample.Type).ToHashSet();
        foreach (var (name, make) in CaseCampaigns.ByName)
        {
            var events = make();
            if (!File.Exists(PathOf(name)))
                File.WriteAllBytes(PathOf(name), new Bundled(events).Written);
            foreach (var stored in events.Where(stored => sampled.Add(stored.Type)))
                File.AppendAllBytes(Samples, [.. stored.ToLeaf(), (byte)'\n']);
        }
    }
}
