using FluentValidation;
using MediatR;
using Twin.Application.Forecasting;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;

namespace Twin.Application.Calibrating;

/// <summary>
/// Fits the twin to the closed trials of the present search, and records the result. With the same trials again, it adds nothing.
/// </summary>
public sealed record CalibrateTwin(string Campaign, Actor Actor) : IRequest<CalibrationView>
{
    /// <summary>
    /// Which parameter stands for price sensitivity. Null for the value of time and, if the counts call for it, the demand's too.
    /// </summary>
    public TwinParameter? Sensitivity { get; init; }

    /// <summary>Say what would happen, and store nothing.</summary>
    public bool DryRun { get; init; }

    public IProgress<string>? Progress { get; init; }
}

internal sealed class CalibrateTwinValidator : AbstractValidator<CalibrateTwin>
{
    public CalibrateTwinValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Sensitivity)
            .Must(key => key is null or TwinParameter.ValueOfTime or TwinParameter.DemandSensitivity)
            .WithMessage("The sensitivity to fit must be value_of_time or demand_sensitivity.");
    }
}

internal sealed class CalibrateTwinHandler(CampaignWriter writer, Forecaster forecaster)
    : IRequestHandler<CalibrateTwin, CalibrationView>
{
    public async Task<CalibrationView> Handle(CalibrateTwin request, CancellationToken cancellationToken)
    {
        var campaign = await forecaster.CampaignWithTwinAsync(request.Campaign, cancellationToken);
        var trials = Require(campaign, request);

        // The fit can take minutes, so no transaction is open meanwhile.
        var result = Recorded(campaign, request);
        if (result is null)
        {
            var city = await forecaster.CityAsync(campaign, cancellationToken);
            result = new Calibrator(city, trials, request.Progress, cancellationToken).Calibrate(request.Sensitivity);
        }
        var change = await writer.WriteAsync(new WriteTerms(campaign.Name, request.Actor) { DryRun = request.DryRun },
            transaction =>
        {
            var now = transaction.Campaign;
            if (!now.Has(campaign.Scheme, campaign.Inputs) || !Numbers(now).SequenceEqual(result.Trials))
                throw new StaleCampaignException(campaign.Name);
            return CampaignChange.MakeAsync(transaction, new RecordFacts(Recorded(now, request) is null ? [result] : []),
                cancellationToken);
        }, cancellationToken);
        return new CalibrationView(result, await forecaster.FollowAsync(change, request.DryRun, cancellationToken),
            request.DryRun);
    }

    private static IEnumerable<int> Numbers(Campaign campaign) => campaign.SearchTrials().Select(trial => trial.Number);

    private static TwinCalibrated? Recorded(Campaign campaign, CalibrateTwin request) =>
        campaign.Calibration?.Result is { } last && last.Sensitivity == request.Sensitivity
            && last.Trials.SequenceEqual(Numbers(campaign)) ? last : null;

    private static IReadOnlyList<Trial> Require(Campaign campaign, CalibrateTwin request)
    {
        if (request.Sensitivity == TwinParameter.DemandSensitivity && campaign.Scheme.Twin!.DemandSensitivity == 0)
        {
            throw new RefusalException("twin.demand_sensitivity", new Notice(
                "demand_fixed", "The twin's demand is fixed, so it has no sensitivity to fit.",
                Remedy.Do("Give it one to start from", Operation.Amend, campaign.Name,
                    Parameter.Set.Is("twin.demand_sensitivity=0.01"), Parameter.Reason)));
        }
        return campaign.SearchTrials() is { Count: > 0 } trials ? trials : throw new RefusalException("closed", new Notice(
            "no_closed_trial",
            $"No trial of {campaign.Name} has closed{(campaign.LastClosed is null ? "" : " since its search was restarted")}, "
            + "so there are no counts to fit the twin to. Close one first."));
    }
}
