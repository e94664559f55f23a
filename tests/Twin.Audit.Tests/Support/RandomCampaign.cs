using NodaTime;
using Twin.Pricing.Decisions;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Audit.Tests.Support;

/// <summary>Gives a campaign every kind of command in a seeded order. Those that are refused leave no trace.</summary>
internal sealed class RandomCampaign
{
    private readonly Random random;
    private readonly List<Reading> observed = [];
    private readonly Rehearsed rehearsed;
    private readonly bool exact;

    private RandomCampaign(int seed)
    {
        random = new Random(seed);
        exact = random.Next(2) == 0;
        rehearsed = new Rehearsed(
            Rehearsed.SchemeOf([.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => 900.0 + random.Next(500))]) with
            {
                TimeZone = Pick("UTC", "America/New_York", "Asia/Kolkata"),
                Method = new MethodSettings { Name = Pick(Methods), FirstToll = Pick(0.25m, 1.50m, 8m), MaxTrials = Pick(3, 40) },
                Rules = new TollRules
                {
                    Increment = Pick(0m, 0.01m, 0.50m),
                    MaxToll = Pick<decimal?>(null, 2.5m),
                    MaxChange = Pick<decimal?>(null, 1m)
                },
            });
    }

    private static MethodName[] Methods => Enum.GetValues<MethodName>();

    private Scheme Scheme => rehearsed.State.Scheme;

    private LocalDate FreeDay => rehearsed.State.LastClosed?.Through?.PlusDays(1) ?? new LocalDate(2027, 3, 1);

    public static Rehearsed Of(int seed, int steps = 50)
    {
        var campaign = new RandomCampaign(seed);
        for (var step = 0; step < steps; step++)
        {
            campaign.rehearsed.Now += Duration.FromTicks(10L * campaign.random.Next());
            try
            {
                campaign.Step();
            }
            catch (TwinException)
            {
                // A refusal is an answer like any other.
            }
        }
        return campaign.rehearsed;
    }

    private void Step()
    {
        if (random.Next(3) == 0)
        {
            Count();
            return;
        }
        var reason = Pick("checked", "Straßenbau \"Süd\"\n🚧");
        var day = FreeDay.PlusDays(random.Next(-4, 4));
        CampaignCommand command = random.Next(16) switch
        {
            0 => new ApproveTrial(null, Pick(reason, null)),
            1 => new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = random.Next(6) * 0.50m }, reason),
            2 when observed.Count > 0 && Pick([.. observed]) is var reading =>
                new CorrectCounts([new NewCount(reading.Site, "", reading.Start, null, Pick(null, reading.Count * 1.1))], reason),
            3 => new ExcludePeriod(SitePeriod.Days(Pick(null, "e0"), day, day), reason),
            4 => new DeclareQuiet(SitePeriod.Days("e0", day, day), reason),
            5 => new WithdrawPeriod(rehearsed.State.Exclusions.FirstOrDefault()?.Event ?? 0, reason),
            6 => new AmendScheme(Amended(), [], reason),
            7 => new StopCampaign(reason),
            8 or 9 or 10 => new ReopenCampaign(reason, Afresh: random.Next(4) == 0),
            11 => new CancelLevy(null, reason),
            12 => new RescheduleTrial(null, day, reason),
            13 when rehearsed.Events.FindLast(recorded => recorded.Data is CountsObserved) is { Index: var index } =>
                new DiscardCounts(index, index, reason),
            _ => new CloseTrial(),
        };
        rehearsed.Do(command, Pick("ana", "Björn", "李"));
    }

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
        if (rehearsed.State.OpenTrial?.From is null)
            rehearsed.Do(new LevyTrial(null, FreeDay));
        var (tolls, first) = (rehearsed.OpenTolls(), rehearsed.State.OpenTrial!.From!.Value);
        var readings = (
            from cordon in Scheme.Cordons.Index()
            from day in Enumerable.Range(0, random.Next(3, 8))
            from hour in Enumerable.Range(7, 3)
            let start = first.PlusDays(day).At(new LocalTime(hour, 0)).InZoneLeniently(Scheme.Zone).ToInstant()
            let flow = 1500 / (1 + 0.2 * tolls[cordon.Index]) * (exact ? 1 : 0.95 + 0.1 * random.NextDouble())
            select new Reading(cordon.Item.Entries[0], "", start, start + Duration.FromHours(1),
                random.Next(60) == 0 ? null : flow)).ToList();
        observed.AddRange(readings);
        rehearsed.Observe(readings, exact);
        if (random.Next(5) > 0)
            rehearsed.Do(new CloseTrial());
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
