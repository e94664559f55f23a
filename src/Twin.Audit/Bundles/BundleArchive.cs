using System.Buffers;
using System.IO.Compression;
using Twin.Files;

namespace Twin.Audit.Bundles;

/// <summary>A zip file from anyone, read within limits and never unpacked to disk. What does not unzip is bad input.</summary>
internal sealed class BundleArchive : IDisposable
{
    private const int BlockBytes = 1 << 16;

    private static readonly Remedy WriteOne = Remedy.Do("To write a bundle", Operation.Export, null, Parameter.Out);

    private readonly ZipArchive zip;
    private readonly string name;
    private readonly IProgress<string>? progress;

    public BundleArchive(Stream stream, string name, IProgress<string>? progress)
    {
        (this.name, this.progress) = (name, progress);
        try
        {
            zip = new ZipArchive(stream, ZipArchiveMode.Read);
            RefuseOversized(stream.Length);
            var files = zip.Entries.Select(entry => (Name: entry.FullName.Replace('\\', '/'), Entry: entry))
                .Where(file => !file.Name.EndsWith('/') && !file.Name.StartsWith("__MACOSX/", StringComparison.Ordinal)).ToList();
            var folder = FolderAround([.. files.Select(file => file.Name)]);
            Files = files.ToLookup(file => file.Name[folder.Length..], file => file.Entry);
        }
        catch (InvalidDataException fault)
        {
            stream.Dispose();
            throw new InputException(new Notice("not_a_bundle", $"{name} is no zip file, or was cut short.", WriteOne), fault);
        }
        catch (InputException)
        {
            stream.Dispose();
            throw;
        }
    }

    public ILookup<string, ZipArchiveEntry> Files { get; }

    /// <returns>Null if there is no such file.</returns>
    public byte[]? ReadAll(string file, int mostBytes)
    {
        if (Files[file].FirstOrDefault() is not { } entry)
            return null;
        if (entry.Length > mostBytes)
            throw Oversized($"{UserText.Quote(file)} in it is larger than {InputFile.Size(mostBytes)}");
        using var bytes = new MemoryStream();
        foreach (var block in Blocks(file))
            bytes.Write(block.Span);
        return bytes.ToArray();
    }

    /// <summary>Each block holds only until the next is read.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Blocks(string file)
    {
        var entry = Files[file].First();
        using var stream = Unzip(file, entry.Open);
        var (block, total) = (new byte[BlockBytes], 0L);
        while (Unzip(file, () => stream.Read(block)) is > 0 and var length)
        {
            if ((total += length) > entry.Length)
                throw Oversized($"{UserText.Quote(file)} in it is larger than it declares");
            progress?.Report($"Reading {UserText.Printable(file)}: {100 * total / entry.Length}%");
            yield return block.AsMemory(0, length);
        }
    }

    /// <summary>Each line with its newline, which only the last can lack. It holds only until the next is read.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Lines(string file)
    {
        var (begun, count) = (new ArrayBufferWriter<byte>(), 0);
        foreach (var block in Blocks(file))
        {
            for (var rest = block; !rest.IsEmpty;)
            {
                var end = rest.Span.IndexOf((byte)'\n') + 1;
                var piece = end == 0 ? rest : rest[..end];
                if (begun.WrittenCount + piece.Length > BundleLayout.MostLineBytes)
                    throw Oversized($"line {count + 1} of {file} is longer than {InputFile.Size(BundleLayout.MostLineBytes)}");
                begun.Write(piece.Span);
                rest = rest[piece.Length..];
                if (end == 0)
                    continue;
                if (++count > BundleLayout.MostEvents)
                    throw Oversized($"{file} has more than {BundleLayout.MostEvents:N0} lines");
                yield return begun.WrittenMemory;
                begun.ResetWrittenCount();
            }
        }
        if (begun.WrittenCount > 0)
            yield return begun.WrittenMemory;
    }

    public void Dispose() => zip.Dispose();

    /// <summary>Unpacking a bundle and zipping its folder again puts everything one level down.</summary>
    private static string FolderAround(List<string> names) =>
        names.Find(file =>
            file.EndsWith("/" + BundleLayout.Events, StringComparison.Ordinal))?[..^BundleLayout.Events.Length] is { } folder
        && names.TrueForAll(file => file.StartsWith(folder, StringComparison.Ordinal))
            ? folder
            : "";

    private void RefuseOversized(long packed)
    {
        if (zip.Entries.Count > BundleLayout.MostEntries)
            throw Oversized($"it holds more than {BundleLayout.MostEntries:N0} files");
        var unpacked = zip.Entries.Sum(entry => (double)(ulong)entry.Length);
        if (unpacked > BundleLayout.MostUnpackedBytes)
            throw Oversized($"it unpacks to more than {InputFile.Size(BundleLayout.MostUnpackedBytes)}");
        if (unpacked > BundleLayout.AnyRatioBytes && unpacked > packed * BundleLayout.MostRatio)
            throw Oversized($"it unpacks to {InputFile.Size((long)unpacked)}, more than {BundleLayout.MostRatio} times its size");
    }

    private InputException Oversized(string cause) => new(
        new Notice("bundle_too_large", $"{name} is too large for a bundle: {cause}. Check that it is the right file.", WriteOne));

    private T Unzip<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is InvalidDataException or NotSupportedException)
        {
            var text = $"{name} does not unzip: {UserText.Quote(file)} in it is corrupt, encrypted or packed in an unusual way. "
                + "Get a fresh copy.";
            throw new InputException(new Notice("bundle_corrupt", text), fault);
        }
    }
}
