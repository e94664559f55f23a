using Twin.Counts.Sources;
using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>The steps between one series' stamps, in the file's order, summed up in constant space.</summary>
internal sealed class StepStatistics
{
    private const int ShortestRun = 3;

    private long? last;
    private long runStep, runLength, forward, backward;
    private Dictionary<long, (long Length, string Place)>? runs;

    /// <summary>The longest interval on whose grid every stamp lies; 0 if there is no step.</summary>
    public long Divisor { get; private set; }

    public long Shortest { get; private set; }

    /// <summary>How many steps are the shortest.</summary>
    public long ShortestCount { get; private set; }

    public long Count => forward + backward;

    public bool RepeatsStamps { get; private set; }

    /// <summary>Whether the stamps run one way, but for a few restarts.</summary>
    public bool IsOrdered => Math.Min(forward, backward) <= (Count + 5) / 10;

    public bool RunsBackward => backward > forward;

    /// <summary>
    /// For each step of up to an hour that comes several times on end: its longest run, and a place in such a run.
    /// </summary>
    public IEnumerable<KeyValuePair<long, (long Length, string Place)>> Runs => runs ?? [];

    /// <param name="isRepeatedHour">The clocks went back, so a step back or on the spot says nothing of the file's order.</param>
    public void Add(long stamp, bool isRepeatedHour, IPlace at)
    {
        var step = stamp - last;
        last = stamp;
        if (step is not { } signed || (isRepeatedHour && signed is <= 0 and > -Lengths.Hour && !(signed < 0 && RunsBackward)))
            return;
        RepeatsStamps |= signed == 0;
        if (signed == 0)
            return;
        if (signed > 0)
            forward++;
        else
            backward++;
        var length = Math.Abs(signed);
        Divisor = length == Divisor ? length : Lengths.CommonDivisor(Divisor, length);
        if (Shortest == 0 || length < Shortest)
            (Shortest, ShortestCount) = (length, 0);
        ShortestCount += length == Shortest ? 1 : 0;
        if (length != runStep)
        {
            EndRun();
            (runStep, runLength) = (length, 0);
        }
        if (++runLength == ShortestRun && length <= Lengths.Hour && runs?.ContainsKey(length) != true)
            (runs ??= [])[length] = (runLength, at.Place);
    }

    /// <summary>Call after the last stamp too.</summary>
    public void EndRun()
    {
        if (runLength > ShortestRun && runs?.TryGetValue(runStep, out var run) == true && runLength > run.Length)
            runs[runStep] = (runLength, run.Place);
    }
}
