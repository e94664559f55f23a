using NodaTime;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Decisions;

/// <summary>The checks that several commands share. Each gives its fault, or null.</summary>
/// <remarks>Old records replay through them, so they may be loosened. A stricter rule belongs to a method version.</remarks>
public static class InputChecks
{
    private const int LongestReason = 2000;

    private static readonly Lazy<SchemeValidator> Schemes = new(() => new SchemeValidator());

    public static Notice? Actor(Actor actor) => !string.IsNullOrWhiteSpace(actor.Name) && StorableText.IsLabel(actor.Name)
        ? null
        : new Notice("bad_actor", $"The actor needs a name of at most {StorableText.LongestLabel} characters, on one line.",
            Remedy.Give("Give it", Parameter.Actor));

    public static Notice? Reason(string? reason)
    {
        var isPlain = !string.IsNullOrWhiteSpace(reason) && reason.Length <= LongestReason
            && StorableText.IsOneLine(reason.ReplaceLineEndings(" ").Replace('\t', ' '));
        return isPlain ? null : new Notice(
            "bad_reason", $"The record needs a reason, in plain text of at most {LongestReason:N0} characters.",
            Remedy.Give("Give it", Parameter.Reason));
    }

    internal static Notice? Date(LocalDate? date) => date is not { } given || IsInEra(given.AtMidnight()) ? null : new Notice(
        "bad_year", $"The year {given.Year} is outside {Reading.Era.Start.InUtc().Year} to {Reading.Era.End.InUtc().Year - 1}.");

    internal static Notice? Period(SitePeriod period)
    {
        if (period.Start >= period.End)
            return new Notice("bad_period", "The period ends before it begins.");
        if (!IsInEra(period.Start) || !IsInEra(period.End))
            return new Notice("bad_year", $"Check the years of the period, {period.Start.Year} and {period.End.Year}.");
        return period.Site is not null || period.IsWholeDays() ? null : new Notice(
            "site_needed", "Part of a day can be given only for one site.",
            Remedy.Give("Give whole days, or name the site", Parameter.Site));
    }

    internal static IEnumerable<Notice> Scheme(Scheme scheme) =>
        Schemes.Value.Faults(scheme).Select(fault => new Notice("bad_scheme", $"The scheme's {fault.Key}: {fault.Message}"));

    internal static Notice? ZoneRules(ZoneRules? rules, Scheme scheme)
    {
        if (rules is null)
            return null;
        var fault = rules.TimeZone == scheme.TimeZone
            ? rules.Fault()
            : $"The zone rules are for {UserText.Quote(rules.TimeZone)}, and the scheme's zone is {scheme.TimeZone}.";
        return fault is null ? null : new Notice("bad_zone_rules", fault);
    }

    private static bool IsInEra(LocalDateTime time) => Reading.Era.Contains(time.InUtc().ToInstant());
}
