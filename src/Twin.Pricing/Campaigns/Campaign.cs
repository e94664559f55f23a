using System.Collections.Immutable;
using System.Text.Json.Serialization;
using NodaTime;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Campaigns;

/// <summary>An exclusion or a declaration that holds, with the event that made it.</summary>
internal sealed record MarkedPeriod(long Event, SitePeriod Period, string Reason);

/// <summary>Successive events, both ends included.</summary>
internal sealed record EventSpan(long First, long Last)
{
    public bool Holds(long index) => First <= index && index <= Last;
}

/// <summary>A campaign after some of its events. Its size does not depend on the number of readings.</summary>
internal sealed record Campaign(Scheme Scheme, IReadOnlyList<InputHash> Inputs, CampaignKind Kind, int MethodVersion,
    ForkOrigin? Parent)
{
    [JsonIgnore]
    public string Name => Scheme.Name;

    /// <summary>How many events there are, and so the index of the next.</summary>
    public long Events { get; init; }

    public Instant UpdatedAt { get; init; }

    /// <summary>All that were ever stored, discarded or not.</summary>
    public long Readings { get; init; }

    /// <summary>The start of the reading that starts last.</summary>
    public Instant? LatestReading { get; init; }

    /// <summary>Whoever opened or amended it; none of them may approve a trial.</summary>
    public ImmutableList<string> Authors { get; init; } = [];

    public ImmutableList<Trial> Trials { get; init; } = [];

    public SolverState Solver { get; init; } = new();

    public ImmutableList<MarkedPeriod> Exclusions { get; init; } = [];

    public ImmutableList<MarkedPeriod> QuietPeriods { get; init; } = [];

    /// <summary>The events whose readings no longer count.</summary>
    public ImmutableList<EventSpan> Discarded { get; init; } = [];

    public CampaignEnded? Ending { get; init; }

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
    public string State =>
        Ending is not null ? Ending.Outcome.Word()
        : OpenTrial is { Levied: not null } ? "levied"
        : OpenTrial is { Approvals.Count: > 0 } && ApprovalsAwaited == 0 ? "approved"
        : "proposed";

    [JsonIgnore]
    public int ApprovalsAwaited => OpenTrial is { Levied: null } trial
        ? Math.Max(0, Scheme.Rules.Approvals - trial.Approvals.Count)
        : 0;

    /// <exception cref="NotFoundException">It has no trial of that number.</exception>
    public Trial Trial(int number) => number >= 1 && number <= Trials.Count
        ? Trials[number - 1]
        : throw new NotFoundException($"{Name} has no trial {number}; its last is trial {Trials.Count}.");

    /// <summary>Whether this scheme and these files are the ones in force.</summary>
    public bool Has(Scheme scheme, IEnumerable<InputHash> inputs) =>
        TwinJson.Same(Scheme, scheme) && Inputs.ToHashSet().SetEquals(inputs);

    /// <summary>The closed trials that inform the search, oldest first.</summary>
    public IReadOnlyList<Trial> SearchTrials() =>
        Trials.FindAll(trial => trial.Closed is not null && trial.Number >= Solver.FirstTrial);

    public bool HasDiscarded(long eventIndex) => !Discarded.IsEmpty && Discarded.Exists(span => span.Holds(eventIndex));

    /// <summary>Its readings that overlap the interval, in the archive's order, without those that were discarded.</summary>
    public IReadOnlyList<StoredReading> ReadingsIn(Interval interval, IReadingArchive archive)
    {
        var stored = archive.Overlapping(interval, Events);
        return Discarded.IsEmpty
            ? stored
            : [.. stored.Where(each => each.Kind == ReadingKind.Correction || !HasDiscarded(each.Event))];
    }

    /// <summary>Where approvals are required, nobody who had a hand in the tolls may give one.</summary>
    public bool BarsFromApproving(Actor actor, Trial trial) =>
        Scheme.Rules.Approvals > 0 && Authors.Concat(trial.Overrides.Select(act => act.Actor.Name)).Any(actor.IsNamed);

    public LocalDate DateOf(Instant time) => time.InZone(Scheme.Zone).Date;
}
