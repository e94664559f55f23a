using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Assessments;

/// <param name="Hours">The band in which its inflow is counted.</param>
public sealed record TariffCordon(string Name, IReadOnlyList<string> Entries, TimeBand Hours);

/// <summary>A levy with the terms under which it was approved. They hold until the next levy, whatever is amended.</summary>
/// <param name="StartsAt">The start of its first day.</param>
/// <param name="Event">The index of the event that levied it.</param>
/// <param name="Through">Its last day; null until another levy follows.</param>
/// <param name="NoticeDays">The notice that the rules required.</param>
/// <param name="RecordedLate">Its first day was past when it was recorded, so the record shows no notice.</param>
public sealed record LeviedTolls(
    int Trial, IReadOnlyDictionary<string, decimal> Tolls, LocalDate From, Instant StartsAt, long Event, LocalDate? Through,
    IReadOnlyList<TariffCordon> Cordons, int NoticeDays, bool RecordedLate)
{
    /// <returns>Null for a trial that is not levied.</returns>
    public static LeviedTolls? Of(Campaign campaign, Trial? trial)
    {
        if (trial is not { From: { } from, Levied: { } levied })
            return null;
        var terms = campaign.TermsOf(trial);
        return new LeviedTolls(
            trial.Number, terms.InOrder(trial.Tolls), from, campaign.StartOf(from), levied.Event, campaign.ChargedThrough(trial),
            Tariff.CordonsOf(terms), terms.Rules.NoticeDays, trial.RecordedLate);
    }

    /// <returns>Null if it had its notice, or needed none.</returns>
    public Notice? NoticeNotGiven() => !RecordedLate || NoticeDays == 0 ? null : new Notice(
        "notice_not_given",
        $"The rules require {Figures.Count(NoticeDays, "day")} of notice, and the record shows that none was given for trial "
            + $"{Trial}: "
        + "its first day was already past when it was recorded.");
}

/// <summary>The one answer to "what is charged on this date?". Only levied tolls are in force or announced.</summary>
/// <param name="Cordons">The terms in force; before the first levy begins, those announced or else the scheme's.</param>
/// <param name="Announced">The next that begins after the date.</param>
/// <param name="Concluded">The final tolls of an ended campaign, which need not be those last levied.</param>
public sealed record Tariff(
    string Campaign, CampaignKind Kind, string? Currency, string TimeZone, LocalDate On, IReadOnlyList<TariffCordon> Cordons,
    LeviedTolls? InForce, LeviedTolls? Announced, IReadOnlyDictionary<string, decimal>? Concluded)
{
    public IReadOnlyList<Notice> Warnings { get; private init; } = [];

    public static Tariff Of(Campaign campaign, LocalDate date)
    {
        var scheme = campaign.Scheme;
        var inForce = LeviedTolls.Of(campaign, campaign.InForceOn(date));
        var announced = LeviedTolls.Of(campaign, campaign.Trials.Find(trial => trial.From > date));
        Notice?[] warnings =
            [inForce?.NoticeNotGiven(), announced?.NoticeNotGiven(), inForce is { Through: null }
                ? NewTermsAwaitLevy(campaign)
                : null];
        return new Tariff(
            campaign.Name, campaign.Kind, scheme.Currency, scheme.TimeZone, date, (inForce ?? announced)?.Cordons
                ?? CordonsOf(scheme),
            inForce, announced, scheme.InOrder(campaign.Ending?.Tolls))
        {
            Warnings = [.. warnings.OfType<Notice>()],
        };
    }

    /// <returns>Null unless the scheme's hours or entries differ from those last levied.</returns>
    public static Notice? NewTermsAwaitLevy(Campaign campaign)
    {
        if (campaign.LastLevied is not { } trial)
            return null;
        var changed = CordonsOf(campaign.TermsOf(trial)).Zip(CordonsOf(campaign.Scheme))
            .Where(pair => pair.First.Hours != pair.Second.Hours
                || !pair.First.Entries.ToHashSet().SetEquals(pair.Second.Entries))
            .Select(pair => pair.First.Name).ToList();
        return changed.Count == 0 ? null : new Notice("new_terms_await_levy",
            $"An amendment has changed the hours or entries of {Prose.List(changed)}. "
            + $"Until the next levy, tolls are charged as they were levied in trial {trial.Number}.");
    }

    internal static IReadOnlyList<TariffCordon> CordonsOf(Scheme scheme) =>
        [.. scheme.Cordons.Select(cordon => new TariffCordon(cordon.Name, cordon.Entries, scheme.HoursOf(cordon)))];
}
