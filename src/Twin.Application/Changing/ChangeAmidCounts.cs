using FluentValidation;
using MediatR;
using Twin.Application.Status;

namespace Twin.Application.Changing;

/// <summary>
/// A change that is refused if anything but counts has been recorded since the caller looked. A live feed adds events all the
/// time, so that <see cref="ChangeCampaign.ExpectedEvents"/> would refuse every approval.
/// </summary>
/// <param name="SeenEvents">How many events the campaign had when the caller looked.</param>
public sealed record ChangeAmidCounts(ChangeCampaign Change, long SeenEvents) : IRequest<CampaignChange>;

internal sealed class ChangeAmidCountsValidator : AbstractValidator<ChangeAmidCounts>
{
    public ChangeAmidCountsValidator() => RuleFor(request => request.Change).SetValidator(new ChangeCampaignValidator());
}
