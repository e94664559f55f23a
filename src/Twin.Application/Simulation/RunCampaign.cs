using FluentValidation;
using MediatR;
using Twin.Application.Changing;
using Twin.Application.Importing;
using Twin.Application.Opening;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Traffic;

namespace Twin.Application.Simulation;

/// <summary>Runs a simulated campaign to its end, from wherever it stands.</summary>
/// <param name="Package">Opens the campaign if it is new; null goes on with the stored scheme.</param>
/// <param name="Simulator">Null for the scheme's twin.</param>
public sealed record RunCampaign(string Campaign, SchemePackage? Package, Actor Actor, SimulatorCommand? Simulator = null)
    : IRequest<CampaignView>
{
    public IProgress<string>? Progress { get; init; }

    public Action<Notice>? OnWarning { get; init; }

    /// <summary>Called with the campaign as it is found, and again each time that a trial closes.</summary>
    public Action<CampaignView>? OnChange { get; init; }
}

internal sealed class RunCampaignValidator : AbstractValidator<RunCampaign>
{
    public RunCampaignValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Package)
            .Must((request, package) => package is not { Scheme.Twin: null } || request.Simulator is not null)
            .WithMessage("The scheme has no twin section to run against. Add one, or open a live campaign.")
            .WithRemedy("To run it against a model of your own", Parameter.Simulator);
        When(request => request.Simulator is not null, () =>
        {
            RuleFor(request => request.Simulator!.Text).NotEmpty().WithMessage("The simulator needs a command.")
                .WithRemedy("Give it", Parameter.Simulator);
            RuleFor(request => request.Simulator!.Timeout).InclusiveBetween(TimeSpan.FromMilliseconds(1), TimeSpan.FromDays(30))
                .WithMessage("The simulator's time limit must be above 0 seconds and at most 30 days.")
                .WithRemedy("Correct it", Parameter.SimulatorTimeout);
        });
    }
}

internal sealed class RunCampaignHandler(ISender sender, TwinStore store)
    : IRequestHandler<RunCampaign, CampaignView>, ISimulatedRecord
{
    public async Task<CampaignView> Handle(RunCampaign request, CancellationToken cancellationToken)
    {
        var kind = request.Simulator is null ? CampaignKind.Twin : CampaignKind.Simulator;
        if (request.Package is { } package)
        {
            _ = package.Scheme.Bands();
            await sender.Send(new StartCampaign(package with { Scheme = package.Scheme with { Name = request.Campaign } },
                request.Actor, kind), cancellationToken);
        }
        for (; ; )
        {
            var campaign = await LoadAsync(request.Campaign, cancellationToken);
            RequireKind(campaign, kind);
            var view = await ViewAsync(campaign, cancellationToken);
            request.OnChange?.Invoke(view);
            if (campaign.Ending is not null)
                return view;
            var authority =
                new SimulatedAuthority(this, await CityAsync(request, campaign, cancellationToken), request.Actor.Name);
            try
            {
                while (campaign.Ending is null)
                {
                    campaign = await authority.FinishTrialAsync(campaign, cancellationToken);
                    request.OnChange?.Invoke(await ViewAsync(campaign, cancellationToken));
                }
            }
            catch (StaleCampaignException)
            {
                // Another run, or a person, moved the campaign on. Go on from there.
            }
        }
    }

    public async Task<Campaign> ExecuteAsync(
        Campaign campaign, CampaignCommand command, Actor actor, CancellationToken cancellation) =>
        (await sender.Send(new ChangeCampaign(campaign.Name, actor, command, campaign.Events), cancellation)).Campaign.Campaign;

    public async Task<Campaign> ObserveAsync(
        Campaign campaign, SimulatedCounts counts, Actor actor, CancellationToken cancellation)
    {
        var request = new ObserveCounts(campaign.Name, actor, counts.Source, counts.Readings)
        {
            Notes = counts.Notes,
            ExpectedEvents = campaign.Events,
        };
        await sender.Send(request, cancellation);
        var after = await LoadAsync(campaign.Name, cancellation);
        return after.OpenTrial?.Number == campaign.OpenTrial?.Number && after.Ending is null
            ? after
            : throw new StaleCampaignException(campaign.Name);
    }

    private async Task<Campaign> LoadAsync(string name, CancellationToken cancellation)
    {
        await using var connection = await store.OpenAsync(cancellation);
        return await connection.CampaignAsync(name, cancellation);
    }

    private async Task<CampaignView> ViewAsync(Campaign campaign, CancellationToken cancellation)
    {
        await using var connection = await store.OpenAsync(cancellation);
        return connection.ViewOf(campaign);
    }

    private async Task<ISimulatedCity> CityAsync(RunCampaign request, Campaign campaign, CancellationToken cancellation)
    {
        if (request.Simulator is { } simulator)
            return new OutsideSimulator(simulator, request.Progress);
        await using var connection = await store.OpenAsync(cancellation);
        var city = City.Load(await connection.PackageAsync(campaign, cancellation));
        foreach (var warning in city.Warnings)
            request.OnWarning?.Invoke(warning);
        return new TwinCity(city, request.Progress) { OnShortfall = request.OnWarning };
    }

    private static void RequireKind(Campaign campaign, CampaignKind kind)
    {
        if (campaign.Kind == kind)
            return;
        var what = $"{campaign.Name} is a {campaign.Kind.Word()} campaign.";
        throw new RefusalException("kind", campaign.Kind switch
        {
            CampaignKind.Live => new Notice("not_simulated", $"{what} Its counts come from the street, and cannot be simulated."),
            CampaignKind.Twin => new Notice(
                "simulator_not_wanted", what, Remedy.Do("Go on without a simulator", Operation.Resume, campaign.Name)),
            _ => new Notice("simulator_needed", what, Remedy.Give("Give its command", Parameter.Simulator)),
        });
    }
}
