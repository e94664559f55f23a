using System.Collections.Immutable;
using System.Text.Json.Serialization;
using NodaTime;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Campaigns;

/// <summary>Successive events, both ends included.</summary>
public sealed record EventSpan(long First, long Last)
{
    public bool Holds(long index) => First <= index && index <= Last;
}

/// <param name="Until">The amendment that replaced it.</param>
public sealed record PastScheme(Scheme Scheme, Act Until);

/// <summary>A campaign after some of its events. Its size does not depend on the number of readings.</summary>
public sealed record Campaign(Scheme Scheme, IReadOnlyList<InputHash> Inputs, CampaignKind Kind, int MethodVersion,
    ForkOrigin? Parent) : ICountedCampaign
{
    [JsonIgnore]
    public string Name => Scheme.Name;

    /// <summary>Null under method version 1, which records none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ZoneRules? ZoneRules { get; init; }

    /// <summary>The clocks by which all its dates and hours are read, whatever zone data Twin has today.</summary>
    [JsonIgnore]
    public DateTimeZone Zone => ZoneRules?.ToZone() ?? ZoneData.Pinned[Scheme.TimeZone];

    /// <summary>Of the tz database behind <see cref="Zone"/>.</summary>
    [JsonIgnore]
    public string ZoneRelease => ZoneRules?.Release ?? ZoneData.Pinned.Release;

    [JsonIgnore]
    public bool IsLive => Kind == CampaignKind.Live;

    /// <summary>How many events there are, and so the index of the next.</summary>
    public long Events { get; init; }

    public Instant UpdatedAt { get; init; }

    /// <summary>All that were ever stored, discarded or not.</summary>
    public long Readings { get; init; }

    /// <summary>The start of the reading that starts last.</summary>
    public Instant? LatestReading { get; init; }

    /// <summary>Whoever opened or amended it; none of them may approve a trial.</summary>
    public ImmutableList<string> Authors { get; init; } = [];

    /// <summary>Oldest first.</summary>
    public ImmutableList<PastScheme> PastSchemes { get; init; } = [];

    public ImmutableList<Trial> Trials { get; init; } = [];

    public SolverState Solver { get; init; } = new();

    public ImmutableList<MarkedPeriod> Exclusions { get; init; } = [];

    public ImmutableList<MarkedPeriod> QuietPeriods { get; init; } = [];

    /// <summary>The events whose readings no longer count.</summary>
    public ImmutableList<EventSpan> Discarded { get; init; } = [];

    /// <summary>Oldest first.</summary>
    public ImmutableList<CountEdit> CountEdits { get; init; } = [];

    /// <summary>What the workings of the command under way say of the proposal to come. Null between commands.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public TollCause? PendingCause { get; init; }

    /// <summary>To a proposal that was withdrawn. The next one takes them over, in case it has the same tolls.</summary>
    public ImmutableList<Objection> LooseObjections { get; init; } = [];

    public CampaignEnded? Ending { get; init; }

    /// <summary>What <see cref="LatestReading"/> was when the campaign last ended.</summary>
    public Instant? LatestReadingAtEnding { get; init; }

    /// <summary>Null until the twin is calibrated, and again once it is amended. No decision reads it.</summary>
    public Calibration? Calibration { get; init; }

    /// <summary>
    /// An amendment changed the search after the campaign ended, so the ending no longer speaks for the scheme.
    /// </summary>
    public bool AmendedSinceEnding { get; init; }

    /// <summary>The trial that has not closed. A stopped campaign keeps it, for the day that it reopens.</summary>
    [JsonIgnore]
    public Trial? OpenTrial => Trials is [.., { Closed: null } last] ? last : null;

    [JsonIgnore]
    public Trial? LastLevied => Trials.FindLast(trial => trial.Levied is not null);

    [JsonIgnore]
    public Trial? LastClosed => Trials.FindLast(trial => trial.Closed is not null);

    /// <summary>The final tolls once it has ended, and before that the tolls last levied.</summary>
    [JsonIgnore]
    public IReadOnlyDictionary<string, decimal>? Tolls => Ending?.Tolls ?? LastLevied?.Tolls;

    /// <summary><c>proposed</c>, <c>approved</c>, <c>levied</c>, or the outcome.</summary>
    [JsonIgnore]
    public string State => this switch
    {
        { Ending: { } ending } => ending.Outcome.Word(),
        { OpenTrial.Levied: not null } => "levied",
        { OpenTrial.Approvals.Count: > 0, ApprovalsAwaited: 0 } => "approved",
        _ => "proposed",
    };

    [JsonIgnore]
    public int ApprovalsAwaited => OpenTrial is { Levied: null } trial
        ? Math.Max(0, Scheme.Rules.Approvals - trial.Approvals.Count)
        : 0;

    /// <exception cref="NotFoundException">It has no trial of that number.</exception>
    public Trial Trial(int number) => number >= 1 && number <= Trials.Count
        ? Trials[number - 1]
        : throw new NotFoundException(
            $"{Name} has no trial {number}; {(Trials is [] ? "none is proposed" : $"its last is trial {Trials.Count}")}.");

    /// <summary>The scheme in force just after an event.</summary>
    public Scheme SchemeAt(long eventIndex) => PastSchemes.Find(past => eventIndex < past.Until.Event)?.Scheme ?? Scheme;

    /// <summary>The scheme by which a trial was measured or, until it closes, will be.</summary>
    public Scheme SchemeOf(Trial trial) => trial.Closed is { } closed ? SchemeAt(closed.Event) : Scheme;

    /// <summary>The scheme under which a trial was approved and levied; until then, the one in force.</summary>
    public Scheme TermsOf(Trial trial) => trial.Levied is { } levied ? SchemeAt(levied.Event) : Scheme;

    /// <summary>The trial whose tolls are charged on a date: they hold until the next levy, whatever the search does.</summary>
    public Trial? InForceOn(LocalDate date) => Trials.FindLast(trial => trial.From <= date);

    /// <summary>The last day on which a levied trial's tolls are charged; null while no other follows it.</summary>
    public LocalDate? ChargedThrough(Trial trial) => Trials.ElementAtOrDefault(trial.Number)?.From?.PlusDays(-1);

    /// <summary>Whether this scheme and these files are the ones in force.</summary>
    public bool Has(Scheme scheme, IEnumerable<InputHash> inputs) =>
        TwinJson.Same(Scheme, scheme) && Inputs.ToHashSet().SetEquals(inputs);

    /// <summary>The closed trials that inform the search, oldest first.</summary>
    public IReadOnlyList<Trial> SearchTrials() =>
        Trials.FindAll(trial => trial.Closed is not null && trial.Number >= Solver.FirstTrial);

    public bool HasDiscarded(long eventIndex) => !Discarded.IsEmpty && Discarded.Exists(span => span.Holds(eventIndex));

    public IEnumerable<Measurement> MeasuredBefore(LocalDate date) =>
        Trials.Where(trial => trial.Through < date).Reverse().Select(trial => trial.Measurement!);

    /// <summary>This campaign, knowing all that the other does about the counts.</summary>
    public Campaign WithCountsOf(Campaign other) => this with
    {
        Exclusions = other.Exclusions,
        QuietPeriods = other.QuietPeriods,
        Discarded = other.Discarded,
        LatestReading = other.LatestReading,
        CountEdits = other.CountEdits,
    };

    public IReadOnlyList<StoredReading> ReadingsIn(Interval interval, IReadingArchive archive)
    {
        var stored = archive.Overlapping(interval, Events);
        return Discarded.IsEmpty
            ? stored
            : [.. stored.Where(each => each.Kind == ReadingKind.Correction || !HasDiscarded(each.Event))];
    }

    public LocalDate DateOf(Instant time) => time.InZone(Zone).Date;

    public Instant StartOf(LocalDate date) => Zone.AtStartOfDay(date).ToInstant();
}
