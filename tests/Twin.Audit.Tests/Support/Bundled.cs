using System.IO.Compression;
using System.Text;
using Twin.Audit.Bundles;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;

namespace Twin.Audit.Tests.Support;

/// <summary>A signed bundle, unpacked in memory so that a test can tamper with it.</summary>
internal sealed class Bundled : ICampaignRecord
{
    private readonly IReadOnlyList<StoredEvent> events;
    private readonly IReadOnlyDictionary<string, byte[]> inputs;

    /// <param name="inputs">By hash.</param>
    public Bundled(IEnumerable<StoredEvent> events, SigningKey? key = null, IReadOnlyDictionary<string, byte[]>? inputs = null)
    {
        (this.events, this.inputs) = ([.. events], inputs ?? new Dictionary<string, byte[]>());
        key ??= Key;
        var (stream, survey) = (new MemoryStream(), new RecordSurvey());
        Hash[] leaves = [.. this.events.Select(stored => stored.LeafHash())];
        using (var writer = new BundleWriter(stream))
        {
            foreach (var stored in this.events)
            {
                writer.Add(stored.ToLeaf());
                survey.Add(stored);
            }
            Checkpoint = Checkpoint.Sign(survey.Campaign!, leaves.Length, MerkleProofs.Root(leaves), key);
            writer.Finish(leaves, new HeldCheckpoint(Checkpoint, key.Verifier));
            writer.AddInputsAsync(survey, this, default).GetAwaiter().GetResult();
        }
        Written = stream.ToArray();
        using var zip = new ZipArchive(stream);
        foreach (var entry in zip.Entries)
        {
            using var bytes = new MemoryStream();
            entry.Open().CopyTo(bytes);
            Files[entry.FullName] = bytes.ToArray();
        }
    }

    /// <summary>Its secret is public, and the same in every run.</summary>
    public static SigningKey Key { get; } = new("twin-test", [.. Enumerable.Range(1, 32).Select(value => (byte)value)]);

    public static Trust Trusted { get; } = new([Key.Verifier]);

    public Checkpoint Checkpoint { get; }

    /// <summary>The zip file before any tampering.</summary>
    public byte[] Written { get; }

    public Dictionary<string, byte[]> Files { get; } = [];

    public static MemoryStream Zip(IEnumerable<KeyValuePair<string, byte[]>> files)
    {
        var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(bytes);
            }
        }
        return stream;
    }

    public Bundled EditLines(string file, Action<List<string>> edit)
    {
        var lines = Encoding.UTF8.GetString(Files[file]).Split('\n')[..^1].ToList();
        edit(lines);
        Files[file] = Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n")));
        return this;
    }

    public Bundle Open() => new(Zip(Files), "test.zip");

    public Verification Verify(Trust? trust = null)
    {
        using var bundle = Open();
        return bundle.Verify(trust ?? Trusted);
    }

    public IAsyncEnumerable<StoredEvent> ReadEventsAsync(CancellationToken cancellation) => events.ToAsyncEnumerable();

    public Task<byte[]?> ReadInputAsync(string sha256, CancellationToken cancellation) =>
        Task.FromResult(inputs.GetValueOrDefault(sha256));
}
