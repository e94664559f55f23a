namespace Twin.Counts.Sources;

/// <param name="Place">Where in the file, such as "line 214".</param>
public sealed record SetAsideValue(string Place, string Reason);

/// <summary>How a file was read. Complete once its readings have been enumerated, and small whatever the file's size.</summary>
public sealed class CountReport
{
    private const int MostListed = 50;

    private readonly List<Notice> assumed = [];
    private readonly List<Notice> warnings = [];
    private readonly List<SetAsideValue> setAside = [];

    internal CountReport()
    {
    }

    public string Format { get; internal set; } = "";

    /// <summary>The layout that was worked out, a sentence for each choice.</summary>
    public IReadOnlyList<Notice> Assumed => assumed;

    /// <summary>Choices that the file does not prove, and signs that it is incomplete.</summary>
    public IReadOnlyList<Notice> Warnings => warnings;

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

    /// <summary>The warnings, and then one for each value that was set aside.</summary>
    public IEnumerable<Notice> Doubts =>
        warnings.Concat(setAside.Select(value => new Notice("set_aside", $"Set aside, {value.Place}: {value.Reason}")));

    /// <param name="options">What would change the choice, if anything would.</param>
    internal void Assume(string code, string text, params IReadOnlyList<RemedyArgument> options) =>
        AddOnce(assumed, new Notice(code, text, options.Count == 0 ? [] : [Remedy.Give("To change", options)]));

    internal void Warn(string code, string text, params IReadOnlyList<Remedy> remedies) =>
        AddOnce(warnings, new Notice(code, text, remedies));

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

    private static void AddOnce(List<Notice> notices, Notice notice)
    {
        if (notices.Count < MostListed && !notices.Contains(notice))
            notices.Add(notice);
    }
}
