namespace Twin.Files;

/// <summary>
/// Masks quotes in the middle of an unquoted cell, as in <c>12" pipe</c>. Sep would take one for the start of a quoted
/// cell, and swallow every row up to the next.
/// </summary>
internal sealed class QuoteGuard(TextReader text, char separator) : TextReader
{
    /// <summary>Not a character in Unicode, so no text holds it.</summary>
    public const char Mask = '\uffff';

    private bool inQuotes;
    private char lastMark = '\n';

    public bool Masked { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read()
    {
        Span<char> one = stackalloc char[1];
        return Read(one) == 0 ? -1 : one[0];
    }

    public override int Read(Span<char> buffer)
    {
        var length = text.Read(buffer);
        for (var rest = buffer[..length]; !rest.IsEmpty;)
        {
            var quote = rest.IndexOf('"');
            if ((quote < 0 ? rest : rest[..quote]).TrimEnd(' ') is [.., var mark])
                lastMark = mark;
            if (quote < 0)
                break;
            if (inQuotes || lastMark == separator || lastMark is '"' or '\r' or '\n')
                inQuotes = !inQuotes;
            else
                (rest[quote], Masked) = (Mask, true);
            lastMark = rest[quote];
            rest = rest[(quote + 1)..];
        }
        return length;
    }
}
