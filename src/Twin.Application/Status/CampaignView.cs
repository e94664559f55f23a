using System.Text.Json.Serialization;
using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Application.Status;

/// <summary>A campaign as the command line and the API print it.</summary>
public sealed class CampaignView
{
    private CampaignView(Campaign campaign, ThresholdVerdict verdict) => (Campaign, ThresholdVerdict) = (campaign, verdict);

    /// <summary>The whole state behind this view.</summary>
    [JsonIgnore]
    public Campaign Campaign { get; }

    public string Name => Campaign.Name;

    public string State => Campaign.State;

    public MethodName Method => Campaign.Scheme.Method.Name;

    /// <summary>Of the rules by which it decides now.</summary>
    public int MethodVersion => Campaign.MethodVersion;

    public long Events => Campaign.Events;

    public long Readings => Campaign.Readings;

    /// <summary>The final tolls once it has ended, and before that the tolls last levied.</summary>
    public IReadOnlyDictionary<string, decimal>? Tolls => Campaign.Scheme.InOrder(Campaign.Tolls);

    public IReadOnlyList<TrialView> Trials => [.. Campaign.Trials.Select(trial => new TrialView(Campaign, trial))];

    public CampaignKind Kind => Campaign.Kind;

    public ForkOrigin? Parent => Campaign.Parent;

    public string? Currency => Campaign.Scheme.Currency;

    public string TimeZone => Campaign.Scheme.TimeZone;

    /// <summary>The release of the tz database whose rules it follows.</summary>
    public string ZoneRelease => Campaign.ZoneRelease;

    public IReadOnlyDictionary<string, double> Thresholds =>
        Campaign.Scheme.Cordons.ToDictionary(cordon => cordon.Name, cordon => cordon.Threshold);

    public Instant UpdatedAt => Campaign.UpdatedAt;

    public Instant? LatestReading => Campaign.LatestReading;

    public SolverState Solver => Campaign.Solver;

    public IReadOnlyList<MarkedPeriod> Exclusions => Campaign.Exclusions;

    public IReadOnlyList<MarkedPeriod> QuietPeriods => Campaign.QuietPeriods;

    /// <summary>The twin's parameters as forecasts use them; null until it is calibrated.</summary>
    public IReadOnlyList<CalibratedParameter>? Calibration => Campaign.Calibration?.Result.Parameters;

    public CampaignEnded? Ending => Campaign.Ending;

    /// <summary>The ending in sentences; none while the campaign runs.</summary>
    public IReadOnlyList<Notice> Conclusion => Ending is null ? [] : EndingAdvice.For(Campaign, Ending);

    /// <summary>Null once it has ended.</summary>
    public NextStep? Next => NextStep.For(Campaign);

    /// <summary>The inflow since an ended campaign's last trial; null while it runs, or without newer counts.</summary>
    public Drift? Drift => Drift.Of(Campaign, ThresholdVerdict);

    /// <summary>Whether the thresholds are met, by the latest counts.</summary>
    public ThresholdVerdict ThresholdVerdict { get; }

    /// <summary>How its feeds are doing now; filled only by a look at the present state.</summary>
    public IReadOnlyList<FeedState> Feeds { get; internal set; } = [];

    /// <summary>What a reader should know now: of the last trial's counts, of drift since the ending, and the like.</summary>
    public List<Notice> Warnings { get; } = [];

    public static CampaignView Of(Campaign campaign, IReadingArchive archive)
    {
        var view = new CampaignView(campaign, ThresholdVerdict.Of(campaign, archive));
        view.Warnings.AddRange(view.ThresholdVerdict.Warnings(campaign));
        view.Warnings.AddRange(ApprovalAdvice.For(campaign, archive));
        Notice?[] ofTheLevy =
            [LeviedTolls.Of(campaign, campaign.LastLevied)?.NoticeNotGiven(), Tariff.NewTermsAwaitLevy(campaign)];
        view.Warnings.AddRange(ofTheLevy.OfType<Notice>());
        if (campaign.Trials.FindAll(trial => trial.MissedPrecision) is [_, ..] rough)
        {
            var keys = campaign.Scheme.Twin?.RouteChoice == RouteChoice.Probit
                ? "twin.max_loadings, twin.draws"
                : "twin.max_loadings";
            view.Warnings.Add(new Notice("missed_precision",
                $"The twin's solve stopped short of its precision in trial{(rough.Count > 1 ? "s" : "")} "
                + $"{Prose.List(rough.Select(trial => $"{trial.Number}"))}, so those flows are rough. "
                + $"Run it under another name with a higher {keys} or twin.precision."));
        }
        if (campaign.LastClosed is { Measurement: { } measurement } last)
            view.Warnings.AddRange(
                measurement.Warnings(campaign.Scheme).Select(warning => warning.After($"Trial {last.Number}: ")));
        view.Warnings.AddRange(ForecastWarnings(campaign));
        return view;
    }

    /// <summary>For a dry run, whose readings are gone by the time that its forecast is known.</summary>
    internal CampaignView WithForecast(Campaign forecast)
    {
        var view = new CampaignView(forecast, ThresholdVerdict);
        view.Warnings.AddRange(Warnings.Except(ForecastWarnings(Campaign)).Concat(ForecastWarnings(forecast)));
        return view;
    }

    private static IEnumerable<Notice> ForecastWarnings(Campaign campaign)
    {
        if (campaign.OpenTrial?.Forecast is not { Problem: { } problem } forecast)
            yield break;
        yield return forecast.Inbound is null
            ? new Notice("no_forecast", $"Trial {forecast.Trial}: the twin gave no forecast. {problem}",
                Remedy.Do("To try again, however long it takes", Operation.Forecast, campaign.Name))
            : new Notice("rough_forecast", $"Trial {forecast.Trial}: the twin gave a rough forecast. {problem}");
    }
}
