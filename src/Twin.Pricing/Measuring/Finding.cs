using Twin.Pricing.Readings;

namespace Twin.Pricing.Measuring;

public enum FindingKind
{
    /// <summary>No readings came.</summary>
    Absent,

    /// <summary>Readings came, but blank, negative or flagged.</summary>
    Missing,

    /// <summary>Readings of one interval disagree. All are set aside.</summary>
    Conflict,

    /// <summary>Readings of different intervals overlap. All are set aside.</summary>
    Overlap,

    /// <summary>A reading reaches too far beyond the counted hours to be shared out.</summary>
    TooCoarse,

    /// <summary>The analyst excluded the site's readings.</summary>
    Excluded,

    /// <summary>Zeros where the entry normally has traffic.</summary>
    Dead,

    /// <summary>One count repeats for longer than chance allows.</summary>
    Stuck,

    /// <summary>One class fell to nothing while the others went on.</summary>
    ClassDropped,

    /// <summary>A reading crosses the edge of the counted hours, and its share of the time was counted.</summary>
    ProRated,

    /// <summary>A longer reading covers the same time as shorter ones, which were counted in its place.</summary>
    Redundant,

    /// <summary>The scheme has class weights, but none for this class. It weighs 1.</summary>
    UnknownClass,

    /// <summary>The scheme weighs a class that the counts do not have.</summary>
    UnusedWeight,

    /// <summary>Zeros at an entry that was never seen to carry traffic. They were counted.</summary>
    NoTraffic,

    /// <summary>One count repeats, but no other counts vary either. It was counted.</summary>
    Unvarying,

    /// <summary>One entry is far from its usual flow while the others are not. It was counted.</summary>
    UnusualEntry,

    /// <summary>A cordon's day is far from its other days. It was counted.</summary>
    UnusualDay,
}

/// <summary>Something found in the counts. Like findings on successive counted days are merged into one.</summary>
/// <param name="Period">From the first moment affected to the last. Its site is null for a finding about a whole cordon.</param>
/// <param name="Days">How many counted days it touches.</param>
/// <param name="Seconds">How much counted time it touches.</param>
public sealed record Finding(FindingKind Kind, string Cordon, SitePeriod Period, int Days, long Seconds)
{
    /// <summary>Null unless it concerns only some of the site's classes.</summary>
    public string? Class { get; init; }

    /// <summary>For something unusual, the flow found, in vehicles an hour.</summary>
    public double? Flow { get; init; }

    /// <summary>For something unusual, the median flow of like days, or the flow in the trial before.</summary>
    public double? UsualFlow { get; init; }

    /// <summary>The place, the time and the cause, as a sentence.</summary>
    public string Describe()
    {
        var time = (Period with { Site = null }).Describe();
        var place = Period.Site is null ? $"Cordon {Cordon}" : $"Site {Period.Site}";
        var extent = Period.IsWholeDays() || Seconds == Span()
            ? ""
            : $" ({Length()}{(Days > 1 ? $" on {Days} days" : "")})";
        return $"{place}{(Class is null ? "" : $", class {Class}")}, {time}{extent}: {Cause()}.";
    }

    private long Span() => (long)NodaTime.Period.Between(Period.Start, Period.End, NodaTime.PeriodUnits.Seconds).Seconds;

    private string Length() => Seconds switch
    {
        _ when Seconds % 3600 == 0 => Figures.Count(Seconds / 3600, "hour"),
        _ when Seconds % 60 == 0 => Figures.Count(Seconds / 60, "minute"),
        _ => Figures.Count(Seconds, "second"),
    };

    private string Cause() => Kind switch
    {
        FindingKind.Absent => "readings are missing",
        FindingKind.Missing => "values are blank or flagged, and so missing",
        FindingKind.Conflict => "readings of the same interval disagree, and were set aside",
        FindingKind.Overlap => "readings of different intervals overlap, and were set aside",
        FindingKind.TooCoarse => "readings are too coarse, since they reach far beyond the counted hours, and were set aside",
        FindingKind.Excluded => "readings were excluded",
        FindingKind.Dead => "the detector looks dead, since it reports only zeros, which were set aside",
        FindingKind.Stuck => "the detector looks stuck, since it repeats one count, which was set aside",
        FindingKind.ClassDropped => "the class dropped out while the others went on, and was treated as missing",
        FindingKind.ProRated =>
            "readings cross the edge of the counted hours, so the part inside was estimated by its share of the time",
        FindingKind.Redundant => "longer readings overlap shorter ones, and only the shorter were counted",
        FindingKind.UnknownClass => "the class is unknown to counting.class_weights, and weighs 1",
        FindingKind.UnusedWeight => "counting.class_weights names this class, but the counts do not have it",
        FindingKind.NoTraffic =>
            "no vehicle was ever counted here, so the zeros were taken as true; check that the detector works",
        FindingKind.Unvarying => "one count repeats, but was kept because no other counts vary either",
        _ => $"an unusual {(Kind == FindingKind.UnusualDay ? "day" : "flow")}, with {Figures.Flow(Flow ?? 0)} vehicles an hour "
            + $"against a usual {Figures.Flow(UsualFlow ?? 0)}, which was kept",
    };
}

internal static class FindingKinds
{
    /// <summary>Whether the time that it touches has no usable count.</summary>
    public static bool IsHole(this FindingKind kind) => kind <= FindingKind.ClassDropped;
}
