using System.Text.RegularExpressions;
using Twin.Files;

namespace Twin.Traffic.Inputs;

/// <summary>A delimited file whose columns are found by name, whatever their case, spacing and order.</summary>
internal sealed partial class Table : IDisposable
{
    private const int MostTitleRows = 20;

    private readonly SourceFile file;
    private readonly DelimitedReader rows;
    private readonly string[] keys;
    private readonly int width;

    // A row must reach the last column that is read, even if its cell is empty.
    private int needed;

    /// <param name="landmark">Names of a column that the header must have. Rows above the header are passed over.</param>
    /// <param name="expected">What the file should be, for the message if it is not.</param>
    public Table(SourceFile file, string[] landmark, string expected)
    {
        (this.file, rows) = (file, file.OpenTable());
        for (var row = 0; row < MostTitleRows && rows.Read(); row++)
        {
            (Header, HeaderLine, width) = (rows.ToArray(), rows.Line, rows.Width);
            keys = Array.ConvertAll(Header, Key);
            if (landmark.Any(name => keys.Contains(Key(name))))
                return;
        }
        throw file.Refuse($"no header with a column {landmark[0]} was found. {expected}");
    }

    public string[] Header { get; }

    public int HeaderLine { get; }

    public int Line => rows.Line;

    /// <summary>Empty for a column that the file lacks, and for NaN, which is how GMNS writes a missing value.</summary>
    public ReadOnlySpan<char> this[int column] => rows[column] is "NaN" ? default : rows[column];

    /// <summary>The column with the earliest of the names that the header has, or -1.</summary>
    public int Find(params string[] names)
    {
        foreach (var key in names.Select(Key))
        {
            var column = Array.IndexOf(keys, key);
            if (column != Array.LastIndexOf(keys, key))
                file.Fault(HeaderLine, $"two columns are named {UserText.Quote(Header[column])}. Remove or rename one.");
            needed = Math.Max(needed, column + 1);
            if (column >= 0)
                return column;
        }
        return -1;
    }

    public int Require(params string[] names)
    {
        var column = Find(names);
        if (column < 0)
        {
            var found = Prose.List(Header, SourceFile.MostNamed);
            file.Fault(HeaderLine, $"the header has no column {names[0]}. Add it; the columns found are {found}.");
        }
        return column;
    }

    /// <summary>Settles the file's decimal mark from the columns that hold numbers.</summary>
    public void ExpectNumbers(params int[] columns)
    {
        file.ThrowIfFaulty();
        using var ahead = file.OpenTable();
        int points = 0, commas = 0;
        var isDoubtful = rows.Separator == ';';
        while (points + commas < 50 && ahead.Read())
        {
            foreach (var column in columns)
            {
                var mark = ahead.Line > HeaderLine ? NumberText.MarkOf(ahead[column]) : DecimalMark.Unknown;
                isDoubtful |= rows.Separator != ',' && ahead.Line > HeaderLine && ahead[column].Contains(',');
                points += mark == DecimalMark.Point ? 1 : 0;
                commas += mark == DecimalMark.Comma ? 1 : 0;
            }
        }
        if (commas > points)
            file.Mark = DecimalMark.Comma;
        else
            file.Mark = points > 0 || !isDoubtful ? DecimalMark.Point : DecimalMark.Unknown;
    }

    /// <summary>Moves to the next row of data, past comments and repeats of the header.</summary>
    public bool Read()
    {
        while (rows.Read())
        {
            if (rows[0] is ['#', ' ', ..] || (rows[0].SequenceEqual(Header[0]) && rows.ToArray().SequenceEqual(Header)))
                continue;
            if (rows.Count <= width && rows.Width >= needed)
                return true;
            file.Fault(Line, $"the row has {rows.Width} cells, but the header has {width}. " + (rows.Count > width
                ? "Put quotes round a cell that holds the separator."
                : "Complete or remove the line, and check that the file was not cut short."));
        }
        return false;
    }

    /// <summary>An id, without the ".0" that data frames add to whole numbers.</summary>
    public string Id(int column) => (WholeWithPoint().IsMatch(this[column]) ? this[column][..^2] : this[column]).ToString();

    public string RequireId(int column)
    {
        if (this[column].IsEmpty)
            file.Fault(Line, $"the {Name(column)} is missing. Fill it in, or remove the line.");
        return Id(column);
    }

    public double Number(int column) => file.Number(Line, this[column], Name(column));

    public double Amount(int column) => file.Amount(Line, this[column], Name(column));

    /// <summary>Null where the cell is empty or the column absent.</summary>
    public double? OptionalAmount(int column) => this[column].IsEmpty ? null : Amount(column);

    public void Dispose() => rows.Dispose();

    private static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex(@"^[0-9]+\.0$")]
    private static partial Regex WholeWithPoint();

    private string Name(int column) => Header[column];
}
