using System.Text.Json.Serialization;
using NodaTime;
using Twin.Application.Feeds;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search;

namespace Twin.Application.Status;

/// <summary>A campaign as the command line and the API print it.</summary>
internal sealed class CampaignView
{
    private CampaignView(Campaign campaign) => Campaign = campaign;

    /// <summary>The whole state behind this view.</summary>
    [JsonIgnore]
    public Campaign Campaign { get; }

    public string Name => Campaign.Name;

    public string State => Campaign.State;

    public MethodName Method => Campaign.Scheme.Method.Name;

    public long Events => Campaign.Events;

    public long Readings => Campaign.Readings;

    /// <summary>The final tolls once it has ended, and before that the tolls last levied.</summary>
    public IReadOnlyDictionary<string, decimal>? Tolls => Campaign.Scheme.InOrder(Campaign.Tolls);

    public IReadOnlyList<TrialView> Trials => [.. Campaign.Trials.Select(trial => new TrialView(Campaign.Scheme, trial))];

    public CampaignKind Kind => Campaign.Kind;

    public ForkOrigin? Parent => Campaign.Parent;

    public string? Currency => Campaign.Scheme.Currency;

    public string TimeZone => Campaign.Scheme.TimeZone;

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
    public IReadOnlyList<string> Conclusion => Ending is null ? [] : EndingAdvice.For(Campaign, Ending);

    /// <summary>Null once it has ended.</summary>
    public NextStep? Next => NextStep.For(Campaign);

    /// <summary>The inflow since an ended campaign's last trial; null while it runs, or without newer counts.</summary>
    public Drift? Drift { get; internal set; }

    /// <summary>How its feeds are doing now; filled only by a look at the present state.</summary>
    public IReadOnlyList<FeedState> Feeds { get; internal set; } = [];

    /// <summary>What a reader should know now: of the last trial's counts, of drift since the ending, and the like.</summary>
    public List<string> Warnings { get; } = [];

    public static CampaignView Of(Campaign campaign)
    {
        var view = new CampaignView(campaign);
        if (campaign.Trials.FindAll(trial => trial.MissedPrecision) is [_, ..] rough)
        {
            view.Warnings.Add($"The twin's solve stopped short of its precision in trial{(rough.Count > 1 ? "s" : "")} "
                + $"{string.Join(", ", rough.Select(trial => trial.Number))}, so those flows are rough. "
                + "Run it under another name with a higher twin.max_loadings"
                + $"{(campaign.Scheme.Twin?.RouteChoice == RouteChoice.Probit ? ", twin.draws" : "")} or twin.precision.");
        }
        if (campaign.LastClosed is { Measurement: { } measurement } last)
            view.Warnings.AddRange(measurement.Warnings(campaign.Scheme).Select(warning => $"Trial {last.Number}: {warning}"));
        if (campaign.OpenTrial?.Forecast is { Problem: { } problem } forecast)
            view.Warnings.Add(
                $"Trial {forecast.Trial}: the twin gave {(forecast.Inbound is null ? "no" : "a rough")} forecast. {problem}");
        return view;
    }
}
