using FluentValidation;
using MediatR;
using Twin.Application.Pipeline;
using Twin.Application.Store;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Importing;

/// <summary>
/// Stores readings from a feed or a simulation, each at most once. It is accepted in every state of a campaign.
/// </summary>
internal sealed record ObserveCounts(string Campaign, Actor Actor, CountSource Source, IReadOnlyList<Reading> Readings)
    : IRequest<CountReceipt>
{
    /// <summary>What the source says of how it got them. Stored with the readings, and only if any is new.</summary>
    public IReadOnlyList<Fact> Notes { get; init; } = [];

    public long? ExpectedEvents { get; init; }
}

internal sealed class ObserveCountsValidator : AbstractValidator<ObserveCounts>
{
    public ObserveCountsValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Source.Name).Must(StorableText.IsLabel)
            .WithMessage("A source's name must be short and on one line.");
    }
}

internal sealed class ObserveCountsHandler(CampaignWriter writer) : IRequestHandler<ObserveCounts, CountReceipt>
{
    public Task<CountReceipt> Handle(ObserveCounts request, CancellationToken cancellationToken) =>
        writer.WriteAsync(new(request.Campaign, request.Actor, request.ExpectedEvents, Exclusive: true), async transaction =>
        {
            using var offer = new CountOffer(request.Source, transaction.Campaign.Scheme);
            foreach (var reading in request.Readings)
                offer.Add(reading);
            var receipt = await new ReadingIntake(transaction, offer, progress: null).StoreAsync(cancellationToken);
            if (receipt.Tally.New > 0)
                await transaction.ExecuteAsync(new RecordFacts(request.Notes), cancellationToken);
            return receipt;
        }, cancellationToken);
}
