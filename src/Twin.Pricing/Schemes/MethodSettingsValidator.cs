using FluentValidation;

namespace Twin.Pricing.Schemes;

internal sealed class MethodSettingsValidator : AbstractValidator<MethodSettings>
{
    /// <summary>The default ceiling is 100 times the first toll.</summary>
    public const decimal FirstTollLimit = SchemeRules.MoneyLimit / 100;

    private const double SmallestStep = 1e-15;
    private const double LargestStep = 1e9;

    public MethodSettingsValidator()
    {
        RuleFor(method => method.Name).IsInEnum();
        RuleFor(method => (decimal?)method.FirstToll).Money(limit: FirstTollLimit);
        RuleFor(method => method.InitialStep).Must(step => step is null or (>= SmallestStep and <= LargestStep))
            .WithMessage($"must be from {SmallestStep:0e0} to {LargestStep:0e0}, but is {{PropertyValue}}.");
        RuleFor(method => method.Tolerance).Must(share => share is > 0 and < 1)
            .WithMessage("must be above 0 and below 1, but is {PropertyValue}. It is a share of the threshold: 0.02 means 2%.");
        RuleFor(method => method.MaxTrials).From(1, 10_000);

        // The method's proof of convergence needs these ranges.
        RuleFor(method => method.AcceptRatio).Must(ratio => ratio is > 0 and < 1)
            .WithMessage("must be above 0 and below 1, but is {PropertyValue}.");
        RuleFor(method => method.EnlargeRatio).Must(ratio => ratio is >= 0 and < 1)
            .WithMessage("must be 0 or more and below 1, but is {PropertyValue}.");
        RuleFor(method => method.EnlargeRatio).Must((method, ratio) => ratio <= method.AcceptRatio)
            .When(method => method is { AcceptRatio: > 0, EnlargeRatio: < 1 })
            .WithMessage(method => $"{method.EnlargeRatio} is above accept_ratio, {method.AcceptRatio}. Lower it.");
        RuleFor(method => method.Relaxation).Must(factor => factor is > 0 and < 2)
            .WithMessage("must be above 0 and below 2, but is {PropertyValue}.");
    }
}
