using System.Security.Cryptography;
using System.Text.Json;
using FluentValidation;
using MediatR;
using Twin.Application.Status;
using Twin.Audit.Ledger;
using Twin.Pricing.Campaigns;

namespace Twin.Application.Changing;

/// <summary>
/// Makes a change only if it leaves the rules, tolls and measured flows that a person was shown. Unlike an expected number of
/// events, this is not upset by counts that arrive meanwhile and bear on nothing shown.
/// </summary>
/// <param name="Shown">The <see cref="DigestOf"/> the campaign as it was shown: for a close, that is after a dry run.</param>
public sealed record ChangeAsShown(ChangeCampaign Change, string Shown) : IRequest<CampaignChange>
{
    public static string DigestOf(Campaign campaign)
    {
        var trials = campaign.Trials.Select(trial => new { trial.Tolls, trial.Through, trial.Measurement?.Inbound });
        var shown = JsonSerializer.SerializeToUtf8Bytes(
            new { campaign.Scheme, campaign.MethodVersion, campaign.ZoneRelease, trials, campaign.Ending?.Outcome },
            TwinJson.Options);
        return Convert.ToHexStringLower(SHA256.HashData(CanonicalJson.Of(shown)));
    }
}

internal sealed class ChangeAsShownValidator : AbstractValidator<ChangeAsShown>
{
    public ChangeAsShownValidator(IValidator<ChangeCampaign> change) => RuleFor(request => request.Change).SetValidator(change);
}
