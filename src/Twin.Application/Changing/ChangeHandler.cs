using MediatR;
using Twin.Application.Calibrating;
using Twin.Application.Store;
using Twin.Pricing.Decisions;
using Twin.Pricing.Errors;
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
            if (asked.Command is DiscardCounts discard)
                await RequireReadingsAsync(transaction, discard, cancellation);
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

    /// <summary>The state does not know which events hold readings, so the decision cannot tell.</summary>
    private static async Task RequireReadingsAsync(
        CampaignTransaction transaction, DiscardCounts discard, CancellationToken cancellation)
    {
        var (name, first, last) = (transaction.Campaign.Name, discard.FirstEvent, discard.LastEvent);
        var range = new EventRange(first, Math.Min(last, transaction.Campaign.Events) + 1, ["counts_observed"]) { Limit = 1 };
        if (!await transaction.Connection.EventsAsync(name, range, cancellation).AnyAsync(cancellation))
            throw new NotFoundException($"Events {first} to {last} hold no readings. See twin history {name}.");
    }
}
