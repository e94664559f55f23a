using NodaTime;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring.Collecting;

/// <summary>A time band on one date, divided into the slots in which usual flows are kept.</summary>
/// <param name="isMeasured">False for an earlier day that only shows what is usual.</param>
internal sealed class BandDay(LocalDate date, Interval interval, DateTimeZone zone, int slotSeconds, bool isMeasured)
{
    private readonly long firstSecond = interval.Start.ToUnixTimeSeconds();

    public LocalDate Date => date;

    public Interval Interval => interval;

    /// <summary>Days of one kind are alike: Saturdays, Sundays, and as Friday all the others.</summary>
    public IsoDayOfWeek Kind { get; } = date.DayOfWeek < IsoDayOfWeek.Friday ? IsoDayOfWeek.Friday : date.DayOfWeek;

    public bool IsMeasured => isMeasured;

    public int Seconds { get; } = (int)(interval.End.ToUnixTimeSeconds() - interval.Start.ToUnixTimeSeconds());

    public double Hours => Seconds / 3600.0;

    public Stretch Whole => new(0, Seconds);

    public int SlotSeconds => slotSeconds;

    public int Slots => (Seconds + slotSeconds - 1) / slotSeconds;

    public Stretch Slot(int slot) => new(slot * slotSeconds, Math.Min((slot + 1) * slotSeconds, Seconds));

    public BandDay Widened(int seconds) => new(
        date, new Interval(interval.Start - Duration.FromSeconds(seconds), interval.End + Duration.FromSeconds(seconds)),
        zone, 3600, false);

    /// <summary>A reading's interval, which may begin before the band and end after it.</summary>
    public Stretch Place(in Reading reading) =>
        new((int)(reading.Start.ToUnixTimeSeconds() - firstSecond), (int)(reading.End.ToUnixTimeSeconds() - firstSecond));

    public Stretch Clip(Stretch stretch) =>
        stretch with { Start = Math.Max(stretch.Start, 0), End = Math.Min(stretch.End, Seconds) };

    public LocalDateTime LocalTimeAt(int second) => (interval.Start + Duration.FromSeconds(second)).InZone(zone).LocalDateTime;

    /// <summary>Adds so much a second to each slot, for the seconds that it shares with the stretch.</summary>
    public void Spread(double[] slots, Stretch stretch, double perSecond)
    {
        for (var slot = stretch.Start / slotSeconds; slot * slotSeconds < stretch.End; slot++)
            slots[slot] += perSecond * SecondsIn(slot, stretch);
    }

    public int SecondsIn(int slot, Stretch stretch) =>
        Math.Min(stretch.End, (slot + 1) * slotSeconds) - Math.Max(stretch.Start, slot * slotSeconds);

    /// <summary>The parts of the band that these periods cover.</summary>
    public List<Stretch> Marked(List<MarkedPeriod> marks) => marks.Count == 0 ? [] : marks
        .Select(mark => mark.Period).Where(period => period.End.Date >= date && period.Start.Date <= date.PlusDays(1))
        .Select(period => new Stretch(SecondOf(period.Start), SecondOf(period.End))).Union();

    private int SecondOf(LocalDateTime time)
    {
        if (time.Date < date)
            return 0;
        if (time.Date > date.PlusDays(1))
            return Seconds;
        return (int)Math.Clamp(zone.AtLeniently(time).ToInstant().ToUnixTimeSeconds() - firstSecond, 0, Seconds);
    }
}
