using System.Security.Cryptography;
using System.Text;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Files;

namespace Twin.Audit.Bundles;

/// <summary>The file that an auditor receives. Its events are streamed, never held.</summary>
public sealed class Bundle : ICampaignRecord, IDisposable
{
    private Dictionary<string, string>? inputHashes;

    /// <param name="stream">Seekable. The bundle owns it from here.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">It is no zip file, or is oversized.</exception>
    public Bundle(Stream stream, string name, IProgress<string>? progress = null) =>
        Archive = new BundleArchive(stream, name, progress);

    internal BundleArchive Archive { get; }

    /// <summary>The SHA-256 of each file in <c>inputs/</c>, by its name in the bundle.</summary>
    internal Dictionary<string, string> InputHashes => inputHashes ??= Archive.Files.Select(file => file.Key)
        .Where(name => name.StartsWith(BundleLayout.Inputs, StringComparison.Ordinal)).ToDictionary(name => name, HashOf);

    public static Bundle Open(string path, IProgress<string>? progress = null) =>
        new(InputFile.Open(path, "a bundle", BundleLayout.MostFileBytes), path, progress);

    public Verification Verify(Trust trust, CancellationToken cancellation = default) =>
        new BundleCheck(this).Run(trust, cancellation);

    /// <returns>Null if it has none.</returns>
    /// <exception cref="FormatException">What it has is no checkpoint.</exception>
    public Checkpoint? ReadCheckpoint() => ReadText(BundleLayout.Checkpoint) is { } note ? Checkpoint.Parse(note) : null;

    public IAsyncEnumerable<StoredEvent> ReadEventsAsync(CancellationToken cancellation) =>
        ReadEvents(cancellation).ToAsyncEnumerable();

    public Task<byte[]?> ReadInputAsync(string sha256, CancellationToken cancellation) => Task.FromResult(
        InputHashes.FirstOrDefault(file => file.Value == sha256).Key is { } name
            ? Archive.ReadAll(name, BundleLayout.MostInputBytes)
            : null);

    public void Dispose() => Archive.Dispose();

    internal string? ReadText(string name) =>
        Archive.ReadAll(name, Checkpoint.MostBytes) is { } bytes ? Encoding.UTF8.GetString(bytes) : null;

    private IEnumerable<StoredEvent> ReadEvents(CancellationToken cancellation)
    {
        if (!Archive.Files.Contains(BundleLayout.Events))
            throw DamagedRecordException.At(0, "no_events", $"The bundle has no {BundleLayout.Events}.");
        var position = 0L;
        foreach (var line in Archive.Lines(BundleLayout.Events))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return EventLine.Parse(line.Span, position++);
        }
    }

    private string HashOf(string name)
    {
        using var sha = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var block in Archive.Blocks(name))
            sha.AppendData(block.Span);
        return Convert.ToHexStringLower(sha.GetHashAndReset());
    }
}
