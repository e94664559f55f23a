using NodaTime;
using Twin.Pricing;
using Twin.Pricing.Events;

namespace Twin.Audit.Explaining;

internal static class AuthoritySentences
{
    public static IEnumerable<string> Of(FoldedEvent folded)
    {
        var (scheme, trial) = (folded.After.Scheme, folded.Before!.OpenTrial!);
        var by = Phrases.By(folded.Recorded.Stamp, scheme);
        switch (folded.Recorded.Data)
        {
            case TrialApproved approved:
                yield return $"Approved {by}.{Phrases.Because(approved.Reason)}";
                break;
            case TrialOverridden overridden:
                yield return $"Overridden from {Phrases.Tolls(trial.Tolls, scheme)} to {Phrases.Tolls(overridden.Tolls, scheme)} "
                    + $"{by}." + Phrases.Because(overridden.Reason)
                    + (trial.Approvals.IsEmpty ? "" : " That voided the approvals before it.");
                break;
            case TrialLevied levied:
                yield return $"Levied at {Phrases.Tolls(levied.Tolls, scheme)} from {levied.From.Iso()}, {by}.";
                yield return Approvals(trial.Approvals.Count, scheme.Rules.Approvals) + " "
                    + Notice(levied, scheme.Rules.NoticeDays);
                break;
            case TrialRescheduled moved:
                yield return $"Its first day was moved from {trial.From!.Value.Iso()} to {moved.From.Iso()} {by}."
                    + Phrases.Because(moved.Reason) + (moved.RecordedLate ? " Its notice could not be checked." : "");
                break;
            case LevyCancelled cancelled:
                yield return $"Its levy from {trial.From!.Value.Iso()} was cancelled {by}." + Phrases.Because(cancelled.Reason)
                    + (cancelled.Effect != SearchEffect.None ? " The search had changed since, so the proposal was withdrawn."
                        : trial.Approvals.IsEmpty ? "" : " That voided its approvals.");
                break;
        }
    }

    private static string Approvals(int given, int needed) =>
        needed == 0 ? "The scheme asks for no approval." : $"It had {Figures.Count(given, "approval")}, and needed {needed}.";

    private static string Notice(TrialLevied levied, int needed) => levied.RecordedLate
        ? $"It was recorded late, on {levied.Announced.Iso()}, so its notice could not be checked."
        : $"Notice was {Figures.Count(Period.DaysBetween(levied.Announced, levied.From), "day")}, "
            + $"and {(needed == 0 ? "none" : needed)} was required.";
}
