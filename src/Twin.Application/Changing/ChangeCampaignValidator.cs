using FluentValidation;
using NodaTime;
using Twin.Application.Pipeline;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Changing;

/// <summary>What a command must satisfy whatever the campaign's state; the rest is the decision's to refuse.</summary>
internal sealed class ChangeCampaignValidator : AbstractValidator<ChangeCampaign>
{
    public ChangeCampaignValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Command).Must(command => command is not (OpenCampaign or AmendScheme or RecordFacts))
            .WithMessage("Schemes and counts have requests of their own, which check and store their files.");
        RuleFor(request => request.Command).SetInheritanceValidator(commands => commands
            .Add(Rules<ApproveTrial>(
                rules => rules.RuleFor(command => command.Reason).IsReason().When(command => command.Reason is not null)))
            .Add(Rules<OverrideTrial>(CheckOverride))
            .Add(Rules<LevyTrial>(rules => IsDate(rules.RuleFor(command => (LocalDate?)command.From))))
            .Add(Rules<RescheduleTrial>(rules =>
            {
                rules.RuleFor(command => command.Reason).IsReason();
                IsDate(rules.RuleFor(command => (LocalDate?)command.From));
            }))
            .Add(Rules<CancelLevy>(rules => rules.RuleFor(command => command.Reason).IsReason()))
            .Add(Rules<CloseTrial>(rules => IsDate(rules.RuleFor(command => command.Through))))
            .Add(Rules<CorrectCounts>(CheckCorrection))
            .Add(Rules<DiscardCounts>(rules => rules.RuleFor(command => command.Reason).IsReason()))
            .Add(Rules<ExcludePeriod>(rules =>
            {
                rules.RuleFor(command => command.Reason).IsReason();
                IsPeriod(rules.RuleFor(command => command.Period));
            }))
            .Add(Rules<DeclareQuiet>(rules =>
            {
                rules.RuleFor(command => command.Reason).IsReason();
                IsPeriod(rules.RuleFor(command => command.Period));
                rules.RuleFor(command => command.Period.Site).NotNull()
                    .WithMessage("Name the road that was quiet or closed, with --site.");
            }))
            .Add(Rules<WithdrawPeriod>(rules => rules.RuleFor(command => command.Reason).IsReason()))
            .Add(Rules<StopCampaign>(rules => rules.RuleFor(command => command.Reason).IsReason()))
            .Add(Rules<ReopenCampaign>(rules => rules.RuleFor(command => command.Reason).IsReason())));
    }

    private static InlineValidator<T> Rules<T>(Action<InlineValidator<T>> add)
    {
        var rules = new InlineValidator<T>();
        add(rules);
        return rules;
    }

    private static void CheckOverride(InlineValidator<OverrideTrial> rules)
    {
        rules.RuleFor(command => command.Reason).IsReason();
        rules.RuleFor(command => command.Tolls).NotEmpty().WithMessage("Give at least one toll, as --toll CORDON=AMOUNT.");
        rules.RuleForEach(command => command.Tolls)
            .Must(toll => toll.Value is >= 0 and < 1e9m && decimal.Round(toll.Value, 6) == toll.Value)
            .WithMessage((_, toll) =>
                $"The toll for {toll.Key} is {toll.Value}, but must be 0 or more, below a billion, with at most six decimals.");
    }

    private static void CheckCorrection(InlineValidator<CorrectCounts> rules)
    {
        rules.RuleFor(command => command.Reason).IsReason();
        rules.RuleFor(command => command.Counts.Count).InclusiveBetween(1, CountsObserved.MostReadings)
            .WithMessage(command => $"One correction covers 1 to {CountsObserved.MostReadings:N0} readings, and this one "
                + $"has {command.Counts.Count:N0}.");
        rules.RuleForEach(command => command.Counts).Must(count => Reading.IsCount(count.Count))
            .WithMessage((_, count) => $"A count must be from 0 to {Reading.LargestCount:N0}, or missing, but is {count.Count}.");
        rules.RuleForEach(command => command.Counts).Must(count => Reading.Era.Contains(count.Start))
            .WithMessage((_, count) => $"No reading starts at {count.Start}. Check the year.");
    }

    private static void IsDate<T>(IRuleBuilder<T, LocalDate?> rule) => rule
        .Must(date => date is not { } given || Reading.Era.Contains(given.AtMidnight().InUtc().ToInstant()))
        .WithMessage((_, date) =>
            $"The year {date?.Year} is outside {Reading.Era.Start.InUtc().Year} to {Reading.Era.End.InUtc().Year - 1}.");

    private static void IsPeriod<T>(IRuleBuilder<T, SitePeriod> rule) => rule
        .Must(period => period.Start < period.End).WithMessage("The period ends before it begins.")
        .Must(period =>
            Reading.Era.Contains(period.Start.InUtc().ToInstant()) && Reading.Era.Contains(period.End.InUtc().ToInstant()))
        .WithMessage((_, period) => $"Check the years of the period, {period.Start.Year} and {period.End.Year}.")
        .Must(period => period.Site is not null || period.IsWholeDays())
        .WithMessage("Part of a day can be given only for one site. Add --site, or give whole days.");
}
