using FluentValidation;
using MediatR;
using Twin.Application.Calibrating;
using Twin.Application.Changing;
using Twin.Application.Pipeline;
using Twin.Application.Store;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Opening;

/// <summary>Opens a campaign under the scheme's name and proposes trial 1. With the same scheme again, it adds nothing.</summary>
internal sealed record StartCampaign(SchemePackage Package, Actor Actor, CampaignKind Kind = CampaignKind.Live)
    : IRequest<CampaignChange>;

internal sealed class StartCampaignValidator : AbstractValidator<StartCampaign>
{
    public StartCampaignValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Package.Scheme).SetValidator(new SchemeValidator());
    }
}

internal sealed class StartCampaignHandler(CampaignWriter writer, Forecaster forecaster)
    : IRequestHandler<StartCampaign, CampaignChange>
{
    public async Task<CampaignChange> Handle(StartCampaign request, CancellationToken cancellationToken)
    {
        var scheme = request.Package.WithEntries();
        var change = await writer.WriteAsync(new WriteTerms(scheme.Name, request.Actor, MayOpen: true), async transaction =>
        {
            var inputs = await transaction.Connection.SaveInputsAsync(request.Package, cancellationToken);
            return await CampaignChange.MakeAsync(transaction, new OpenCampaign(scheme, inputs, request.Kind), cancellationToken);
        }, cancellationToken);
        return await forecaster.FollowAsync(change, dryRun: false, cancellationToken);
    }
}
