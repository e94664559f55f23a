using MediatR;
using NodaTime;
using Npgsql;
using Twin.Application.Store;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;

namespace Twin.Application.Status;

/// <param name="AsOf">An event's index, a date or a time, as <see cref="Moment"/> reads them; null for now.</param>
public sealed record GetCampaign(string Campaign, string? AsOf = null) : IRequest<CampaignView>;

internal sealed class GetCampaignHandler(TwinStore store, TwinOptions options) : IRequestHandler<GetCampaign, CampaignView>
{
    public async Task<CampaignView> Handle(GetCampaign request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var campaign = await connection.CampaignAsOfAsync(request.Campaign, request.AsOf, cancellationToken);
        var view = connection.ViewOf(campaign);
        var now = options.Clock.GetCurrentInstant();
        if (request.AsOf is null)
            view.Feeds = await connection.FeedsAsync(campaign.Name, now, cancellationToken);
        if (campaign.UpdatedAt > now + Duration.FromHours(1))
        {
            view.Warnings.Add(new Notice("clock_ahead",
                $"The last event is dated {campaign.UpdatedAt}, which is in the future: check the clocks of this machine and of "
                + "its writer. Until then new events get that time too, and earlier levies count as recorded late."));
        }
        if (request.AsOf is null && ZoneChecks.Outdated(campaign, options.Zones, now) is { } outdated)
            view.Warnings.Add(outdated);
        view.Warnings.AddRange(view.Feeds.SelectMany(feed => feed.Warnings()));
        return view;
    }
}

internal static class CampaignLookups
{
    public static CampaignView ViewOf(this NpgsqlConnection connection, Campaign campaign) =>
        CampaignView.Of(campaign, new ReadingIndex(connection, campaign.Name));

    /// <summary>The state just after an event, or after the last event up to a time, folded from the events themselves.</summary>
    public static async Task<Campaign> CampaignAsOfAsync(
        this NpgsqlConnection connection, string name, string? asOf, CancellationToken cancellation)
    {
        var now = await connection.CampaignAsync(name, cancellation);
        if (asOf is null)
            return now;
        var moment = Moment.Parse(asOf, now);
        Campaign? then = null;
        var range = new EventRange(Before: moment.Event + 1 ?? now.Events);
        await foreach (var stored in connection.EventsAsync(name, range, cancellation))
        {
            if (stored.Metadata.At > moment.Time)
                break;
            then = then.Evolve(stored.ToRecorded());
        }
        return then ?? throw new NotFoundException(
            $"{name} had not been opened by {asOf}. This asks when events were recorded, not when tolls applied.");
    }
}
