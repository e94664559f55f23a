using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;

namespace Twin.Reports.Evidence;

public enum StageKind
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
public sealed record TrialStage(
    StageKind Kind, Trial Trial, IReadOnlyDictionary<string, decimal> Tolls, Scheme Scheme, Measurement Measurement,
    IReadOnlyList<CountedDay> Days, DateTimeZone Zone)
{
    private const int MostDays = 3660;

    /// <summary>For a column of trials. A closed trial is its number.</summary>
    public object Label => Kind switch
    {
        StageKind.Closed => Trial.Number,
        StageKind.Open => $"{Trial.Number}, so far",
        _ => $"After {Trial.Number}",
    };

    public string Name => Kind switch
    {
        StageKind.Closed => $"trial {Trial.Number}",
        StageKind.Open => $"trial {Trial.Number} so far",
        _ => $"the days after trial {Trial.Number}",
    };

    public IReadOnlyList<Cordon> Cordons => Scheme.Cordons;

    /// <summary>Those that reach into the period, oldest first.</summary>
    public static IEnumerable<TrialStage> In(DateRange period, CampaignHistory history)
    {
        var campaign = history.Campaign;
        foreach (var trial in campaign.Trials)
        {
            if (trial.From is not { } from)
                continue;
            var scheme = history.SchemeOf(trial);
            if (trial is not { Measurement: { } measured, Through: { } through })
            {
                if (Measure(StageKind.Open, trial, trial.Tolls, scheme, from, null) is { } open)
                    yield return open;
                continue;
            }
            if (period.Overlaps(from, through))
                yield return new(StageKind.Closed, trial, trial.Tolls, scheme, measured, Within(measured), campaign.Zone);

            // An ending may settle on the tolls of an earlier trial, and traffic then needs time to settle again.
            var next = campaign.Trials.Find(later => later.Number > trial.Number)?.From;
            var tolls = next is null ? campaign.Tolls! : trial.Tolls;
            scheme = next is null ? campaign.Scheme : scheme;
            var isSettled = tolls.SameAs(trial.Tolls);
            var first = through.PlusDays(1 + (isSettled ? 0 : scheme.Counting.SettlingDays));
            var unsettling = scheme with { Counting = scheme.Counting with { SettlingDays = 0 } };
            if (Measure(StageKind.After, trial, tolls, unsettling, LocalDate.Max(first, period.From ?? first),
                next?.PlusDays(-1)) is { } after)
                yield return after;
        }

        TrialStage? Measure(StageKind kind, Trial trial, IReadOnlyDictionary<string, decimal> tolls, Scheme scheme,
            LocalDate from, LocalDate? last)
        {
            if (campaign.LatestReading is not { } latest || campaign.DateOf(latest) < from)
                return null;
            var through = new[] { campaign.DateOf(latest), last, period.Through, from.PlusDays(MostDays) }.Min()!.Value;
            if (through < from)
                return null;
            var measured = (campaign with { Scheme = scheme }).Measure(from, through, history.Archive);
            var days = Within(measured);
            return days.Count > 0 ? new TrialStage(kind, trial, tolls, scheme, measured, days, campaign.Zone) : null;
        }

        List<CountedDay> Within(Measurement measured) => [.. measured.Days.Where(day => period.Holds(day.Date))];
    }
}
