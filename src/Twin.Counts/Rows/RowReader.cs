using Twin.Counts.Sources;

namespace Twin.Counts.Rows;

/// <summary>A cursor over a table's rows as trimmed text, whatever the file's format. It passes over empty rows.</summary>
internal abstract class RowReader : IDisposable, IPlace
{
    /// <summary>Cells up to the last that is not empty.</summary>
    public abstract int Count { get; }

    public abstract string Place { get; }

    /// <summary>The separator of a delimited file.</summary>
    public virtual char? Separator => null;

    /// <summary>Whether the format itself makes the first row the header.</summary>
    public virtual bool StartsWithHeader => false;

    /// <summary>Valid until the next <see cref="Read"/>. Empty past the row's end.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    public abstract bool Read();

    /// <summary>Whether the format stores the cell as a number, so that a point in its text is a decimal point.</summary>
    public virtual bool IsTypedNumber(int column) => false;

    public string[] ToArray()
    {
        var row = new string[Count];
        for (var column = 0; column < row.Length; column++)
            row[column] = this[column].ToString();
        return row;
    }

    public abstract void Dispose();
}
