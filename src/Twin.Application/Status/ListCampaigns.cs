using MediatR;
using Twin.Application.Store;

namespace Twin.Application.Status;

/// <summary>Campaigns in order of name.</summary>
/// <param name="After">The last name of the page before.</param>
public sealed record ListCampaigns(string After = "", int Limit = int.MaxValue) : IRequest<IReadOnlyList<CampaignView>>;

internal sealed class ListCampaignsHandler(TwinStore store) : IRequestHandler<ListCampaigns, IReadOnlyList<CampaignView>>
{
    public async Task<IReadOnlyList<CampaignView>> Handle(ListCampaigns request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        return [.. (await connection.CampaignsAsync(request.After, request.Limit, cancellationToken)).Select(connection.ViewOf)];
    }
}
