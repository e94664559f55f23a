using FluentValidation;

namespace Twin.Pricing.Schemes;

internal sealed class DaySettingsValidator : AbstractValidator<DaySettings>
{
    public DaySettingsValidator()
    {
        RuleFor(days => days.Noise).Must(share => share is null or (>= 0 and <= 0.5))
            .WithMessage("must be from 0 to 0.5, but is {PropertyValue}. It is a share: 0.027 means 2.7%.");
        RuleFor(days => days.SharedNoise).Must(share => share is >= 0 and <= 1)
            .WithMessage("must be from 0 to 1, but is {PropertyValue}.");
        RuleFor(days => days.Correlation).Must(correlation => correlation is >= 0 and <= 0.95)
            .WithMessage("must be from 0 to 0.95, but is {PropertyValue}.");
        RuleFor(days => days.Outages).Must(share => share is >= 0 and <= 0.5)
            .WithMessage("must be from 0 to 0.5, but is {PropertyValue}. It is a share: 0.1 means a tenth of detector-days.");
        RuleFor(days => days.OutageDays).From(1, 365);
        RuleFor(days => days.AdaptationDays).Must(days => days is >= 0 and <= 365)
            .WithMessage("must be from 0 to 365, but is {PropertyValue}.");
        RuleFor(days => days.Drift).Must(share => share is >= -0.5 and <= 0.5)
            .WithMessage("must be from -0.5 to 0.5, but is {PropertyValue}. It is a share: 0.02 means 2% more traffic a year.");
    }
}
