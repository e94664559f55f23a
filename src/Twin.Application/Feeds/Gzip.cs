using System.IO.Compression;
using Twin.Files;
using Twin.Pricing.Errors;

namespace Twin.Application.Feeds;

internal static class Gzip
{
    private static readonly byte[] EndMark = Guid.NewGuid().ToByteArray();
    private static readonly byte[] PackedEndMark = Pack(EndMark);

    public static bool IsPacked(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    /// <exception cref="InputException">It is damaged, cut short, or too large.</exception>
    public static ReadOnlyMemory<byte> Unpack(ReadOnlySpan<byte> packed, int mostBytes, string name)
    {
        // GZipStream takes a stream that is cut short for a whole one. A further member comes out only if all before it ended.
        using var source = new GZipStream(new MemoryStream([.. packed, .. PackedEndMark]), CompressionMode.Decompress);
        var (content, block) = (new MemoryStream(), new byte[16 << 10]);
        try
        {
            for (int read; (read = source.Read(block)) > 0; content.Write(block, 0, read))
            {
                if (content.Length + read - EndMark.Length > mostBytes)
                    throw new InputException($"{name}: unpacked, the message is larger than the limit of {InputFile.Size(mostBytes)}.");
            }
        }
        catch (InvalidDataException)
        {
            content.SetLength(0);
        }
        var bytes = content.GetBuffer().AsMemory(0, (int)content.Length);
        return bytes.Span.EndsWith(EndMark)
            ? bytes[..^EndMark.Length]
            : throw new InputException($"{name}: its gzip data is damaged or cut short. Send it again.");
    }

    private static byte[] Pack(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var target = new GZipStream(packed, CompressionLevel.Fastest))
            target.Write(bytes);
        return packed.ToArray();
    }
}
