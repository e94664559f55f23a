using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Twin.Files;

/// <summary>
/// Decodes a file as it was saved: UTF-8, UTF-16 or UTF-32 with a byte-order mark, UTF-8 or UTF-16 without one, or a code page.
/// Bytes that are not UTF-8 are read as Windows-1252, unless the caller names another code page. Line ends are left as they are.
/// </summary>
public sealed class TextInput : TextReader
{
    private const int BlockSize = 1 << 16;
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly Stream stream;
    private readonly Decoder? decoder;
    private readonly string encodingName;
    private readonly byte[] bytes;
    private readonly char[] chars;
    private int byteCount, position, charCount;
    private bool ended;

    /// <param name="stream">Need not seek. Disposed with this reader.</param>
    /// <param name="name">The file's name, for messages.</param>
    /// <param name="encoding">A name such as <c>windows-1251</c>. A byte-order mark overrules it.</param>
    /// <exception cref="InputException">The bytes are not text, or the encoding is unknown.</exception>
    public TextInput(Stream stream, string name, string? encoding = null)
    {
        this.stream = stream;
        bytes = new byte[stream.CanSeek ? Math.Clamp(stream.Length + 1, 16, BlockSize) : BlockSize];
        chars = new char[bytes.Length + 4];
        try
        {
            byteCount = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            var start = bytes.AsSpan(0, byteCount);
            if (IsArchive(start))
                throw new InputException($"{name} is compressed, or a workbook. Unpack it, or save it as UTF-8 text.");
            var marked = Marked(start);
            var found = marked ?? (encoding is null ? UnmarkedUtf16(start) : Named(encoding)) ?? Encoding.UTF8;
            if (marked is not null)
                Consume(marked.Preamble.Length);
            decoder = found.CodePage == Encoding.UTF8.CodePage ? null : found.GetDecoder();
            encodingName = found.WebName;
            Fill();
            if (IsBinary(Ahead))
                throw new InputException(
                    $"{name} is not a text file. Check that it is the right file, or save it as UTF-8 text.");
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Whether any text read so far was taken to be Windows-1252, which is a guess that users should hear of.</summary>
    public bool GuessedCodePage { get; private set; }

    public string EncodingName => GuessedCodePage ? Western.WebName : encodingName;

    /// <summary>Text that is decoded but not yet read: at first, up to 64 KB from the start of the file.</summary>
    public ReadOnlySpan<char> Ahead => chars.AsSpan(position, charCount - position);

    /// <summary>A whole file's text, with every line end as <c>\n</c>.</summary>
    public static string Decode(byte[] bytes, string name)
    {
        using var text = new TextInput(new MemoryStream(bytes, writable: false), name);
        return text.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    public override int Peek() => Fill() ? chars[position] : -1;

    public override int Read() => Fill() ? chars[position++] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (!Fill())
            return 0;
        var length = Math.Min(buffer.Length, Ahead.Length);
        Ahead[..length].CopyTo(buffer);
        position += length;
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            stream.Dispose();
        base.Dispose(disposing);
    }

    private bool Fill()
    {
        while (position == charCount && !ended)
        {
            byteCount += stream.ReadAtLeast(bytes.AsSpan(byteCount), bytes.Length - byteCount, throwOnEndOfStream: false);
            ended = byteCount < bytes.Length;
            var used = byteCount;
            position = 0;
            charCount = decoder?.GetChars(bytes.AsSpan(0, byteCount), chars, flush: ended) ?? DecodeUtf8(out used);
            Consume(used);
        }
        return position < charCount;
    }

    private int DecodeUtf8(out int used)
    {
        var written = used = 0;
        while (true)
        {
            var status = Utf8.ToUtf16(
                bytes.AsSpan(used, byteCount - used), chars.AsSpan(written), out var read, out var wrote,
                replaceInvalidSequences: false, isFinalBlock: ended);
            (used, written) = (used + read, written + wrote);
            if (status != OperationStatus.InvalidData)
                return written;
            GuessedCodePage = true;
            written += Western.GetChars(bytes, used++, 1, chars, written);
        }
    }

    private void Consume(int count)
    {
        bytes.AsSpan(count, byteCount - count).CopyTo(bytes);
        byteCount -= count;
    }

    private static Encoding? Marked(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>gzip, zip, bzip2, xz, Zstandard or 7-Zip.</summary>
    private static bool IsArchive(ReadOnlySpan<byte> start) => Gzip.IsPacked(start)
        || start is [0x50, 0x4B, 3, 4, ..] or [0x42, 0x5A, 0x68, _, 0x31, 0x41, ..] or [0xFD, 0x37, 0x7A, 0x58, ..]
            or [0x28, 0xB5, 0x2F, 0xFD, ..] or [0x37, 0x7A, 0xBC, 0xAF, ..];

    /// <summary>Digits and punctuation in UTF-16 put a zero in every other byte.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        int even = 0, odd = 0, pairs = Math.Min(start.Length, 2048) / 2;
        for (var pair = 0; pair < pairs; pair++)
        {
            even += start[2 * pair] == 0 ? 1 : 0;
            odd += start[(2 * pair) + 1] == 0 ? 1 : 0;
        }
        if (odd > pairs / 3 && odd > 8 * even)
            return Encoding.Unicode;
        return even > pairs / 3 && even > 8 * odd ? Encoding.BigEndianUnicode : null;
    }

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{UserText.Quote(name)} is not a known encoding. Use a name such as utf-8, windows-1251, gbk or shift_jis.", e);
        }
    }

    private static bool IsBinary(ReadOnlySpan<char> text)
    {
        var start = text[..Math.Min(text.Length, 2048)];
        var controls = 0;
        foreach (var c in start)
            controls += c is < '\t' or (> '\r' and < '\u001a') ? 1 : 0;
        return controls > 2 + (start.Length / 50);
    }
}
