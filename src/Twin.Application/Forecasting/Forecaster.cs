using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Traffic;
using Twin.Traffic.Days;

namespace Twin.Application.Forecasting;

/// <summary>
/// Puts the twin's forecast of a live campaign's open trial on record. It runs after the decision has committed and holds no lock
/// while it solves, so a slow or broken twin can neither undo a decision nor hold up a feed.
/// </summary>
internal sealed class Forecaster(TwinStore store, CampaignWriter writer, TwinOptions options)
{
    private static readonly Actor TheTwin = new("the twin", ActorKind.Service);

    /// <summary>Adds the forecast that a change calls for, if any. It never fails.</summary>
    public async Task<CampaignChange> FollowAsync(CampaignChange change, bool dryRun, CancellationToken cancellation)
    {
        var campaign = change.Campaign.Campaign;
        if (campaign is not { Kind: CampaignKind.Live, Scheme.Twin: not null, Ending: null, OpenTrial: { } trial }
            || (trial.Forecast is not null
                && !change.Events.Any(recorded => recorded.Data is SchemeAmended or TwinCalibrated or CampaignReopened)))
        {
            return change;
        }
        try
        {
            var forecast = await TrySolveAsync(campaign, cancellation);
            var added = dryRun
                ? Imagine(change.Campaign, forecast)
                : await RecordAsync(campaign, forecast, TheTwin, cancellation);
            return added.Events.Count == 0
                ? change
                : change with { Campaign = added.Campaign, Events = [.. change.Events, .. added.Events] };
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The decision stands, and its caller must hear so. The missing forecast follows with the next command.
            change.Campaign.Warnings.Add(new Notice("no_forecast", $"The forecast for trial {trial.Number} could not be added.",
                Remedy.Do("To try again", Operation.Forecast, campaign.Name)));
            return change;
        }
    }

    public async Task<Campaign> CampaignWithTwinAsync(string name, CancellationToken cancellation)
    {
        await using var connection = await store.OpenAsync(cancellation);
        var campaign = await connection.CampaignAsync(name, cancellation);
        return campaign.Scheme.Twin is not null ? campaign : throw new RefusalException(
            "twin", new Notice("no_twin", $"The scheme of {name} has no twin section.",
                Remedy.Do("Add one to the file, then", Operation.Amend, name, Parameter.Scheme, Parameter.Reason)));
    }

    /// <summary>The twin as the scheme states it.</summary>
    public async Task<City> CityAsync(Campaign campaign, CancellationToken cancellation)
    {
        await using var connection = await store.OpenAsync(cancellation);
        return City.Load(await connection.PackageAsync(campaign, cancellation));
    }

    public async Task<TrialForecast> SolveAsync(Campaign campaign, IProgress<string>? progress, CancellationToken cancellation)
    {
        var (city, trial) = (await CityAsync(campaign, cancellation), campaign.OpenTrial!);
        var equilibria = new Equilibria(city.With(city.Settings.Calibrated(campaign.Calibration?.Result.Parameters ?? [])),
            progress, cancellation);
        var inbound = equilibria.Inbound(trial.Tolls);
        if (!inbound.Values.All(double.IsFinite))
            throw new InputException("The twin's flows are not finite. Check its capacities and trips.");
        var shortfall = city.Bands.Select(band => equilibria.At(band, trial.Tolls).Shortfall?.Text)
            .FirstOrDefault(text => text is not null);
        return new TrialForecast(trial.Number, trial.Tolls, inbound, campaign.Calibration?.Event, shortfall);
    }

    /// <summary>Stores it unless the campaign has moved on since it was asked for, or already says as much.</summary>
    public Task<CampaignChange> RecordAsync(Campaign asked, TrialForecast forecast, Actor actor,
        CancellationToken cancellation) =>
        writer.WriteAsync(new WriteTerms(asked.Name, actor), transaction =>
        {
            var now = transaction.Campaign;
            var isNews = now.OpenTrial is { } trial && trial.Number == forecast.Trial
                && trial.Tolls.SameAs(forecast.Tolls)
                && now.Calibration?.Event == forecast.Calibration && now.Has(asked.Scheme, asked.Inputs)
                && !TwinJson.Same(trial.Forecast, forecast);
            return CampaignChange.MakeAsync(transaction, new RecordFacts(isNews ? [forecast] : []), cancellation);
        }, cancellation);

    private CampaignChange Imagine(CampaignView view, TrialForecast forecast)
    {
        var campaign = view.Campaign;
        var events = Decider.Decide(campaign, new RecordFacts([forecast]),
            new EventMetadata(TheTwin, campaign.UpdatedAt, options.Software), new MemoryArchive());
        return new CampaignChange(view.WithForecast(campaign.Evolve(events[0])), events);
    }

    private async Task<TrialForecast> TrySolveAsync(Campaign campaign, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(options.ForecastTime);
        try
        {
            return await SolveAsync(campaign, progress: null, deadline.Token);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested
            && (fault is InputException or NotFoundException || deadline.IsCancellationRequested))
        {
            var problem = fault is TwinException
                ? fault.Message
                : $"It took more than {options.ForecastTime.TotalSeconds:0.#} s.";
            return new TrialForecast(campaign.OpenTrial!.Number, campaign.OpenTrial.Tolls, null,
                campaign.Calibration?.Event, problem);
        }
    }
}
