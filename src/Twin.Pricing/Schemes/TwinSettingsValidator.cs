using FluentValidation;

namespace Twin.Pricing.Schemes;

/// <summary>The rules of the <c>twin</c> section that need none of its files.</summary>
public sealed class TwinSettingsValidator : AbstractValidator<TwinSettings>
{
    private const int MostDraws = 1_000_000;
    private const int MostClasses = 16;
    private const double Largest = 1e12;

    public TwinSettingsValidator()
    {
        RuleFor(twin => twin.Network).NotEmpty().WithMessage("is missing. Name a TNTP network file or a link table.");
        RuleFor(twin => twin.Trips).NotEmpty().WithMessage("is missing. Name a TNTP trips file or a demand table.");
        RuleFor(twin => twin.SpeedUnit).NotNull().When(twin => twin.LengthUnit is not null)
            .WithMessage("is missing, and length_unit needs it. Give kph or mph.");
        RuleFor(twin => twin.LengthUnit).NotNull().When(twin => twin.SpeedUnit is not null)
            .WithMessage("is missing, and speed_unit needs it. Give metres, kilometres, feet or miles.");
        RuleFor(twin => twin.ValueOfTime).Must(IsAbsentOrPositive).WithMessage(AboveZero);
        RuleFor(twin => twin.DistanceWeight).Must(IsZeroOrMore).WithMessage(ZeroOrMore);
        RuleFor(twin => twin.Days!).SetValidator(new DaySettingsValidator());
        RouteChoiceRules();
        MergeRules();
        DemandRules();
        ClassRules();
    }

    private static string AboveZero => "must be above 0 and at most 1e12, but is {PropertyValue}.";

    private static string ZeroOrMore => "must be from 0 to 1e12, but is {PropertyValue}.";

    private static bool IsZeroOrMore(double value) => value is >= 0 and <= Largest;

    private static bool IsPositive(double value) => value is > 0 and <= Largest;

    private static bool IsAbsentOrPositive(double? value) => value is null || IsPositive(value.Value);

    private void RouteChoiceRules()
    {
        RuleFor(twin => twin.Theta).Must(IsAbsentOrPositive).WithMessage(AboveZero);
        RuleFor(twin => twin.Theta).NotNull().When(twin => twin.RouteChoice == RouteChoice.Logit)
            .WithMessage("is missing, and logit route choice needs it. Give the dispersion per time unit, such as 0.5 a minute.");
        RuleFor(twin => twin.ErrorVariance).Must(IsAbsentOrPositive).WithMessage(AboveZero);
        RuleFor(twin => twin.VariancePerTime).Must(IsAbsentOrPositive).WithMessage(AboveZero);
        When(twin => twin.RouteChoice == RouteChoice.Probit, () =>
        {
            RuleFor(twin => twin.ErrorVariance).NotNull().When(twin => twin.VariancePerTime is null).WithMessage(
                "is missing. Probit route choice needs it or variance_per_time; or set route_choice to logit or deterministic.");
            RuleFor(twin => twin.VariancePerTime).Null().When(twin => twin.ErrorVariance is not null)
                .WithMessage("cannot stand beside error_variance. Keep one of the two.");
        });
        RuleFor(twin => twin.Draws).InclusiveBetween(1, MostDraws)
            .WithMessage("must be from {From} to {To}, but is {PropertyValue}.");
        RuleFor(twin => twin.Precision).Must(precision => precision is null or (> 0 and < 1))
            .WithMessage("must be above 0 and below 1, such as 1e-6, but is {PropertyValue}.");
        RuleFor(twin => twin.MaxLoadings).InclusiveBetween(2, 100_000)
            .WithMessage("must be from {From} to {To}, but is {PropertyValue}.");
    }

    private void MergeRules()
    {
        RuleForEach(twin => twin.Merges).Must(pair => pair.Count == 2 && pair[0] != pair[1])
            .WithMessage("must be the ids of two different links, such as [\"1\", \"7\"].");
        RuleFor(twin => twin.Merges).Custom((merges, context) =>
        {
            foreach (var link in merges.SelectMany(pair => pair.Distinct()).CountBy(link => link).Where(link => link.Value > 1))
                context.AddFailure($"names link \"{link.Key}\" in {link.Value} pairs. A link merges with one partner.");
        });
        RuleFor(twin => twin.MergeWeight).InclusiveBetween(0, 1).WithMessage("must be from 0 to 1, but is {PropertyValue}.");
        RuleFor(twin => twin.MergeDivisor).Must(IsPositive).WithMessage(AboveZero);
    }

    private void DemandRules()
    {
        RuleFor(twin => twin.DemandSensitivity).Must(IsZeroOrMore).WithMessage(ZeroOrMore);
        RuleFor(twin => twin.DemandFactor).Must(IsPositive).WithMessage(AboveZero);
        RuleFor(twin => twin.DemandByHours).Custom((factors, context) =>
        {
            var bands = new HashSet<TimeBand>();
            foreach (var (hours, factor) in factors)
            {
                if (TimeBand.Parse(hours) is not { } band)
                    context.AddFailure($"has \"{hours}\", which is no time band. Write it like 16:00-19:00.");
                else if (!bands.Add(band))
                    context.AddFailure($"gives {band} twice. Keep one.");
                if (!IsPositive(factor))
                    context.AddFailure($"must give {hours} a factor above 0 and at most 1e12, but gives {factor}.");
            }
        });
    }

    private void ClassRules()
    {
        RuleFor(twin => twin.Classes).Must(classes => classes.Count <= MostClasses)
            .WithMessage($"lists more than {MostClasses} classes. Join those with like values of time.");
        RuleFor(twin => twin.Classes).Must(classes => classes.DistinctBy(drivers => drivers.Name).Count() == classes.Count)
            .WithMessage("uses a name twice. Give each class its own.");
        RuleFor(twin => twin.Classes)
            .Must(classes => classes.Count == 0 || Math.Abs(classes.Sum(drivers => drivers.Share) - 1) <= 0.0011)
            .WithMessage(twin => $"must have shares that add up to 1, but they come to {twin.Classes.Sum(c => c.Share):G6}.");
        RuleForEach(twin => twin.Classes).ChildRules(each =>
        {
            each.RuleFor(drivers => drivers.Name).NotEmpty().WithMessage("is missing. Name the class, such as commuters.");
            each.RuleFor(drivers => drivers.Share).Must(share => share is > 0 and <= 1)
                .WithMessage("must be above 0 and at most 1, but is {PropertyValue}.");
            each.RuleFor(drivers => drivers.ValueOfTime).Must(IsAbsentOrPositive).WithMessage(AboveZero);
        });
    }
}
