using Twin.Counts.Rows;
using Twin.Counts.Sources;
using Twin.Counts.Times;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>The top of a table: its header, the titles above it, and enough rows to tell what each column holds.</summary>
internal sealed class TableSample
{
    private const int MostRows = 3000;
    private const int MostCells = 100_000;
    private const int MostCharacters = 8 << 20;
    private const int MostTitleRows = 60;

    private static readonly HashSet<string>[] Roles =
        [Vocabulary.Date, Vocabulary.Time, Vocabulary.Starts, Vocabulary.Site, Vocabulary.Count];

    private readonly ReadContext context;

    private TableSample(ReadContext context, Func<RowReader> open, string? sheet) =>
        (this.context, Open, Sheet) = (context, open, sheet);

    public Func<RowReader> Open { get; }

    public string? Sheet { get; }

    /// <summary>Where the header is.</summary>
    public string Place { get; private set; } = "";

    public List<string[]> Titles { get; private set; } = [];

    /// <summary>Empty if the table is.</summary>
    public List<Column> Columns { get; } = [];

    /// <summary>The header's cells up to the last that is not empty.</summary>
    public int HeaderWidth { get; private set; }

    public int RowCount { get; private set; }

    public char? Separator { get; private set; }

    /// <summary>Whether the first row already holds data.</summary>
    public bool LacksHeader { get; private set; }

    public static TableSample Take(ReadContext context, Func<RowReader> open, string? sheet = null)
    {
        var sample = new TableSample(context, open, sheet);
        var (rows, places) = (new List<string[]>(), new List<string>());
        using var reader = open();
        for (long width = 0, characters = 0;
            rows.Count < MostRows && (rows.Count * width < MostCells || rows.Count < 10) && characters < MostCharacters
                && reader.Read();)
        {
            rows.Add(reader.ToArray());
            (width, characters) = (Math.Max(width, reader.Count), characters + rows[^1].Sum(cell => cell.Length));
            if (rows.Count <= MostTitleRows)
                places.Add(reader.Place);
        }
        sample.Separator = reader.Separator;
        if (rows.Count == 0)
            return sample;
        var header = reader.StartsWithHeader ? 0 : FindHeader(rows);
        sample.Place = places[header];
        sample.Titles = rows[..header];
        sample.HeaderWidth = rows[header].Length;
        sample.LacksHeader = !reader.StartsWithHeader && IsData(rows[header]);
        sample.AddColumns(rows[header], rows[(header + 1)..]);
        return sample;
    }

    /// <summary>The column that an option names, whatever its letter case, accents and punctuation.</summary>
    /// <param name="suffix">What follows the name in the option's value.</param>
    public Column Named(string name, Parameter option, string suffix = "")
    {
        if (Find(name) is { } found)
            return found;
        var names = Choice(option).Choices;
        throw context.Fault(Place, new Notice(
            "unknown_column",
            $"there is no column {UserText.Quote(name)}.{Spelling.Hint(name, names)} The columns are {Column.Quote(Columns)}.",
            Remedy.Give("Name one of them", option.OneOf(names.Select(known => known + suffix)))));
    }

    /// <summary>An option that takes any of the columns.</summary>
    public RemedyArgument Choice(Parameter option) => Column.Choice(option, Columns);

    /// <summary>One column, or several with commas between them.</summary>
    public List<Column> AllNamed(string names, Parameter option) =>
        Find(names) is { } column ? [column] : [.. names.Split(',').Select(name => Named(name.Trim(), option)).Distinct()];

    public bool Has(string name) => Find(name) is not null;

    private Column? Find(string name)
    {
        var letters = string.Concat(Vocabulary.Words(name));
        var found = Columns.FindAll(column => column.Name == name);
        if (found.Count == 0 && letters.Length > 0)
            found = Columns.FindAll(column => string.Concat(column.Words) == letters);
        return found.Count > 1
            ? throw context.Fault(Place, $"{found.Count} columns are called {UserText.Quote(name)}. Give each a name of its own.")
            : found.FirstOrDefault();
    }

    /// <summary>The fullest row, above the first row of data, that has the most of the words that headers use.</summary>
    private static int FindHeader(List<string[]> rows)
    {
        var top = rows.Take(MostTitleRows).ToList();
        var fullest = (double)top.Max(Filled);
        var (best, bestScore) = (0, 0.0);
        for (var at = 0; at < top.Count; at++)
        {
            var row = top[at];
            var (isData, next) = (IsData(row), rows[Math.Min(at + 1, rows.Count - 1)]);
            if (isData && IsData(next) && Filled(top[best]) > 1 && bestScore >= 2 && Filled(row) >= 0.5 * fullest)
                break;
            var words = row.SelectMany(Vocabulary.Words).ToHashSet();
            var score = (4 * Filled(row) / fullest) + (HeadsCountsWithTimes(row, next) ? 4 : 0)
                + Math.Min(Filled(row) - 1, Roles.Count(words.Overlaps)) - (2.0 * row.Count(IsNumber) / Filled(row));
            if (!isData && score > bestScore && !(bestScore > 0 && row.Any(IsTimestamp) && !HeadsCountsWithTimes(row, next)))
                (best, bestScore) = (at, score);
        }
        return best;
    }

    private static int Filled(string[] row) => row.Count(cell => cell.Length > 0);

    private static bool IsNumber(string cell) => NumberText.IsNumber(cell);

    private static bool IsTimestamp(string cell) => TimestampParser.TryParse(cell, out _);

    private static bool HeadsCountsWithTimes(string[] row, string[] next) =>
        row.Zip(next).Count(pair => IsTimestamp(pair.First) && !IsTimestamp(pair.Second)) >= 2 && !row.Any(IsNumber)
            && next.Any(IsNumber);

    private static bool IsData(string[] row) => row.Any(IsNumber) && row.Any(IsTimestamp);

    private void AddColumns(string[] header, List<string[]> below)
    {
        static string Cell(string[] row, int at) => at < row.Length ? row[at] : "";
        var units = below.Count > 0 && !below[0].Any(cell => cell.Any(char.IsAsciiDigit)) ? below[0] : [];
        var data = below.Where(row => Filled(row) > 1 && row != units && !row.SequenceEqual(header)).ToList();
        RowCount = data.Count;

        // A row of group names above the header tells apart columns that share a name.
        var groups = Titles.Count > 0 && Filled(Titles[^1]) > 1 ? Titles[^1] : [];
        var uses = header.CountBy(name => name).ToDictionary();
        var group = "";
        for (var at = 0; at < Math.Max(header.Length, groups.Length); at++)
        {
            var name = Cell(header, at);
            group = Cell(groups, at).Length > 0 ? groups[at] : group;
            if (name.Length == 0)
                name = Cell(groups, at);
            else if (uses[name] > 1 && !TimestampParser.TryParse(name, out _))
                name = $"{group} {name}".Trim();
            Columns.Add(new Column(at, name, Cell(units, at), [.. data.Select(row => Cell(row, at))]));
        }
        HeaderWidth = Columns.Count;
    }
}
