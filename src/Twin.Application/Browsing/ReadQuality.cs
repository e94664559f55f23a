using MediatR;
using NodaTime;
using Twin.Application.Store;
using Twin.Application.Store.Projections;
using Twin.Pricing.Measuring;

namespace Twin.Application.Browsing;

/// <summary>The state of each entry's counts on each of these days, both included.</summary>
public sealed record ReadQuality(string Campaign, LocalDate From, LocalDate Through) : IRequest<QualityGrid>;

internal sealed class ReadQualityHandler(TwinStore store) : IRequestHandler<ReadQuality, QualityGrid>
{
    public async Task<QualityGrid> Handle(ReadQuality request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
        return QualityGrid.Of(campaign, request.From, request.Through, new ReadingIndex(connection, campaign.Name));
    }
}
