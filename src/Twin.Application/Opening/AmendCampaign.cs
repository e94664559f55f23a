using FluentValidation;
using MediatR;
using Twin.Application.Calibrating;
using Twin.Application.Changing;
using Twin.Application.Pipeline;
using Twin.Application.Store;
using Twin.Files.Schemes;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Opening;

/// <summary>Replaces a campaign's scheme, changes some of its keys, or both.</summary>
/// <param name="Package">Null to start from the scheme in force.</param>
/// <param name="Settings">Such as <c>cordons.centre.threshold=5000</c>.</param>
internal sealed record AmendCampaign(
    string Campaign, Actor Actor, SchemePackage? Package, IReadOnlyList<string> Settings, string Reason,
    long? ExpectedEvents = null)
    : IRequest<CampaignChange>
{
    public bool DryRun { get; init; }
}

internal sealed class AmendCampaignValidator : AbstractValidator<AmendCampaign>
{
    public AmendCampaignValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Reason).IsReason();
        RuleFor(request => request.Settings).NotEmpty().When(request => request.Package is null)
            .WithMessage("Give the amended scheme, or a change such as --set cordons.centre.threshold=5000.");
    }
}

internal sealed class AmendCampaignHandler(CampaignWriter writer, Forecaster forecaster)
    : IRequestHandler<AmendCampaign, CampaignChange>
{
    public async Task<CampaignChange> Handle(AmendCampaign request, CancellationToken cancellationToken)
    {
        var terms = new WriteTerms(request.Campaign, request.Actor, request.ExpectedEvents) { DryRun = request.DryRun };
        var change = await writer.WriteAsync(terms, async transaction =>
        {
            var package = request.Package ?? await transaction.Connection.PackageAsync(transaction.Campaign, cancellationToken);
            package = package with { Scheme = SchemeFile.With(package.Scheme, request.Settings) };
            var inputs = await transaction.Connection.SaveInputsAsync(package, cancellationToken);
            return await CampaignChange.MakeAsync(
                transaction, new AmendScheme(package.WithEntries(), inputs, request.Reason), cancellationToken);
        }, cancellationToken);
        return await forecaster.FollowAsync(change, request.DryRun, cancellationToken);
    }
}
