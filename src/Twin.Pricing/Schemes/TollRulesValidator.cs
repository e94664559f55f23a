using FluentValidation;

namespace Twin.Pricing.Schemes;

internal sealed class TollRulesValidator : AbstractValidator<TollRules>
{
    public TollRulesValidator()
    {
        RuleFor(rules => (decimal?)rules.Increment).Money(mayBeZero: true);
        RuleFor(rules => rules.MaxToll).Money();
        RuleFor(rules => rules.MaxChange).Money();
        RuleFor(rules => rules.MaxChange).Must((rules, change) => change is not > 0 || change >= rules.Increment)
            .WithMessage(rules => $"{rules.MaxChange} is below the increment, {rules.Increment}, so no toll could ever change. "
                + "Raise it, or lower rules.increment.");
        RuleFor(rules => rules.NoticeDays).From(0, SchemeRules.MaxDays);
        RuleFor(rules => rules.LateLevies).IsInEnum();
        RuleFor(rules => rules.Approvals).From(0, 100);
    }
}
