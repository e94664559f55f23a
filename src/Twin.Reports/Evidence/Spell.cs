using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;

namespace Twin.Reports.Evidence;

internal enum SpellKind
{
    /// <summary>A closed trial, with the figures on which its decision rested.</summary>
    Closed,

    /// <summary>The levied trial, measured for the report from its counts so far.</summary>
    Open,

    /// <summary>The days after a trial closed and before any next one, measured for the report.</summary>
    After,
}

/// <summary>A run of days under one set of tolls, and what was counted in it.</summary>
/// <param name="Days">Those of the measurement's days that lie in the report's period.</param>
internal sealed record Spell(
    SpellKind Kind, Trial Trial, IReadOnlyDictionary<string, decimal> Tolls, Scheme Scheme, Measurement Measurement,
    IReadOnlyList<CountedDay> Days)
{
    private const int MostDays = 3660;

    /// <summary>For a column of trials. A closed trial is its number.</summary>
    public object Label => Kind switch
    {
        SpellKind.Closed => Trial.Number,
        SpellKind.Open => $"{Trial.Number}, so far",
        _ => $"After {Trial.Number}",
    };

    public string Name => Kind switch
    {
        SpellKind.Closed => $"trial {Trial.Number}",
        SpellKind.Open => $"trial {Trial.Number} so far",
        _ => $"the days after trial {Trial.Number}",
    };

    public IReadOnlyList<Cordon> Cordons => Scheme.Cordons;

    /// <summary>Those that reach into the period, oldest first.</summary>
    public static IEnumerable<Spell> In(ReportPeriod period, History history)
    {
        var campaign = history.Campaign;
        foreach (var trial in campaign.Trials)
        {
            if (trial.From is not { } from)
                continue;
            var scheme = history.SchemeOf(trial);
            if (trial is not { Measurement: { } measured, Through: { } through })
            {
                if (Measure(SpellKind.Open, trial, trial.Tolls, scheme, from, null) is { } open)
                    yield return open;
                continue;
            }
            if (period.Overlaps(from, through))
                yield return new Spell(SpellKind.Closed, trial, trial.Tolls, scheme, measured, Within(measured));

            // An ending may settle on the tolls of an earlier trial, and traffic then needs time to settle again.
            var next = campaign.Trials.Find(later => later.Number > trial.Number)?.From;
            var tolls = next is null ? campaign.Tolls! : trial.Tolls;
            scheme = next is null ? campaign.Scheme : scheme;
            var isSettled = tolls.ToHashSet().SetEquals(trial.Tolls);
            var first = through.PlusDays(1 + (isSettled ? 0 : scheme.Counting.SettlingDays));
            var unsettling = scheme with { Counting = scheme.Counting with { SettlingDays = 0 } };
            if (Measure(SpellKind.After, trial, tolls, unsettling, LocalDate.Max(first, period.From ?? first),
                next?.PlusDays(-1)) is { } after)
                yield return after;
        }

        Spell? Measure(SpellKind kind, Trial trial, IReadOnlyDictionary<string, decimal> tolls, Scheme scheme, LocalDate from,
            LocalDate? last)
        {
            if (campaign.LatestReading is not { } latest || campaign.DateOf(latest) < from)
                return null;
            var through = new[] { campaign.DateOf(latest), last, period.Through, from.PlusDays(MostDays) }.Min()!.Value;
            if (through < from)
                return null;
            var measured = Measurer.Measure(campaign with { Scheme = scheme }, from, through, history.Archive);
            return Within(measured) is { Count: > 0 } days ? new Spell(kind, trial, tolls, scheme, measured, days) : null;
        }

        List<CountedDay> Within(Measurement measured) => [.. measured.Days.Where(day => period.Holds(day.Date))];
    }
}
