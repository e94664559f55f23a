using MediatR;
using Twin.Application.Forecasting;
using Twin.Application.Store;
using Twin.Pricing.Schemes;
using Twin.Traffic;

namespace Twin.Application.Browsing;

/// <summary>The flow on each link of the twin, calibrated if it has been, without tolls and under a trial's.</summary>
/// <param name="Hours">Null for those of the first cordon.</param>
public sealed record MapFlows(string Campaign, int Trial, TimeBand? Hours = null) : IRequest<FlowMap>;

/// <param name="Untolled">Vehicles an hour, like <paramref name="Tolled"/>.</param>
public sealed record LinkFlow(CityLink Link, double Untolled, double Tolled)
{
    public double Change => Tolled - Untolled;
}

/// <param name="Cordons">Those that are tolled in these hours.</param>
public sealed record FlowMap(
    TimeBand Hours, IReadOnlyList<Cordon> Cordons, IReadOnlyList<LinkFlow> Links, IReadOnlyList<Notice> Warnings);

internal sealed class MapFlowsHandler(TwinStore store) : IRequestHandler<MapFlows, FlowMap>
{
    // A large twin takes every core for a while, so people who browse maps take turns and leave room for the counts.
    private static readonly SemaphoreSlim Solving = new(1);

    public async Task<FlowMap> Handle(MapFlows request, CancellationToken cancellationToken)
    {
        var (campaign, package) = await LoadAsync(request.Campaign, cancellationToken);
        var (scheme, trial) = (campaign.Scheme, campaign.Trial(request.Trial));
        var hours = request.Hours ?? scheme.HoursOf(scheme.Cordons[0]);
        if (scheme.Cordons.Where(cordon => scheme.HoursOf(cordon) == hours).ToList() is not [_, ..] cordons)
            throw new NotFoundException($"No cordon of {campaign.Name} is counted in {hours}.");

        await Solving.WaitAsync(cancellationToken);
        try
        {
            var city = City.Load(package);
            city = city.With(city.Settings.Calibrated(campaign.Calibration?.Result.Parameters ?? []));
            var tolls = trial.Tolls.ToDictionary(toll => toll.Key, toll => (double)toll.Value);
            var untolled = city.Solve(hours, new Dictionary<string, double>(), cancellation: cancellationToken);
            var tolled = city.Solve(hours, tolls, cancellation: cancellationToken);
            return new FlowMap(
                hours, cordons,
                [.. city.Links.Select((link, at) => new LinkFlow(link, untolled.LinkFlows[at], tolled.LinkFlows[at]))],
                [.. new[] { untolled.Shortfall, tolled.Shortfall }.OfType<Notice>().Distinct()]);
        }
        finally
        {
            Solving.Release();
        }
    }

    private async Task<(Pricing.Campaigns.Campaign, SchemePackage)> LoadAsync(string name, CancellationToken cancellation)
    {
        await using var connection = await store.OpenAsync(cancellation);
        var campaign = await connection.CampaignAsync(name, cancellation);
        return (campaign, await connection.PackageAsync(campaign, cancellation));
    }
}
