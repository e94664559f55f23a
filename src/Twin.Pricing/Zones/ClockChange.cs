using System.Text.Json.Serialization;
using NodaTime;

namespace Twin.Pricing.Zones;

/// <summary>A moment at which a zone's offset from UTC changes.</summary>
public readonly record struct Transition(Instant At, Offset From, Offset To)
{
    /// <summary>What the clocks show just before they change.</summary>
    public LocalDateTime LocalTime => At.WithOffset(From).LocalDateTime;
}

/// <summary>A transition and, as in the tz database's own rules, its repeats in the following years.</summary>
/// <param name="At">The local time of the first, on the clocks before they change.</param>
public sealed record ClockChange(LocalDateTime At, Offset From, Offset To)
{
    /// <summary>Null for one that happens once.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public YearlyRepeat? Yearly { get; init; }

    public IEnumerable<Transition> Transitions()
    {
        yield return On(At.Date);
        for (var year = At.Year + 1; year <= Yearly?.Through; year++)
            yield return On(new LocalDate(year, At.Month, Yearly.OnOrAfter).With(DateAdjusters.NextOrSame(At.DayOfWeek)));
    }

    /// <summary>The fewest changes, or nearly, that give exactly these transitions.</summary>
    /// <param name="transitions">In order of time.</param>
    public static List<ClockChange> Summarise(IEnumerable<Transition> transitions)
    {
        var runs = new List<Run>();
        foreach (var transition in transitions)
        {
            if (!runs.Exists(run => run.TryExtend(transition)))
                runs.Add(new Run(new ClockChange(transition.LocalTime, transition.From, transition.To)));
        }
        return runs.ConvertAll(run => run.ToChange());
    }

    private Transition On(LocalDate date) => new((date + At.TimeOfDay).WithOffset(From).ToInstant(), From, To);

    /// <summary>Like transitions of successive years, and the days of the month on which their week could begin.</summary>
    private sealed class Run(ClockChange first)
    {
        private int through = first.At.Year;
        private int earliestStart = first.At.Day - 6;
        private int latestStart = first.At.Day;

        public bool TryExtend(Transition next)
        {
            var time = next.LocalTime;
            var isLike = (next.From, next.To, time.Month, time.DayOfWeek, time.TimeOfDay)
                == (first.From, first.To, first.At.Month, first.At.DayOfWeek, first.At.TimeOfDay);
            if (!isLike || time.Year != through + 1 || time.Day < earliestStart || time.Day - 6 > latestStart)
                return false;
            through = time.Year;
            earliestStart = Math.Max(earliestStart, time.Day - 6);
            latestStart = Math.Min(latestStart, time.Day);
            return true;
        }

        public ClockChange ToChange() =>
            through == first.At.Year ? first : first with { Yearly = new YearlyRepeat(through, latestStart) };
    }
}

/// <summary>The change comes again every year, in the same month, on the same weekday and at the same time.</summary>
/// <param name="Through">The last year.</param>
/// <param name="OnOrAfter">It falls on the first such weekday from this day of the month on.</param>
public sealed record YearlyRepeat(int Through, int OnOrAfter);
