using MediatR;
using Twin.Application.Store;
using Twin.Audit.Explaining;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Application.Browsing;

/// <summary>A campaign as it stood just after one event, told from the events up to it and from none later.</summary>
/// <param name="Event">Null for the latest.</param>
public sealed record ReadStep(string Campaign, long? Event) : IRequest<HistoryStep>;

/// <param name="Sections">The parts of the explanation that speak of this event; none if it only brought counts.</param>
/// <param name="Decisions">Every event of the whole campaign that is more than a fact taken as given.</param>
public sealed record HistoryStep(
    RecordedEvent Event, Campaign Campaign, IReadOnlyList<ExplainedSection> Sections, IReadOnlyList<RecordedEvent> Decisions);

internal sealed class ReadStepHandler(TwinStore store) : IRequestHandler<ReadStep, HistoryStep>
{
    public async Task<HistoryStep> Handle(ReadStep request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var last = (await connection.CampaignAsync(request.Campaign, cancellationToken)).Events - 1;
        var index = request.Event ?? last;
        if (index < 0 || index > last)
            throw new NotFoundException($"{request.Campaign} has no event {index}; its events are 0 to {last}.");

        var explainer = await Explainer.ReadAsync(
            connection.EventsAsync(request.Campaign, new EventRange(Before: index + 1), cancellationToken), cancellationToken);
        return new HistoryStep(
            (await ReadAsync(new EventRange(index, index + 1)))[0],
            explainer.Campaign,
            [.. explainer.Whole().Sections.Where(section => section.Lines.Any(line => line.Event == index))],
            await ReadAsync(new EventRange(Types: [.. EventTypes.Decisions])));

        ValueTask<List<RecordedEvent>> ReadAsync(EventRange range) =>
            connection.EventsAsync(request.Campaign, range, cancellationToken)
            .Select(stored => stored.ToRecorded()).ToListAsync(cancellationToken);
    }
}
