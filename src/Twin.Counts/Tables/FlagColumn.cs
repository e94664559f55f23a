using Twin.Counts.Rows;
using Twin.Counts.Sources;

namespace Twin.Counts.Tables;

/// <summary>A column, such as "status", "valid" or "error", that says whether its row's count can be trusted.</summary>
internal sealed class FlagColumn
{
    private static readonly HashSet<string> ValidWords = Vocabulary.Set("valid validity ok gultig valide valido geldig");
    private static readonly HashSet<string> FaultWords =
        Vocabulary.Set("error fault faulty flag flagged invalid missing fehler erreur");
    private static readonly HashSet<string> StatusWords = Vocabulary.Set("status quality qc");
    private static readonly HashSet<string> Qualifiers = Vocabulary.Set("is has data detector sensor count reading quality qc");
    private static readonly HashSet<string> Yes = Vocabulary.Set("true yes y 1 1.0 wahr ja vrai oui verdadero vero si sí waar");
    private static readonly HashSet<string> No = Vocabulary.Set("false no n 0 0.0 falsch nein faux non falso onwaar nee");
    private static readonly HashSet<string> Good = Vocabulary.Set("ok good valid none null na nan -");

    private static readonly HashSet<string> Bad = Vocabulary.Set(
        "invalid error err fault faulty bad missing fail failed failure offline down suspect rejected flagged");

    private readonly int index;
    private readonly HashSet<string> alsoBad;

    /// <summary>The column is for faults, so that any code in it is one.</summary>
    private readonly bool anyCodeIsBad;

    public FlagColumn(Column column, CountReport report)
    {
        index = column.Index;
        if (column.Has(ValidWords))
            alsoBad = No;
        else
            alsoBad = column.Has(FaultWords) ? Yes : Bad;

        // A "flag" that is never blank may be a grade, such as A or B.
        anyCodeIsBad = alsoBad == Yes && (!column.Words.Contains("flag") || column.Cells.Contains(""));
        report.Assume("flag_column", $"A row that {column.Quoted} flags as faulty is missing.");

        // A status of 0 and 1 does not say which is the fault.
        var isTwoWay = alsoBad == Bad && column.Cells.Any(Yes.Contains) && column.Cells.Any(No.Contains);
        var unknown = column.Cells.Distinct()
            .Where(cell => cell.Length > 0 && !IsBad(cell) && !Good.Contains(cell))
            .Where(cell => isTwoWay || !(Yes.Contains(cell) || No.Contains(cell)))
            .Select(cell => UserText.Quote(cell)).ToList();
        if (unknown.Count > 0)
        {
            report.Warn(
                "unknown_flags",
                $"Rows are counted where {column.Quoted} is {Prose.List(unknown, CountLimits.ListedItems, "or")}.",
                RowFilter.Keep("To keep only some", column));
        }
    }

    public static bool NamesAFlag(Column column) =>
        column.IsJust(ValidWords, Qualifiers) || column.IsJust(FaultWords, Qualifiers) || column.IsJust(StatusWords, Qualifiers);

    public bool IsRaised(RowReader row) => IsBad(row[index]);

    private static bool IsIn(HashSet<string> words, ReadOnlySpan<char> cell) =>
        words.GetAlternateLookup<ReadOnlySpan<char>>().Contains(cell);

    private bool IsBad(ReadOnlySpan<char> cell) =>
        !cell.IsEmpty && (IsIn(Bad, cell) || IsIn(alsoBad, cell) || (anyCodeIsBad && !IsIn(No, cell) && !IsIn(Good, cell)));
}
