using FluentValidation;

namespace Twin.Pricing.Schemes;

internal sealed class CordonValidator : AbstractValidator<Cordon>
{
    private const double MaxThreshold = 1e9;

    public CordonValidator(bool needsThreshold)
    {
        RuleFor(cordon => cordon.Name).NotEqual("").WithMessage("Every cordon needs a name, such as centre.");
        When(cordon => cordon.Name != "", () => RuleFor(cordon => cordon.Name).Label());

        RuleFor(cordon => cordon.Entries).NotEmpty().When(cordon => cordon is { Inside: null, Polygon: null })
            .WithMessage("List the links or counting sites that enter the cordon, or give inside or polygon.");
        RuleFor(cordon => cordon.Entries).NoRepeats();
        // An area's entries are the network's own link ids, however those are spelt.
        RuleForEach(cordon => cordon.Entries).Label().When(cordon => cordon is { Inside: null, Polygon: null });
        RuleFor(cordon => cordon.Inside).Must(nodes => nodes is not []).WithMessage("List at least one node of the twin.");
        RuleForEach(cordon => cordon.Inside).Label();

        RuleFor(cordon => cordon.Threshold).NotEqual(0).When(cordon => needsThreshold)
            .WithMessage("Every cordon needs a threshold above 0: the inflow to hold, in vehicles an hour.");
        RuleFor(cordon => cordon.Threshold).Must(threshold => threshold is >= 0 and <= MaxThreshold)
            .WithMessage($"must be above 0 and at most {MaxThreshold:0} vehicles an hour, but is {{PropertyValue}}.");
    }
}
