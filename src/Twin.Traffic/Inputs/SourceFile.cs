using Twin.Files;

namespace Twin.Traffic.Inputs;

/// <summary>One of the twin's files, and what is wrong with it. Faults are gathered, so that all are reported at once.</summary>
internal sealed class SourceFile(string name, byte[] bytes, List<Notice> warnings)
{
    /// <summary>How many ids one message names.</summary>
    public const int MostNamed = 10;

    private const int MostFaultsShown = 200;
    private const double Largest = 1e15;

    private readonly List<string> faults = [];
    private int faultCount;
    private string? text;

    public string Name { get; } = UserText.Printable(name);

    public string Text => text ??= TextInput.Decode(bytes, Name);

    public bool IsJson => Text.AsSpan().TrimStart() is ['{' or '[', ..];

    public DecimalMark Mark { get; set; } = DecimalMark.Point;

    public DelimitedReader OpenTable() => new(new MemoryStream(bytes, writable: false), Name);

    public void Fault(int line, string message) => Fault($"line {line}", message);

    public void Fault(string place, string message)
    {
        if (++faultCount <= MostFaultsShown)
            faults.Add($"{Name}, {place}: {UserText.Printable(message)}");
    }

    /// <summary>A fault of the whole file, after which reading cannot go on.</summary>
    public InputException Refuse(string message) => new([.. faults, $"{Name}: {UserText.Printable(message)}"]);

    public void Warn(string code, string message) => warnings.Add(new Notice(code, $"{Name}: {UserText.Printable(message)}"));

    public void ThrowIfFaulty()
    {
        if (faultCount > MostFaultsShown)
            throw Refuse($"{faultCount - MostFaultsShown:N0} more faults follow. Mend those above, and try again.");
        if (faultCount > 0)
            throw new InputException(faults);
    }

    /// <summary>A number of either sign; zero, after a fault.</summary>
    public double Number(int line, ReadOnlySpan<char> written, string what)
    {
        if (NumberText.TryParse(written, Mark, out var value) && Math.Abs(value) <= Largest)
            return value;
        var quoted = UserText.Quote(written);
        if (written.IsEmpty)
            Fault(line, $"the {what} is missing. Fill it in, or remove the line.");
        else if (Mark == DecimalMark.Unknown && NumberText.IsNumber(written))
            Fault(line, $"the {what} {quoted} could have a decimal mark or a thousands separator. Write it like 1234.5.");
        else
            Fault(line, $"the {what} is {quoted}. Give a number up to 1e15, or remove the line.");
        return 0;
    }

    /// <summary>A number that may not be negative; zero, after a fault.</summary>
    public double Amount(int line, ReadOnlySpan<char> written, string what)
    {
        var value = Number(line, written, what);
        if (value < 0)
            Fault(line, $"the {what} is {UserText.Quote(written)}. It cannot be below zero.");
        return value > 0 ? value : 0;
    }
}
