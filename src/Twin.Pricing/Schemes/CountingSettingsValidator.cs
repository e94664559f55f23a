using FluentValidation;
using FluentValidation.Results;

namespace Twin.Pricing.Schemes;

internal sealed class CountingSettingsValidator : AbstractValidator<CountingSettings>
{
    private const double MaxWeight = 1000;

    public CountingSettingsValidator()
    {
        RuleFor(counting => counting.Days).NotEmpty().WithMessage("List at least one day, such as [mon, tue].").NoRepeats();
        RuleForEach(counting => counting.Days).IsInEnum();
        RuleFor(counting => counting.SettlingDays).From(0, SchemeRules.MaxDays);
        RuleFor(counting => counting.CountedDays).From(1, SchemeRules.MaxDays);
        RuleFor(counting => counting.MinCoverage).Must(share => share is >= 0.5 and <= 1)
            .WithMessage("Must be a share from 0.5 to 1, such as 0.8, but is {PropertyValue}.");
        RuleFor(counting => counting.ClassWeights)
            .Must(weights => weights.Keys.Distinct(StringComparer.OrdinalIgnoreCase).Count() == weights.Count)
            .WithMessage("Two classes differ only in letter case, and so are the same class. Keep one.");
        RuleFor(counting => counting.ClassWeights).Custom((weights, context) =>
        {
            foreach (var (name, weight) in weights)
            {
                var fault = SchemeRules.LabelFault(name)
                    ?? (weight is >= 0 and <= MaxWeight ? null : $"A weight must be from 0 to {MaxWeight}, but is {weight}.");
                if (fault is not null)
                    context.AddFailure(new ValidationFailure(SchemeRules.Named(context.PropertyPath, name), fault));
            }
        });

        RuleFor(counting => counting.File.TimeZone).TimeZoneName();
        RuleFor(counting => counting.File.MonthFirst).NotEqual(true).When(counting => counting.File.DayFirst == true)
            .WithMessage("Dates cannot be both day first and month first. Remove one of the two keys.");
        RuleForEach(counting => counting.File.Where).Must(condition => condition.IndexOf('=', StringComparison.Ordinal) > 0)
            .WithMessage("\"{PropertyValue}\" is not a condition. Write COLUMN=VALUE, such as direction=inbound.");
    }
}
