using MediatR;
using Twin.Application.Store;
using Twin.Pricing.Schemes;

namespace Twin.Application.Opening;

/// <summary>The scheme in force, with its files.</summary>
public sealed record GetSchemePackage(string Campaign) : IRequest<SchemePackage>;

internal sealed class GetSchemePackageHandler(TwinStore store) : IRequestHandler<GetSchemePackage, SchemePackage>
{
    public async Task<SchemePackage> Handle(GetSchemePackage request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        return await connection.PackageAsync(await connection.CampaignAsync(request.Campaign, cancellationToken),
            cancellationToken);
    }
}
