using MediatR;
using Twin.Application;
using Twin.Application.Opening;
using Twin.Application.Status;
using Twin.Files.Schemes;
using Twin.Web.Advice;

namespace Twin.Web.Access;

/// <summary>No role may ask for fewer approvals, or whoever may amend and levy would need nobody's approval.</summary>
internal sealed class ApprovalsGuard(ISender sender, TwinOptions options) : IPipelineBehavior<AmendCampaign, CampaignChange>
{
    public async Task<CampaignChange> Handle(
        AmendCampaign request, RequestHandlerDelegate<CampaignChange> next, CancellationToken cancellationToken)
    {
        var scheme = (await sender.Send(new GetCampaign(request.Campaign), cancellationToken)).Campaign.Scheme;
        var amended = SchemeFile.With(request.Package?.Scheme ?? scheme, request.Settings);
        if (amended.Rules.Approvals >= scheme.Rules.Approvals)
            return await next(cancellationToken);

        // As a remedy, it would be worded as the very request that is refused.
        var command = options.Command(
            Operation.Amend, request.Campaign, Parameter.Set.Is($"rules.approvals={amended.Rules.Approvals}"), Parameter.Reason);
        throw new RefusalException("rules.approvals", new Notice("approvals_lowered",
            $"The server does not lower the approvals needed, from {scheme.Rules.Approvals} to {amended.Rules.Approvals}. "
            + $"Whoever runs it can, on the command line: {command}"));
    }
}
