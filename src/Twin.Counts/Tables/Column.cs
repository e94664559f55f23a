using Twin.Counts.Sources;
using Twin.Files;

namespace Twin.Counts.Tables;

/// <summary>A table's column: its header, and its cells in the sampled rows.</summary>
internal sealed class Column(int index, string name, string unit, string[] cells)
{
    private int? distinct;
    private bool? isNumeric;

    public int Index => index;

    public string Name => name;

    public string Quoted => name.Length == 0 ? $"column {index + 1}" : UserText.Quote(name);

    public string[] Words { get; } = Vocabulary.Words(name);

    /// <summary>The header's words, and those of any row of units under it.</summary>
    public string[] WordsWithUnit => [.. Words, .. Vocabulary.Words(unit)];

    public string[] Cells => cells;

    public IEnumerable<string> Values => cells.Where(cell => !Vocabulary.IsMissing(cell));

    /// <summary>Whether every cell is blank or a mark for a missing count.</summary>
    public bool IsEmpty => !Values.Any();

    public bool IsBlank => Array.TrueForAll(cells, cell => cell.Length == 0);

    /// <summary>Whether each value is written once, at the head of the rows that it stands for.</summary>
    public bool HeadsGroups =>
        cells is [not "", "", ..] && 2 * cells.Count(cell => cell.Length > 0) <= cells.Length
        && cells.Zip(cells.Skip(1)).All(pair => pair.First.Length == 0 || pair.First != pair.Second);

    public int Distinct => distinct ??= cells.Where(cell => cell.Length > 0).Distinct().Count();

    public bool IsNumeric => isNumeric ??= Mostly(value => NumberText.IsNumber(value));

    public static string Quote(IEnumerable<Column> columns, string conjunction = "and") =>
        Prose.List(columns.Select(column => column.Quoted), CountLimits.ListedItems, conjunction);

    /// <summary>An option that takes one of these columns. A column without a name cannot be given.</summary>
    public static RemedyArgument Choice(Parameter option, IEnumerable<Column> columns) =>
        option.OneOf(columns.Select(column => column.Name).Where(name => name.Length > 0).Distinct());

    public bool Has(HashSet<string> words) => Words.Any(words.Contains);

    /// <summary>Whether the header has one of these words, and no other word that matters.</summary>
    public bool IsJust(HashSet<string> words, HashSet<string>? allowed = null) =>
        Has(words)
            && Words.All(word => words.Contains(word) || Vocabulary.Filler.Contains(word) || allowed?.Contains(word) == true);

    /// <summary>Whether at least half of the values pass, which leaves room for typing slips and summary rows.</summary>
    public bool Mostly(Func<string, bool> test)
    {
        int passed = 0, all = 0;
        foreach (var value in Values.Take(300))
            (passed, all) = (passed + (test(value) ? 1 : 0), all + 1);
        return passed > 0 && 2 * passed >= all;
    }
}
