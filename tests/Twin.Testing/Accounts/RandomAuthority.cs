using NodaTime;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Testing.Accounts;

/// <summary>
/// Plays a live campaign as an erratic city would, and keeps a <see cref="PlainRecord"/> of what Twin accepted.
/// </summary>
internal sealed class RandomAuthority
{
    private static readonly string[] Bands = ["07:00-10:00", "07:00-09:00", "08:00-10:00"];

    private readonly Random random;
    private readonly List<LocalDate> heldBack = [];
    private LocalDate nextUncounted;
    private double demand = 1;

    public RandomAuthority(int seed)
    {
        random = new Random(seed);
        var scheme = new Scheme
        {
            Name = $"random-{seed}",
            Cordons = [.. Enumerable.Range(0, random.Next(1, 4)).Select(at =>
                new Cordon { Name = $"c{at}", Entries = [$"c{at}a", $"c{at}b"], Threshold = random.Next(15, 22) * 100 })],
            Method = new MethodSettings { Name = Pick([MethodName.Pc, MethodName.Fit]), Tolerance = Pick([0.02, 0.05]) },
            Rules = new TollRules { Increment = 0.1m, MaxToll = Pick([3m, 20m]) },
            Counting = new CountingSettings { MinCoverage = 1, SettlingDays = Pick([0, 2]), CountedDays = 3 },
        };
        Campaign = new Rehearsed(new OpenCampaign(scheme, [], CampaignKind.Live, MethodVersion: Pick([1, 2])));
        Record = new PlainRecord(scheme);
        nextUncounted = Today;
    }

    public Rehearsed Campaign { get; }

    public PlainRecord Record { get; }

    public LocalDate Today => Campaign.State.DateOf(Campaign.Now);

    /// <summary>Mostly what the campaign awaits, and now and then anything else.</summary>
    public void Step()
    {
        Action[] mishaps = [Override, Amend, Amend, Stop, Reopen, DeliverLate, Correct, Exclude, Reschedule, Cancel, PassTime];
        try
        {
            (random.Next(5) < 2 ? Pick(mishaps) : Awaited())();
        }
        catch (RefusalException)
        {
            // It stored nothing, and so does the plain record.
        }
        if (!Record.HasEnded)
            Record.LastCountedAtEnding = Record.LastCounted;
        Record.HasEnded = Campaign.State.Ending is not null;
    }

    private Action Awaited() => Campaign.State switch
    {
        { Ending: not null } => Pick<Action>([PassTime, PassTime, Reopen]),
        { OpenTrial.From: null } => Levy,
        { OpenTrial.From: { } from } when from.PlusDays(7) > nextUncounted => PassTime,
        _ => Pick<Action>([Close, Close, PassTime]),
    };

    private void Levy()
    {
        var from = Today.PlusDays(random.Next(0, 5));
        var trial = Campaign.State.OpenTrial!;
        Campaign.Do(new LevyTrial(null, from));
        Record.Levies.Add(new PlainRecord.Levy(trial.Number, trial.Tolls, from, Record.Scheme));
    }

    private void Reschedule()
    {
        var from = Today.PlusDays(random.Next(0, 5));
        if (Campaign.Do(new RescheduleTrial(null, from, "put off")).Count > 0)
            Record.Levies[^1] = Record.Levies[^1] with { From = from };
    }

    private void Cancel()
    {
        if (Campaign.Do(new CancelLevy(null, "a court said no")).Count > 0)
            Record.Levies.RemoveAt(Record.Levies.Count - 1);
    }

    private void Close()
    {
        var through = nextUncounted.PlusDays(-random.Next(1, 3));
        Campaign.Do(new CloseTrial(null, through));
        var (levy, scheme) = (Record.Levies[^1], Record.Scheme);
        var days = Record.Usable(levy, scheme, levy.From, through);
        Record.Levies[^1] = levy with
        {
            Through = through,
            ClosedUnder = scheme,
            EntryFlows = scheme.Cordons.SelectMany(cordon => cordon.Entries, (cordon, site) => (Cordon: cordon, Site: site))
                .ToDictionary(
                entry => (entry.Cordon.Name, entry.Site),
                entry => days.Average(day => Record.Flow(scheme, entry.Cordon, day, [entry.Site])!.Value)),
        };
    }

    private void Override() => Campaign.Do(
        new OverrideTrial(
            null, new Dictionary<string, decimal> { [Pick(Record.Scheme.Cordons).Name] = random.Next(0, 7) / 2m }, "politics"));

    private void Stop() => Campaign.Do(new StopCampaign("an election"));

    private void Reopen() => Campaign.Do(new ReopenCampaign("another election", Afresh: random.Next(4) == 0));

    private void Amend()
    {
        var scheme = Record.Scheme;
        var cordon = Pick(scheme.Cordons);
        var changed = random.Next(4) switch
        {
            0 => cordon with { Entries = [.. cordon.Entries.Union([$"{cordon.Name}x"])] },
            1 => cordon with { Entries = [.. cordon.Entries.Except([$"{cordon.Name}b"])] },
            2 => cordon with { Hours = TimeBand.Parse(Pick(Bands)) },
            _ => cordon with { Threshold = random.Next(15, 22) * 100 },
        };
        scheme = scheme with { Cordons = [.. scheme.Cordons.Select(each => each == cordon ? changed : each)] };
        Campaign.Do(new AmendScheme(scheme, [], "the council decided"));
        Record.Scheme = scheme;
    }

    private void PassTime()
    {
        Campaign.Now += Duration.FromDays(Pick([2, 7, 7, 12, 35]));
        demand *= Pick([1, 1, 1, 1, 0.94, 1.07]);
        for (; nextUncounted < Today; nextUncounted = nextUncounted.PlusDays(1))
        {
            if (random.Next(12) == 0)
                heldBack.Add(nextUncounted);
            else
                Count(nextUncounted);
        }
    }

    private void DeliverLate()
    {
        heldBack.ForEach(Count);
        heldBack.Clear();
    }

    private void Count(LocalDate date)
    {
        var level = demand * (0.97 + 0.06 * random.NextDouble());
        var readings = new List<Reading>();
        foreach (var cordon in Record.Scheme.Cordons)
        {
            var response = 1 / (1 + 0.08 * (double)(Record.InForce(date)?.Tolls[cordon.Name] ?? 0));
            foreach (var (site, hour) in cordon.Entries.SelectMany(site => Enumerable.Range(7, 3), (site, hour) => (site, hour)))
            {
                var count = Math.Round(
                    (site.EndsWith('x') ? 150 : 1000) * level * response * (0.85 + 0.1 * (hour - 6)) + random.Next(9));
                Record.Counts[(site, date, hour)] = count;
                readings.Add(new Reading(site, "", At(date, hour), At(date, hour + 1), count));
            }
        }
        Campaign.Observe(readings);
    }

    private void Correct()
    {
        if (Record.Counts.Count == 0)
            return;
        var key = Record.Counts.Keys.ElementAt(Math.Max(0, Record.Counts.Count - 1 - random.Next(150)));
        Record.Counts[key] += 300;
        Campaign.Do(new CorrectCounts(
            [new NewCount(key.Site, "", At(key.Date, key.Hour), null, Record.Counts[key])], "recounted"));
    }

    private void Exclude()
    {
        var date = Today.PlusDays(-random.Next(1, 12));
        Campaign.Do(new ExcludePeriod(SitePeriod.Days(null, date, date), "a strike"));
        Record.Excluded.Add(date);
    }

    private static Instant At(LocalDate date, int hour) => date.At(new LocalTime(hour, 0)).InUtc().ToInstant();

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
