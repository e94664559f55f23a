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
            .WithMessage("must be from 0.5 to 1, but is {PropertyValue}. It is a share: 0.8 means 80%.");
        RuleFor(counting => counting.ClassWeights).Custom((weights, context) =>
        {
            var classes = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            foreach (var (name, weight) in weights)
            {
                var fault = SchemeRules.LabelFault(name)
                    ?? (classes.Add(name) ? null : "is given twice, since classes match in any letter case. Remove one.")
                    ?? (weight is >= 0 and <= MaxWeight ? null : $"must be from 0 to {MaxWeight}, but is {weight}.");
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
