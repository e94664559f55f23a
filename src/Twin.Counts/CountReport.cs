namespace Twin.Counts;

/// <param name="Place">Where in the file, such as "line 214".</param>
internal sealed record SetAsideValue(string Place, string Reason);

/// <summary>How a file was read. Complete once its readings have been enumerated, and small whatever the file's size.</summary>
internal sealed class CountReport
{
    private const int MostListed = 50;

    private readonly List<string> assumed = [];
    private readonly List<string> warnings = [];
    private readonly List<SetAsideValue> setAside = [];

    internal CountReport()
    {
    }

    public string Format { get; internal set; } = "";

    /// <summary>The layout that was worked out, a sentence for each choice.</summary>
    public IReadOnlyList<string> Assumed => assumed;

    /// <summary>Choices that the file does not prove, and signs that it is incomplete.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Rows, items or records that hold counts.</summary>
    public long Rows { get; internal set; }

    /// <summary>Readings given, missing and repeated ones included.</summary>
    public long Readings { get; internal set; }

    /// <summary>Readings whose value is blank, negative or flagged.</summary>
    public long Missing { get; internal set; }

    /// <summary>Values that could not be placed at a site and a time, and so are not among the readings.</summary>
    public long SetAsideCount { get; private set; }

    /// <summary>The first of those.</summary>
    public IReadOnlyList<SetAsideValue> SetAside => setAside;

    internal void Assume(string sentence) => AddOnce(assumed, sentence);

    internal void Warn(string sentence) => AddOnce(warnings, sentence);

    internal void PutAside(string place, string reason)
    {
        if (SetAsideCount++ < MostListed)
            setAside.Add(new SetAsideValue(place, reason));
    }

    internal void Restart()
    {
        Rows = Readings = Missing = SetAsideCount = 0;
        setAside.Clear();
    }

    private static void AddOnce(List<string> sentences, string sentence)
    {
        if (sentences.Count < MostListed && !sentences.Contains(sentence))
            sentences.Add(sentence);
    }
}
