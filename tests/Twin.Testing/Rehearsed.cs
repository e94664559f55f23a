using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Pricing.Versions;

namespace Twin.Testing;

/// <summary>A campaign in memory, with short ways to take it through its trials.</summary>
internal sealed class Rehearsed
{
    public Rehearsed(Scheme scheme) : this(new OpenCampaign(scheme, [], CampaignKind.Live))
    {
    }

    public Rehearsed(OpenCampaign open, MethodVersions? versions = null)
    {
        Memory = new MemoryCampaign(versions);
        Do(open);
    }

    public MemoryCampaign Memory { get; }

    public Campaign State => Memory.State!;

    public List<RecordedEvent> Events { get; } = [];

    /// <summary>A Monday.</summary>
    public Instant Now { get; set; } = Instant.FromUtc(2027, 1, 4, 12, 0);

    /// <summary>Cordons c0, c1 and so on, with one entry each: e0, e1 and so on.</summary>
    public static Scheme SchemeOf(params double[] thresholds) => new()
    {
        Name = "test",
        Cordons = [.. thresholds.Select(
            (threshold, at) => new Cordon { Name = $"c{at}", Entries = [$"e{at}"], Threshold = threshold })],
    };

    public IReadOnlyList<RecordedEvent> Do(CampaignCommand command, string actor = "ana")
    {
        var events = Memory.Execute(command, new EventMetadata(new Actor(actor, ActorKind.Stated), Now, "test"));
        Events.AddRange(events);
        return events;
    }

    public void Observe(IEnumerable<Reading> readings, bool exact = false) => Do(new RecordFacts(
    [
        .. readings.Chunk(CountsObserved.MostReadings)
            .Select(batch => new CountsObserved(new CountSource(SourceKind.File, "test", Exact: exact), ReadingRun.From(batch))),
    ]));

    /// <summary>
    /// Levies the open trial on the next free day, counts one day for each set of flows by cordon, and closes it.
    /// </summary>
    /// <returns>The events of the close.</returns>
    public IReadOnlyList<RecordedEvent> Trial(IReadOnlyList<double[]> days, bool exact)
    {
        var (scheme, from) = (State.Scheme, State.LastClosed?.Through?.PlusDays(1) ?? State.DateOf(Now));
        if (State.OpenTrial!.From is null)
            Do(new LevyTrial(null, from));
        var dates = Enumerable.Range(scheme.Counting.SettlingDays, 1000).Select(State.OpenTrial!.From!.Value.PlusDays)
            .Where(scheme.Counting.Counts);
        Observe(dates.Zip(days).SelectMany(day => scheme.Cordons.Select((cordon, at) =>
        {
            var band = scheme.HoursOf(cordon).On(day.First, State.Zone);
            return new Reading(cordon.Entries[0], "", band.Start, band.End, day.Second[at] * band.Duration.TotalHours);
        })), exact);
        return Do(new CloseTrial());
    }

    public double[] OpenTolls() => [.. State.Scheme.Cordons.Select(cordon => (double)State.OpenTrial!.Tolls[cordon.Name])];

    /// <summary>Runs exact trials against a response until the campaign ends.</summary>
    public CampaignEnded Run(Func<double[], double[]> inbound)
    {
        while (State.Ending is null)
            Trial([inbound(OpenTolls())], exact: true);
        return State.Ending;
    }
}
