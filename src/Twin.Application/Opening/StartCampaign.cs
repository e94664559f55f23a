using FluentValidation;
using MediatR;
using Twin.Application.Forecasting;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Opening;

/// <summary>Opens a campaign under the scheme's name and proposes trial 1. With the same scheme again, it adds nothing.</summary>
public sealed record StartCampaign(SchemePackage Package, Actor Actor, CampaignKind Kind = CampaignKind.Live)
    : IRequest<CampaignChange>;

internal sealed class StartCampaignValidator : AbstractValidator<StartCampaign>
{
    public StartCampaignValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Package.Scheme).SetValidator(new SchemeValidator());
    }
}

internal sealed class StartCampaignHandler(CampaignWriter writer, Forecaster forecaster, TwinOptions options)
    : IRequestHandler<StartCampaign, CampaignChange>
{
    public async Task<CampaignChange> Handle(StartCampaign request, CancellationToken cancellationToken)
    {
        var scheme = request.Package.WithEntries();
        var change = await writer.WriteAsync(new WriteTerms(scheme.Name, request.Actor, MayOpen: true), async transaction =>
        {
            var inputs = await transaction.Connection.SaveInputsAsync(request.Package, cancellationToken);
            var open = new OpenCampaign(scheme, inputs, request.Kind) { ZoneRules = options.Zones.RulesOf(scheme.TimeZone) };
            return await CampaignChange.MakeAsync(transaction, open, cancellationToken);
        }, cancellationToken);
        return await forecaster.FollowAsync(change, dryRun: false, cancellationToken);
    }
}
