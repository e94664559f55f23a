using FluentValidation;
using MediatR;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Pricing.Events;

namespace Twin.Application.Forecasting;

/// <summary>
/// Records the twin's forecast of the open trial, however long it takes. If the record has it already, it adds nothing.
/// </summary>
public sealed record ForecastTrial(string Campaign, Actor Actor) : IRequest<CampaignChange>
{
    public IProgress<string>? Progress { get; init; }
}

internal sealed class ForecastTrialValidator : AbstractValidator<ForecastTrial>
{
    public ForecastTrialValidator() => RuleFor(request => request.Actor).IsActor();
}

internal sealed class ForecastTrialHandler(Forecaster forecaster) : IRequestHandler<ForecastTrial, CampaignChange>
{
    public async Task<CampaignChange> Handle(ForecastTrial request, CancellationToken cancellationToken)
    {
        var campaign = await forecaster.CampaignWithTwinAsync(request.Campaign, cancellationToken);
        if (campaign.Kind != CampaignKind.Live)
            throw new RefusalException("kind",
                new Notice("not_live",
                    $"{campaign.Name} is a {campaign.Kind.Word()} campaign, and only a live one has forecasts."));
        if (campaign.Ending is not null)
            throw new RefusalException("ended",
                new Notice("campaign_ended",
                    $"{campaign.Name} has ended as {campaign.State}, so there is no trial to forecast."));
        var forecast = await forecaster.SolveAsync(campaign, request.Progress, cancellationToken);
        return await forecaster.RecordAsync(campaign, forecast, request.Actor, cancellationToken);
    }
}
