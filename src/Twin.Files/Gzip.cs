using System.IO.Compression;

namespace Twin.Files;

/// <summary>Unpacks gzip data, and refuses what is damaged, cut short, packed twice or too large.</summary>
public static class Gzip
{
    private static readonly byte[] EndMark = Guid.NewGuid().ToByteArray();
    private static readonly byte[] PackedEndMark = Pack(EndMark);

    public static bool IsPacked(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    public static ReadOnlyMemory<byte> Unpack(ReadOnlySpan<byte> packed, int mostBytes, string name)
    {
        var content = new MemoryStream();
        var length = Check(new MemoryStream(packed.ToArray()), mostBytes, name, content);
        return content.GetBuffer().AsMemory(0, (int)length);
    }

    /// <summary>
    /// Reads to the end and keeps nothing. After that, a plain <see cref="GZipStream"/> can be trusted with it.
    /// </summary>
    /// <returns>Its unpacked size.</returns>
    public static long Check(Stream packed, long mostBytes, string name) => Check(packed, mostBytes, name, Stream.Null);

    private static long Check(Stream packed, long mostBytes, string name, Stream copy)
    {
        // GZipStream takes a stream that is cut short for a whole one. A further member comes out only if all before it ended.
        using var source =
            new GZipStream(new ConcatenatedStream(packed, new MemoryStream(PackedEndMark)), CompressionMode.Decompress);
        var block = new byte[16 << 10];
        byte[] tail = [];
        long length = -EndMark.Length;
        try
        {
            for (int read; (read = source.ReadAtLeast(block, block.Length, throwOnEndOfStream: false)) > 0;)
            {
                if (tail.Length == 0 && IsPacked(block))
                    throw new InputException($"{name}: it is compressed with gzip twice. Compress it only once.");
                if ((length += read) > mostBytes)
                    throw new InputException(
                        $"{name}: unpacked, it is larger than the limit of {InputFile.Size(mostBytes)}. Split it.");
                copy.Write(block, 0, read);
                tail = [.. tail.TakeLast(EndMark.Length), .. block.AsSpan(Math.Max(read - EndMark.Length, 0)..read)];
            }
        }
        catch (InvalidDataException)
        {
            tail = [];
        }
        return tail.AsSpan().EndsWith(EndMark)
            ? length
            : throw new InputException($"{name}: its gzip data is damaged or cut short. Fetch or send it again.");
    }

    private static byte[] Pack(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var target = new GZipStream(packed, CompressionLevel.Fastest))
            target.Write(bytes);
        return packed.ToArray();
    }

    private sealed class ConcatenatedStream(Stream first, Stream second) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) =>
            first.Read(buffer, offset, count) is > 0 and var read ? read : second.Read(buffer, offset, count);

        public override void Flush() => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
