namespace Twin.Counts.Rows;

/// <summary>Gives a blank cell of some columns the value above it, as merged cells and pivot tables mean.</summary>
internal sealed class FilledRows(RowReader rows, int[] columns) : RowReader
{
    private readonly string[] above = [.. columns.Select(_ => "")];

    public override int Count => rows.Count;

    public override string Place => rows.Place;

    public override char? Separator => rows.Separator;

    public override ReadOnlySpan<char> this[int column] =>
        Array.IndexOf(columns, column) is >= 0 and var at ? above[at] : rows[column];

    public override bool IsTypedNumber(int column) => rows.IsTypedNumber(column);

    public override bool Read()
    {
        if (!rows.Read())
            return false;

        // A new value in one column ends the values of the columns that it heads.
        var isNew = false;
        for (var at = 0; at < columns.Length; at++)
        {
            if (isNew |= !rows[columns[at]].IsEmpty)
                above[at] = rows[columns[at]].ToString();
        }
        return true;
    }

    public override void Dispose() => rows.Dispose();
}
