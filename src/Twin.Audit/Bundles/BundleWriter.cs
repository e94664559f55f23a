using System.IO.Compression;
using System.Text;
using Twin.Audit.Ledger;
using Twin.Audit.Verifying;

namespace Twin.Audit.Bundles;

/// <summary>Writes a bundle as a stream: every event, then <see cref="Finish"/>, then any inputs.</summary>
public sealed class BundleWriter : IDisposable
{
    /// <summary>The earliest time that a zip file can hold.</summary>
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly ZipArchive zip;
    private readonly Stream events;

    /// <param name="target">Written synchronously, and left open.</param>
    public BundleWriter(Stream target)
    {
        zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        events = Begin(BundleLayout.Events);
    }

    public void Add(ReadOnlySpan<byte> leaf)
    {
        events.Write(leaf);
        events.WriteByte((byte)'\n');
    }

    /// <param name="leaves">
    /// The hashes as the ledger recorded them, not as the events now give them, so that an edit shows.
    /// </param>
    /// <param name="checkpoint">Null only for a record that has lost all of its own.</param>
    public void Finish(IEnumerable<Hash> leaves, HeldCheckpoint? checkpoint)
    {
        events.Dispose();
        using (var list = Begin(BundleLayout.Leaves))
        {
            foreach (var leaf in leaves)
                list.Write(Encoding.ASCII.GetBytes(Convert.ToHexStringLower(leaf.ToArray()) + "\n"));
        }
        if (checkpoint is not null)
        {
            Write(BundleLayout.Checkpoint, Encoding.UTF8.GetBytes(checkpoint.Checkpoint.Note));
            Write(BundleLayout.Key, Encoding.UTF8.GetBytes($"{checkpoint.ClaimedKey}\n"));
        }
    }

    public async Task AddInputsAsync(RecordSurvey survey, ICampaignRecord inputs, CancellationToken cancellation)
    {
        foreach (var (sha256, name) in BundleLayout.InputNames(survey.Inputs.Select(input => input.File)))
        {
            if (await inputs.ReadInputAsync(sha256, cancellation) is { } bytes)
                Write(name, bytes);
        }
    }

    public void Dispose()
    {
        events.Dispose();
        zip.Dispose();
    }

    private void Write(string name, byte[] bytes)
    {
        using var file = Begin(name);
        file.Write(bytes);
    }

    private BufferedStream Begin(string name)
    {
        var entry = zip.CreateEntry(name, CompressionLevel.Optimal);
        entry.LastWriteTime = NoTime;
        return new BufferedStream(entry.Open(), 1 << 16);
    }
}
