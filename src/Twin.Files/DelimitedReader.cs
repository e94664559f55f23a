using nietras.SeparatedValues;

namespace Twin.Files;

/// <summary>
/// Streams the rows of a CSV or TSV file. It finds the separator, passes over empty rows, and gives each cell unquoted and
/// trimmed. Rows may differ in length. A header, a title or a comment is a row like any other.
/// </summary>
public sealed class DelimitedReader : IDisposable
{
    public const int MaxColumns = 16_384;
    public const int MaxRowLength = 1 << 20;

    private readonly string name;
    private readonly QuoteGuard guard;
    private int nextLine = 1;
    private SepReader? rows;
    private char[] cells = new char[256];
    private int[] ends = new int[16];

    /// <inheritdoc cref="TextInput(Stream, string, string?)"/>
    public DelimitedReader(Stream stream, string name, string? encoding = null)
    {
        this.name = name;
        Text = new TextInput(stream, name, encoding);
        var declared = Separators.Declared(Text.Ahead);
        if (declared is not null)
        {
            Text.ReadLine();
            nextLine++;
        }
        Separator = declared ?? Separators.Detect(Text.Ahead);
        guard = new QuoteGuard(Text, Separator);
    }

    public TextInput Text { get; }

    public char Separator { get; }

    /// <summary>The line on which the current row starts, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>Cells in the current row, up to the last that is not empty.</summary>
    public int Count { get; private set; }

    /// <summary>Cells in the current row as it was written, empty ones at its end included.</summary>
    public int Width { get; private set; }

    /// <summary>A cell of the current row, valid until the next <see cref="Read"/>. Empty past the row's end.</summary>
    public ReadOnlySpan<char> this[int column] =>
        (uint)column < (uint)Count ? cells.AsSpan(ends[column]..ends[column + 1]) : default;

    /// <exception cref="InputException">A quote is never closed, or a row is past the limits.</exception>
    public bool Read()
    {
        do
        {
            if (!MoveNext())
                return false;
            Split(rows!.Current);
        }
        while (Count == 0);
        return true;
    }

    /// <summary>A copy of the current row.</summary>
    public string[] ToArray()
    {
        var row = new string[Count];
        for (var column = 0; column < row.Length; column++)
            row[column] = this[column].ToString();
        return row;
    }

    public void Dispose()
    {
        rows?.Dispose();
        guard.Dispose();
        Text.Dispose();
    }

    private bool MoveNext()
    {
        try
        {
            rows ??= new SepReaderOptions(new Sep(Separator)) { HasHeader = false, DisableColCountCheck = true }.From(guard);
            return rows.MoveNext();
        }
        catch (NotSupportedException e)
        {
            Line = nextLine;
            throw TooLong(e);
        }
    }

    private void Split(SepReader.Row row)
    {
        // Counted here because Sep misnumbers the first row of a file without a header.
        Line = nextLine++;
        if (row.Span.ContainsAny('\r', '\n'))
            nextLine += row.Span.Count('\r') + row.Span.Count('\n') - row.Span.Count("\r\n");
        Width = row.ColCount;
        if (row.Span.Length > MaxRowLength || Width > MaxColumns)
            throw TooLong(null);
        if (cells.Length < row.Span.Length)
            cells = new char[2 * row.Span.Length];
        if (ends.Length <= Width)
            ends = new int[2 * Width];
        Count = 0;
        for (var column = 0; column < Width; column++)
        {
            var length = Unquote(row[column].Span.Trim(), cells.AsSpan(ends[column]));
            length = Tidy(cells.AsSpan(ends[column], length));
            ends[column + 1] = ends[column] + length;
            if (length > 0)
                Count = column + 1;
        }
        if (guard.Masked)
            cells.AsSpan(0, ends[Width]).Replace(QuoteGuard.Mask, '"');
    }

    /// <summary>Drops invisible marks that come with pasted text, and the formula by which exports keep ="007" as text.</summary>
    private static int Tidy(Span<char> cell)
    {
        if (cell is [] or [not '=' and < '\u200b', .., < '\u200b'])
            return cell.Length;
        const string Invisible = "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff";
        var text = cell.Trim(Invisible);
        if (text is ['=', '"' or QuoteGuard.Mask, .. var inner, '"' or QuoteGuard.Mask]
            && !inner.ContainsAny('"', QuoteGuard.Mask))
            text = inner;
        text.CopyTo(cell);
        return text.Length;
    }

    private int Unquote(ReadOnlySpan<char> cell, Span<char> into)
    {
        if (cell is not ['"', ..])
        {
            // Old Windows programs end a file with Ctrl-Z, and joined files keep each part's byte-order mark.
            cell = cell is ['\u001a' or '\ufeff', .. var rest] ? rest : cell;
            cell.CopyTo(into);
            return cell.Length;
        }
        var closed = cell is ['"', .., '"'];
        if (cell.Count('"') % 2 == 1 || (!closed && cell.ContainsAny('\r', '\n')))
            throw new InputException(
                $"{name}, line {Line}: the quote in {UserText.Quote(cell)} is never closed. Close or remove it.");
        var text = closed ? cell[1..^1].Trim() : cell;
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            into[length++] = text[i];
            if (closed && text[i..] is ['"', '"', ..])
                i++;
        }
        return length;
    }

    private InputException TooLong(Exception? cause) => new(
        $"{name}, line {Line}: the row is past the limit of {MaxColumns:N0} columns or {MaxRowLength:N0} characters. "
        + "Look for a quote that is never closed, and check that the file is a table.", cause);
}
