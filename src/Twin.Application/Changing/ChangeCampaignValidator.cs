using FluentValidation;
using Twin.Application.Pipeline;
using Twin.Pricing.Commands;

namespace Twin.Application.Changing;

/// <summary>Names a command's own faults before the database is reached. The decision checks for them again.</summary>
internal sealed class ChangeCampaignValidator : AbstractValidator<ChangeCampaign>
{
    public ChangeCampaignValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Command).Must(command => command is not (OpenCampaign or AmendScheme or RecordFacts))
            .WithMessage("Schemes and counts have requests of their own, which check and store their files.");
        RuleFor(request => request.Command).Passes(command => command.Faults());
    }
}
