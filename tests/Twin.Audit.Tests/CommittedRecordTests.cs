using System.Diagnostics;
using System.Text;
using Twin.Audit.Bundles;
using Twin.Audit.Explaining;
using Twin.Audit.Replaying;
using Twin.Audit.Tests.Support;
using Twin.Pricing.Campaigns;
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
                bundle.ReadEventsAsync(Records.Cancellation), cancellation: Records.Cancellation)).Difference;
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
            bundle.ReadEventsAsync(Records.Cancellation), cancellation: Records.Cancellation)).Difference;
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
    public void Every_type_of_event_can_be_folded()
    {
        var campaign = CampaignForSamples();
        Assert.All(ReadSamples().Where(sample => sample.Index > 0), sample => campaign.Evolve(sample.ToRecorded()));
        Assert.Throws<UnreachableException>(() => campaign.Evolve(Forgotten.Sample));
    }

    [Fact]
    public void Every_type_of_event_is_filed_by_the_narrator()
    {
        var campaign = CampaignForSamples();

        // The samples come from several campaigns, so their workings need not fit this one.
        Assert.All(ReadSamples(), sample => Assert.IsNotType<UnreachableException>(Tell(sample.ToRecorded())));
        Assert.IsType<UnreachableException>(Tell(Forgotten.Sample));

        Exception? Tell(RecordedEvent recorded) =>
            Record.Exception(() => new Narrator().Tell(new FoldedEvent(recorded, campaign, campaign)));
    }

    [Fact]
    public async Task Every_case_campaign_can_still_be_run_and_replayed()
    {
        foreach (var (name, make) in CaseCampaigns.ByName)
            Assert.True((await make().ReplayAsync()).Identical == (name != CaseCampaigns.WrongToll), name);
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

    /// <summary>It has every trial that a sample names.</summary>
    private static Campaign CampaignForSamples()
    {
        var samples = ReadSamples().ConvertAll(sample => sample.ToRecorded());
        var proposal = samples.First(sample => sample.Data is TrialProposed);
        return Enumerable.Range(1, 40)
            .Select(trial => proposal with { Data = (TrialProposed)proposal.Data with { Trial = trial } })
            .Aggregate(Evolution.Evolve(null, samples[0]), Evolution.Evolve);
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

    private sealed record Forgotten : CampaignEvent
    {
        public static RecordedEvent Sample => ReadSamples()[1].ToRecorded() with { Data = new Forgotten() };

        public override string Describe() => "Did something new";
    }
}
