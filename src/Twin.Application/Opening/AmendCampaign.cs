using FluentValidation;
using MediatR;
using Twin.Application.Forecasting;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Files.Schemes;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Versions;

namespace Twin.Application.Opening;

/// <summary>Replaces a campaign's scheme, changes some of its keys, or both.</summary>
/// <param name="Package">Null to start from the scheme in force.</param>
/// <param name="Settings">Such as <c>cordons.centre.threshold=5000</c>.</param>
public sealed record AmendCampaign(
    string Campaign, Actor Actor, SchemePackage? Package, IReadOnlyList<string> Settings, string Reason,
    long? ExpectedEvents = null)
    : IRequest<CampaignChange>
{
    /// <summary>Move the campaign to the newest method version, whether or not the scheme needs it.</summary>
    public bool Upgrade { get; init; }

    /// <summary>Follow the zone data that Twin has now, where that moves a clock.</summary>
    public bool UpdateZoneRules { get; init; }

    public bool DryRun { get; init; }
}

internal sealed class AmendCampaignValidator : AbstractValidator<AmendCampaign>
{
    public AmendCampaignValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Reason).Passes(reason => [InputChecks.Reason(reason)]);
        RuleFor(request => request.Settings).NotEmpty()
            .When(request => request is { Package: null, Upgrade: false, UpdateZoneRules: false })
            .WithMessage("An amendment needs something to change.")
            .WithRemedy("Give the amended scheme, or a change such as", Parameter.Set.Is("cordons.centre.threshold=5000"));
    }
}

internal sealed class AmendCampaignHandler(CampaignWriter writer, Forecaster forecaster, TwinOptions options)
    : IRequestHandler<AmendCampaign, CampaignChange>
{
    public async Task<CampaignChange> Handle(AmendCampaign request, CancellationToken cancellationToken)
    {
        var terms = new WriteTerms(request.Campaign, request.Actor, request.ExpectedEvents)
        {
            DryRun = request.DryRun,
            IsHeavy = true,
        };
        var change = await writer.WriteAsync(terms, async transaction =>
        {
            var package = request.Package ?? await transaction.Connection.PackageAsync(transaction.Campaign, cancellationToken);
            package = package with { Scheme = SchemeFile.With(package.Scheme, request.Settings) };
            var inputs = await transaction.Connection.SaveInputsAsync(package, cancellationToken);
            var amend = new AmendScheme(package.WithEntries(), inputs, request.Reason)
            {
                MethodVersion = request.Upgrade ? MethodVersions.Standard.Newest : null,
                ZoneRules = request.UpdateZoneRules ? options.Zones.RulesOf(package.Scheme.TimeZone) : null,
            };
            return await CampaignChange.MakeAsync(transaction, amend, cancellationToken);
        }, cancellationToken);
        return await forecaster.FollowAsync(change, request.DryRun, cancellationToken);
    }
}
