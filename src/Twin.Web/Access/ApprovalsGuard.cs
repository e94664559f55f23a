using MediatR;
using Twin.Application.Changing;
using Twin.Application.Opening;
using Twin.Application.Status;
using Twin.Files.Schemes;
using Twin.Pricing.Errors;

namespace Twin.Web.Access;

/// <summary>No role may ask for fewer approvals, or whoever may amend and levy would need nobody's approval.</summary>
internal sealed class ApprovalsGuard(ISender sender) : IPipelineBehavior<AmendCampaign, CampaignChange>
{
    public async Task<CampaignChange> Handle(
        AmendCampaign request, RequestHandlerDelegate<CampaignChange> next, CancellationToken cancellationToken)
    {
        var scheme = (await sender.Send(new GetCampaign(request.Campaign), cancellationToken)).Campaign.Scheme;
        var amended = SchemeFile.With(request.Package?.Scheme ?? scheme, request.Settings);
        return amended.Rules.Approvals >= scheme.Rules.Approvals
            ? await next(cancellationToken)
            : throw new RefusalException(
                "rules.approvals", $"The server does not lower the approvals needed, from {scheme.Rules.Approvals} to "
                + $"{amended.Rules.Approvals}. Whoever runs it can, with twin amend on the command line.");
    }
}
