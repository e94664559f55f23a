using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Audit.Tests.Support;

/// <summary>The campaigns behind the committed bundles and samples. Between them they hold every type of event.</summary>
internal static class CaseCampaigns
{
    /// <summary>The bundle that is properly signed, and whose second toll is not the one that its counts give.</summary>
    public const string WrongToll = "wrong-toll";

    public static IReadOnlyDictionary<string, Func<List<StoredEvent>>> ByName { get; } =
        new Dictionary<string, Func<List<StoredEvent>>>
        {
            ["pc-exact"] = () => Run(MethodName.Pc, noise: 0),
            ["pc-noisy"] = () => Run(MethodName.Pc, noise: 0.04),
            ["fit-exact"] = () => Run(MethodName.Fit, noise: 0),
            ["fit-noisy"] = () => Run(MethodName.Fit, noise: 0.04),
            ["fit-suspended"] = () => First(Rough, events => events.Exists(stored => stored.Type == "fit_suspended")),
            ["fit-doubled"] = () => Records.OutOfReach().Stored(),
            ["every-command"] = () => First(
                seed => RandomCampaign.Of(seed, steps: 80).Stored(),
                events => Commands(events) >= 13 && events.Exists(stored => stored.Type == "trial_objected")),
            ["facts"] = Facts,
            ["rescheduled"] = Rescheduled,
            ["cancelled"] = Cancelled,
            ["discarded"] = Discarded,
            [WrongToll] = () => Records.Converged().Stored().Edit(6, data => data["tolls"]!["c0"] = 1.25),
        };

    private static List<StoredEvent> Run(MethodName method, double noise)
    {
        var (world, random) = (World.All().First(world => world.Thresholds.Length == 2), new Random(1));
        var scheme = world.Scheme();
        var rehearsed = new Rehearsed(scheme with
        {
            Method = scheme.Method with { Name = method, FirstToll = 4 * world.FirstGuess, Tolerance = noise > 0 ? 0.02 : 0.002 },
        });
        while (rehearsed.State.Ending is null)
        {
            var flows = world.Inbound(rehearsed.OpenTolls());
            var days = Enumerable.Range(0, noise > 0 ? 10 : 1)
                .Select(_ => flows.Select(flow => flow * (1 + noise * (2 * random.NextDouble() - 1))).ToArray());
            rehearsed.Trial([.. days], exact: noise == 0);
        }
        return rehearsed.Stored();
    }

    /// <summary>A city whose flows follow no response, on which fitting stops helping.</summary>
    private static List<StoredEvent> Rough(int seed)
    {
        var (scheme, random) = (Rehearsed.SchemeOf(1000, 1000), new Random(seed));
        var rehearsed = new Rehearsed(scheme with { Method = scheme.Method with { Name = MethodName.Fit, MaxTrials = 14 } });
        rehearsed.Run(tolls => [.. tolls.Select(toll => 1500 / (1 + 0.2 * toll) + random.Next(-300, 300) + 100)]);
        return rehearsed.Stored();
    }

    private static List<StoredEvent> Facts()
    {
        var rehearsed = Records.Converged();
        var source = new CountSource(SourceKind.File, "march.csv", new string('a', 64));
        var demand = new CalibratedParameter(TwinParameter.DemandFactor, ParameterStanding.Fitted, 1, 1.09, 1.05, 1.13);
        rehearsed.Do(new RecordFacts(
        [
            new FileImported(source, new CountTally(30, 2, 1, 0, 4, 1), ["Times have no offset, and were read as UTC."]),
            new TwinSolved(1, rehearsed.State.Scheme.Counting.Hours, 5.5e-4, 15, true, Flow(12.5)),
            new ReportIssued("pdf", new string('b', 64), new string('c', 64), new LocalDate(2027, 1, 1), null, 6),
            new TrialForecast(1, rehearsed.State.Trial(1).Tolls, Flow(1380), null, null),
            new TwinCalibrated([1], null, [demand], 0.12, 0.001, [new CalibratedFlow(1, "c0", 1500, 1380, 1499)]),
        ]));
        return rehearsed.Stored();

        static Dictionary<string, double> Flow(double value) => new() { ["c0"] = value };
    }

    private static List<StoredEvent> Rescheduled()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000) with { TimeZone = "America/New_York" });
        rehearsed.Do(new LevyTrial(null, new LocalDate(2072, 3, 12)));
        rehearsed.Do(new RescheduleTrial(null, new LocalDate(2027, 3, 12), "the year was mistyped"));
        rehearsed.Trial([[1400], [1380]], exact: false);
        return rehearsed.Stored();
    }

    private static List<StoredEvent> Cancelled()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000));
        rehearsed.Trial([[1400]], exact: true);
        rehearsed.Do(new LevyTrial(null, new LocalDate(2027, 2, 1)));
        rehearsed.Do(new AmendScheme(Rehearsed.SchemeOf(1100) with { Rules = new TollRules { MaxToll = 0.6m } }, [], "a cap"));
        rehearsed.Do(new CancelLevy(null, "it is above the cap"));
        rehearsed.Trial([[1050]], exact: true);
        rehearsed.Do(new StopCampaign("a bridge has closed"));
        rehearsed.Do(new ReopenCampaign("a bridge has closed", Afresh: true));
        return rehearsed.Stored();
    }

    private static List<StoredEvent> Discarded()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000));
        var start = Instant.FromUtc(2027, 1, 4, 7, 0);
        rehearsed.Observe([new("e0", "", start, start + Duration.FromHours(3), 9000)]);
        rehearsed.Do(new DiscardCounts(2, 2, "the wrong file"));
        rehearsed.Trial([[1400]], exact: false);
        return rehearsed.Stored();
    }

    private static int Commands(List<StoredEvent> events) => events.DistinctBy(stored => stored.Command.Name).Count();

    private static List<StoredEvent> First(Func<int, List<StoredEvent>> make, Func<List<StoredEvent>, bool> suits) =>
        Enumerable.Range(0, 200).Select(make).First(suits);
}
