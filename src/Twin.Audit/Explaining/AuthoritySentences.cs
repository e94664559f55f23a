using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Audit.Explaining;

/// <summary>Who approved, objected to, overrode, levied, moved or cancelled a trial, and what that replaced or voided.</summary>
public static class AuthoritySentences
{
    private const string NoBar = "An objection does not bar a levy that has its approvals.";

    public static IEnumerable<string> Of(FoldedEvent folded) => [folded.AttributedStatement(), .. Consequences(folded)];

    /// <summary>What the event's own statement cannot know.</summary>
    public static IEnumerable<string> Consequences(FoldedEvent folded)
    {
        var trial = folded.Before!.OpenTrial!;
        var rules = folded.After.Scheme.Rules;
        var actor = folded.Recorded.Metadata.Actor;
        return folded.Recorded.Data switch
        {
            TrialApproved when trial.StandingObjections().Any(IsOwn) => ["That took back their objection."],
            TrialObjected when trial.Approvals.Exists(IsOwn) => ["That took back their approval.", NoBar],
            TrialObjected => [NoBar],
            TrialOverridden => [$"Until then its tolls were {Figures.ByCordon(trial.Tolls, Figures.Toll)}.", .. Voided(trial)],
            TrialLevied levied =>
            [
                $"{Approvals(trial, rules.Approvals)} {NoticeGiven(levied, rules.NoticeDays)}",
                .. NoticeNotGiven(folded.After),
                .. trial.StandingObjections().Select(act =>
                    $"It was levied over the objection of {act.Actor.Name}, in event {act.Event}: {Prose.Quoted(act.Reason)}"),
            ],
            TrialRescheduled { RecordedLate: true } => [Planned(trial), .. NoticeNotGiven(folded.After)],
            TrialRescheduled => [Planned(trial)],
            LevyCancelled { Effect: SearchEffect.None } => [Planned(trial), .. Voided(trial)],
            LevyCancelled => [Planned(trial), "The search had changed since, so the proposal was withdrawn."],
            _ => [],
        };

        bool IsOwn(Act act) => actor.IsNamed(act.Actor.Name);
    }

    internal static string[] Voided(Trial trial) =>
        trial.Approvals.IsEmpty ? [] : [$"That voided the approvals of trial {trial.Number}."];

    private static string Planned(Trial trial) => $"It was to begin on {trial.From!.Value.Iso()}.";

    private static string Approvals(Trial trial, int needed) => needed == 0
        ? "The scheme asks for no approval."
        : $"It had {Figures.Count(trial.Approvals.Count, "approval")}, and needed {needed}.";

    private static string[] NoticeNotGiven(Campaign after) =>
        LeviedTolls.Of(after, after.OpenTrial)?.NoticeNotGiven() is { } notice ? [notice.Text] : [];

    private static string NoticeGiven(TrialLevied levied, int needed)
    {
        if (levied.RecordedLate)
            return $"It was recorded only on {levied.Announced.Iso()}, after its first day.";
        return $"Notice was {Figures.Count(Period.DaysBetween(levied.Announced, levied.From), "day")}, "
            + $"and {(needed == 0 ? "none" : needed)} was required.";
    }
}
