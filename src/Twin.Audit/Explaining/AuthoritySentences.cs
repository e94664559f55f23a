using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Audit.Explaining;

/// <summary>Who approved, overrode, levied, moved or cancelled a trial, and what that replaced or voided.</summary>
public static class AuthoritySentences
{
    public static IEnumerable<string> Of(FoldedEvent folded) => [folded.AttributedStatement(), .. Consequences(folded)];

    /// <summary>What the event's own statement cannot know.</summary>
    public static IEnumerable<string> Consequences(FoldedEvent folded)
    {
        var trial = folded.Before!.OpenTrial!;
        var rules = folded.After.Scheme.Rules;
        return folded.Recorded.Data switch
        {
            TrialOverridden => [$"Until then its tolls were {Figures.ByCordon(trial.Tolls, Figures.Toll)}.", .. Voided(trial)],
            TrialLevied levied => [$"{Approvals(trial, rules.Approvals)} {NoticeGiven(levied, rules.NoticeDays)}"],
            TrialRescheduled { RecordedLate: true } => [Planned(trial), "Its notice could not be checked."],
            TrialRescheduled => [Planned(trial)],
            LevyCancelled { Effect: SearchEffect.None } => [Planned(trial), .. Voided(trial)],
            LevyCancelled => [Planned(trial), "The search had changed since, so the proposal was withdrawn."],
            _ => [],
        };
    }

    internal static string[] Voided(Trial trial) =>
        trial.Approvals.IsEmpty ? [] : [$"That voided the approvals of trial {trial.Number}."];

    private static string Planned(Trial trial) => $"It was to begin on {trial.From!.Value.Iso()}.";

    private static string Approvals(Trial trial, int needed) => needed == 0
        ? "The scheme asks for no approval."
        : $"It had {Figures.Count(trial.Approvals.Count, "approval")}, and needed {needed}.";

    private static string NoticeGiven(TrialLevied levied, int needed)
    {
        if (levied.RecordedLate)
            return $"It was announced only on {levied.Announced.Iso()}, so its notice could not be checked.";
        return $"Notice was {Figures.Count(Period.DaysBetween(levied.Announced, levied.From), "day")}, "
            + $"and {(needed == 0 ? "none" : needed)} was required.";
    }
}
