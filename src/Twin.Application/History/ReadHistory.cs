using FluentValidation;
using MediatR;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Files;
using Twin.Pricing.Events;

namespace Twin.Application.History;

/// <summary>One page of a campaign's events, as stored.</summary>
public sealed record ReadHistory(string Campaign) : IRequest<HistoryPage>
{
    public const int LargestPage = 1000;

    /// <summary>Only events from this trial's proposal up to the next one's.</summary>
    public int? Trial { get; init; }

    public IReadOnlyList<string> Types { get; init; } = [];

    public string? Actor { get; init; }

    /// <summary>The lowest index wanted.</summary>
    public long From { get; init; }

    public int Limit { get; init; } = 200;
}

/// <param name="Next">Where the next page begins; null on the last.</param>
public sealed record HistoryPage(IReadOnlyList<StoredEvent> Events, long? Next);

internal sealed class ReadHistoryValidator : AbstractValidator<ReadHistory>
{
    public ReadHistoryValidator()
    {
        RuleFor(request => request.Limit).InclusiveBetween(1, ReadHistory.LargestPage)
            .WithMessage($"A page holds 1 to {ReadHistory.LargestPage} events.");
        RuleFor(request => request.From).GreaterThanOrEqualTo(0).WithMessage("Events are numbered from 0.");
        RuleFor(request => request.Actor).Must(actor => actor is null || StorableText.IsLabel(actor))
            .WithMessage("That is no actor's name.");
        RuleForEach(request => request.Types).Must(EventTypes.ByName.ContainsKey).WithMessage((_, type) =>
            $"There is no event type {UserText.Quote(type)}.{Spelling.Hint(type, EventTypes.ByName.Keys)} "
            + $"The types are: {Prose.List(EventTypes.ByName.Keys.Order(StringComparer.Ordinal))}.");
    }
}

internal sealed class ReadHistoryHandler(TwinStore store) : IRequestHandler<ReadHistory, HistoryPage>
{
    public async Task<HistoryPage> Handle(ReadHistory request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var range = new EventRange(request.From, Types: request.Types.Count == 0 ? null : [.. request.Types],
            Actor: request.Actor);
        if (request.Trial is { } number)
        {
            var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
            range = range with
            {
                From = Math.Max(range.From, campaign.Trial(number).Proposed.Event),
                Before = campaign.Trials.ElementAtOrDefault(number)?.Proposed.Event ?? range.Before,
            };
        }
        else
        {
            await connection.RequireCampaignAsync(request.Campaign, cancellationToken);
        }
        var events = await connection.EventsAsync(request.Campaign, range with { Limit = request.Limit + 1 }, cancellationToken)
            .ToListAsync(cancellationToken);
        return new HistoryPage([.. events.Take(request.Limit)], events.ElementAtOrDefault(request.Limit)?.Index);
    }
}
