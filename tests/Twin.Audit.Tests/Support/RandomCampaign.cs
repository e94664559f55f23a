using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Audit.Tests.Support;

/// <summary>
/// Gives a campaign of either method version every kind of command, in a seeded order. Those that are refused leave no trace.
/// </summary>
internal sealed class RandomCampaign
{
    private readonly Random random;
    private readonly List<Reading> observed = [];
    private readonly MemoryCampaign memory = new();
    private readonly bool exact;
    private Instant now = Instant.FromUtc(2027, 1, 4, 12, 0);

    private RandomCampaign(int seed)
    {
        random = new Random(seed);
        exact = random.Next(2) == 0;
        var scheme = Rehearsed.SchemeOf([.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => 900.0 + random.Next(500))]) with
        {
            TimeZone = Pick("UTC", "America/New_York", "Asia/Kolkata"),
            Method = new MethodSettings { Name = Pick(Methods), FirstToll = Pick(0.25m, 1.50m, 8m), MaxTrials = Pick(3, 40) },
            Rules = new TollRules
            {
                Increment = Pick(0m, 0.01m, 0.25m),
                MaxToll = Pick<decimal?>(null, 9m),
                MaxChange = Pick<decimal?>(null, 1m),
            },
        };
        Do(new OpenCampaign(scheme, [], CampaignKind.Live, MethodVersion: Pick(1, 2)));
    }

    public Campaign State => memory.State!;

    public List<RecordedEvent> Events { get; } = [];

    private static MethodName[] Methods => Enum.GetValues<MethodName>();

    private Scheme Scheme => State.Scheme;

    private LocalDate FreeDay => State.LastClosed?.Through?.PlusDays(1) ?? new LocalDate(2027, 3, 1);

    public static RandomCampaign Of(int seed, int steps = 50)
    {
        var campaign = new RandomCampaign(seed);
        for (var step = 0; step < steps; step++)
        {
            campaign.now += Duration.FromTicks(10L * campaign.random.Next());
            try
            {
                campaign.Step();
            }
            catch (TwinException)
            {
                // A refusal is an answer like any other.
            }
        }
        return campaign;
    }

    public List<StoredEvent> Stored() => [.. Events.Select(StoredEvent.From)];

    private void Do(CampaignCommand command, string actor = "ana") =>
        Events.AddRange(memory.Execute(command, new EventMetadata(new Actor(actor, ActorKind.Stated), now, "test")));

    private void Step()
    {
        if (random.Next(3) == 0)
        {
            Count();
            return;
        }
        var reason = Pick("checked", "Straßenbau \"Süd\"\n🚧");
        var day = FreeDay.PlusDays(random.Next(-4, 4));
        CampaignCommand command = random.Next(18) switch
        {
            0 => new ApproveTrial(null, Pick(reason, null)),
            1 => new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = random.Next(6) * 0.50m }, reason),
            2 when observed.Count > 0 && Pick([.. observed]) is var reading =>
                new CorrectCounts([new NewCount(reading.Site, "", reading.Start, null, Pick(null, reading.Count * 1.1))], reason),
            3 => new ExcludePeriod(SitePeriod.Days(Pick(null, "e0"), day, day), reason),
            4 => new DeclareQuiet(SitePeriod.Days("e0", day, day), reason),
            5 => new WithdrawPeriod(State.Exclusions.FirstOrDefault()?.Event ?? 0, reason),
            6 => new AmendScheme(Amended(), [], reason),
            7 => new StopCampaign(reason),
            8 or 9 or 10 => new ReopenCampaign(reason, Afresh: random.Next(4) == 0),
            11 => new CancelLevy(null, reason),
            12 => new RescheduleTrial(null, day, reason),
            13 when Events.FindLast(recorded => recorded.Data is CountsObserved) is { Index: var index } =>
                new DiscardCounts(index, index, reason),
            14 => new AmendScheme(Scheme, [], reason, MethodVersion: 2) { ZoneRules = Pick(null, WithoutSummerTime()) },
            15 => new ObjectToTrial(null, reason),
            _ => new CloseTrial(),
        };
        Do(command, Pick("ana", "Björn", "李"));
    }

    private ZoneRules WithoutSummerTime() =>
        new(Scheme.TimeZone, "2099a", State.Zone.GetUtcOffset(Instant.FromUtc(2027, 1, 1, 0, 0)), []);

    private Scheme Amended() => Pick(
        Scheme with { Method = Scheme.Method with { MaxTrials = Scheme.Method.MaxTrials + 2 } },
        Scheme with { Method = Scheme.Method with { Name = Pick(Methods) } },
        Scheme with { Cordons = [.. Scheme.Cordons.Select(cordon => cordon with { Threshold = cordon.Threshold * 0.97 })] },
        Scheme with
        {
            Counting =
            Scheme.Counting with { ClassWeights = new Dictionary<string, double> { ["truck"] = random.Next(2, 4) } }
        });

    /// <summary>Levies the open trial if need be, loads some days of hourly counts for it, and mostly closes it.</summary>
    private void Count()
    {
        if (State.OpenTrial?.From is null)
            Do(new LevyTrial(null, FreeDay));
        var trial = State.OpenTrial!;
        var readings = (
            from cordon in Scheme.Cordons
            from day in Enumerable.Range(0, random.Next(3, 8))
            from hour in Enumerable.Range(7, 3)
            let start = trial.From!.Value.PlusDays(day).At(new LocalTime(hour, 0)).InZoneLeniently(State.Zone).ToInstant()
            let flow = 1500 / (1 + 0.2 * (double)trial.Tolls[cordon.Name]) * (exact ? 1 : 0.95 + 0.1 * random.NextDouble())
            select new Reading(cordon.Entries[0], "", start, start + Duration.FromHours(1),
                random.Next(60) == 0 ? null : flow)).ToList();
        observed.AddRange(readings);
        var source = new CountSource(SourceKind.File, "test", Exact: exact);
        Do(new RecordFacts([new CountsObserved(source, ReadingRun.From(readings))]));
        if (random.Next(5) > 0)
            Do(new CloseTrial());
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
