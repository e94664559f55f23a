using MediatR;
using NodaTime;
using Twin.Application.Store;
using Twin.Pricing.Assessments;

namespace Twin.Application.Tariffs;

/// <param name="On">A local date; null for today.</param>
public sealed record GetTariff(string Campaign, LocalDate? On = null) : IRequest<Tariff>;

internal sealed class GetTariffHandler(TwinStore store, TwinOptions options) : IRequestHandler<GetTariff, Tariff>
{
    public async Task<Tariff> Handle(GetTariff request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
        return Tariff.Of(campaign, request.On ?? campaign.DateOf(options.Clock.GetCurrentInstant()));
    }
}
