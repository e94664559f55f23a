using FluentValidation;

namespace Twin.Pricing.Schemes;

internal sealed class TollRulesValidator : AbstractValidator<TollRules>
{
    private const decimal SmallestIncrement = 0.000000000001m;

    public TollRulesValidator()
    {
        RuleFor(rules => rules.Increment).Must(increment => increment is 0 or >= SmallestIncrement)
            .WithMessage($"must be at least {SmallestIncrement}, or 0 to switch rounding off, but is {{PropertyValue}}.");
        RuleFor(rules => rules.MaxToll).PositiveMoney();
        RuleFor(rules => rules.MaxChange).Cascade(CascadeMode.Stop).PositiveMoney()
            .Must((rules, change) => change is null || change >= rules.Increment)
            .WithMessage(rules => $"{rules.MaxChange} is below the increment, {rules.Increment}, so no toll could ever change. "
                + "Raise it, or lower rules.increment.");
        RuleFor(rules => rules.NoticeDays).From(0, SchemeRules.MaxDays);
        RuleFor(rules => rules.Approvals).From(0, 100);
    }
}
