using MediatR;
using Twin.Application.Forecasting;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Events;

namespace Twin.Application.Changing;

/// <summary>Makes a change, and then the forecast that it calls for. Its requests differ only in what counts as stale.</summary>
internal sealed class ChangeHandler(CampaignWriter writer, Forecaster forecaster) :
    IRequestHandler<ChangeCampaign, CampaignChange>,
    IRequestHandler<ChangeAmidCounts, CampaignChange>,
    IRequestHandler<ChangeAsShown, CampaignChange>
{
    public Task<CampaignChange> Handle(ChangeCampaign request, CancellationToken cancellationToken) =>
        ChangeAsync(request, seen: null, shown: null, cancellationToken);

    public Task<CampaignChange> Handle(ChangeAmidCounts request, CancellationToken cancellationToken) =>
        ChangeAsync(request.Change, request.SeenEvents, shown: null, cancellationToken);

    public Task<CampaignChange> Handle(ChangeAsShown request, CancellationToken cancellationToken) =>
        ChangeAsync(request.Change, seen: null, request.Shown, cancellationToken);

    private async Task<CampaignChange> ChangeAsync(ChangeCampaign asked, long? seen, string? shown,
        CancellationToken cancellation)
    {
        var terms = new WriteTerms(asked.Campaign, asked.Actor, asked.ExpectedEvents, Exclusive: seen is not null)
        {
            DryRun = asked.DryRun,
        };
        return await forecaster.FollowAsync(await writer.WriteAsync(terms, MakeAsync, cancellation), asked.DryRun, cancellation);

        async Task<CampaignChange> MakeAsync(CampaignTransaction transaction)
        {
            if (seen is { } events && await HasMovedOnAsync(transaction, events, cancellation))
                throw new StaleCampaignException(asked.Campaign);
            var change = await CampaignChange.MakeAsync(transaction, asked.Command, cancellation);
            return shown is null || ChangeAsShown.DigestOf(transaction.Campaign) == shown
                ? change
                : throw new StaleCampaignException(asked.Campaign);
        }
    }

    private static async Task<bool> HasMovedOnAsync(CampaignTransaction transaction, long seen, CancellationToken cancellation) =>
        seen > transaction.Campaign.Events || await transaction.Connection
            .EventsAsync(transaction.Campaign.Name,
                new EventRange(seen, Types: [.. EventTypes.Decisions]) { Limit = 1 }, cancellation)
            .AnyAsync(cancellation);
}
