using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Reports.Evidence;
using static Twin.Reports.Writing.Comparisons;

namespace Twin.Reports.Chapters;

/// <summary>What changed in a period and why, in a few plain sentences.</summary>
public static class Changes
{
    public static IEnumerable<string> In(ReportData data) =>
        new Func<ReportData, string?>[] { Tolls, LatestChange, Traffic, Overrides, Amendments, Late, State }
            .Select(tell => tell(data)).OfType<string>();

    /// <summary>Why a trial had its tolls.</summary>
    public static string Why(Trial trial, Campaign campaign)
    {
        if (trial.Overrides is [.., var act])
            return $"Set by {act.Actor.Name} in place of the method's proposal: {Prose.Quoted(act.Reason)}";
        if (trial.Number == 1)
            return "The starting point, to measure traffic before any adjustment.";
        var previous = campaign.Trial(trial.Number - 1);
        var why = trial.Proposal switch
        {
            { Role: TrialRole.Repeat } => "Tolls already tried are counted again, to be surer.",
            { Role: TrialRole.Prediction, BaseTrial: { } start } when previous.Verdict is { Accepted: false } =>
                $"Traffic reacted too strongly in trial {previous.Number}, so the method made a smaller move from trial {start}.",
            { Role: TrialRole.Prediction, BaseTrial: { } start } =>
                $"{Seen(campaign.Trial(start))}, so the method tried {Move(campaign.Trial(start), trial)}.",
            { Role: TrialRole.Fit } => $"{Seen(previous)}; the method drew on all trials so far for its next estimate.",
            _ when previous.Verdict is { Accepted: true } => $"{Seen(previous)}; the method used that to correct its last move.",
            _ => $"{Seen(previous)}; the method took a new starting point.",
        };
        var rules = trial.Proposal.Adjustments.Select(adjustment => adjustment.Rule).ToList();
        if (rules.Contains(TollRule.AlreadyTried))
            why = $"{Seen(previous)}; the method's first choice had been tried, so it took the nearest that had not.";
        return why + (rules.Contains(TollRule.MaxChange) ? " The limit on changes held it back." : "")
            + (rules.Contains(TollRule.MaxToll) ? " The highest toll allowed held it back." : "");
    }

    private static string Move(Trial from, Trial to)
    {
        if (to.Tolls.Count > 1)
            return "other tolls";
        return to.Tolls.Values.Single() > from.Tolls.Values.Single() ? "a higher toll" : "a lower toll";
    }

    private static string Seen(Trial trial)
    {
        var thresholds = trial.Thresholds!;
        var flows = trial.Measurement!.Inbound;
        return thresholds.Count == 1
            ? $"Traffic in trial {trial.Number} was {Beside(flows.Single().Value, thresholds.Single().Value)} the threshold"
            : $"Traffic in trial {trial.Number} was above the threshold in "
                + Cordons(thresholds.Count(pair => flows[pair.Key] > pair.Value), thresholds.Count);
    }

    /// <summary>The trials begun in the period whose tolls differ from those before them.</summary>
    private static List<Trial> Moves(ReportData data) =>
    [
        .. data.Trials.Where(trial => trial is { Number: > 1, From: { } from } && data.Period.Holds(from)
            && trial.Number <= data.InForce?.Number
                && !trial.Tolls.SameAs(data.Campaign.Trial(trial.Number - 1).Tolls)),
    ];

    private static string Tolls(ReportData data)
    {
        if (data.InForce is not { } last)
            return "No toll has been levied" + (data.IsCurrent ? " so far." : " by the end of the period.");
        if (Moves(data) is not [var first, ..] moves)
            return $"The {(data.HasOneCordon ? "toll" : "tolls")} did not change.";
        var before = data.Campaign.Trial(first.Number - 1).Tolls;
        var times = moves.Count switch { 1 => "once", 2 => "twice", var count => $"{count} times" };
        if (data.HasOneCordon)
            return $"The toll changed {times}, from {Figures.Toll(before.Single().Value)} to "
                + $"{data.Money(last.Tolls.Single().Value)}.";
        var signs = last.Tolls.Select(pair => Math.Sign(pair.Value - before[pair.Key])).ToList();
        return $"The tolls changed {times}. Overall, the toll {RisesAndFalls(signs)}.";
    }

    private static string? LatestChange(ReportData data) => Moves(data) is [.., var last]
        ? $"The latest change took effect on {last.From!.Value.InFull()}. {Why(last, data.Campaign)}"
        : null;

    private static string? Traffic(ReportData data)
    {
        if (data.Campaign.Trials is not [{ Measurement.Inbound: var first }, ..]
            || data.Latest is null or { Kind: StageKind.Closed, Trial.Number: 1 })
            return null;
        var known = data.ThresholdChecks.Where(check => check.Inbound is not null && first[check.Cordon.Name] > 0).ToList();
        if (known is [var only] && data.HasOneCordon)
        {
            var start = first[only.Cordon.Name];
            return $"Traffic is {Beside(only.Inbound!.Value, start)} "
                + $"the {Figures.Flow(start)} vehicles an hour of the first trial.";
        }
        var signs = known.ConvertAll(check => Math.Sign(check.Inbound!.Value - first[check.Cordon.Name]));
        return known.Count == 0 ? null : $"Since the first trial, traffic {RisesAndFalls(signs)}.";
    }

    private static string RisesAndFalls(List<int> signs) => Prose.List(
        new[] { (Sign: 1, Verb: "rose"), (Sign: -1, Verb: "fell"), (Sign: 0, Verb: "stayed the same") }
            .Select(kind => (Count: signs.Count(sign => sign == kind.Sign), kind.Verb)).Where(kind => kind.Count > 0)
            .Select((kind, at) => $"{kind.Verb} in {(at == 0 ? Cordons(kind.Count, signs.Count) : kind.Count)}"));

    private static string? Overrides(ReportData data) => data.Overrides is [.., var (_, last)]
        ? $"People overrode the method {Occasions(data.Overrides.Count)} for trial {last.Trial}"
            + (Moves(data).LastOrDefault()?.Number == last.Trial ? "." : $": {Prose.Quoted(last.Reason)}")
        : null;

    /// <summary>
    /// An amendment belongs to the period of the trial that was next to close, or else to the date of its record.
    /// </summary>
    private static string? Amendments(ReportData data)
    {
        var amendments = data.Amendments.Where(folded => data.Period.Holds(data.DateOf(folded))
            || data.Trials.Any(trial => trial.Number == (folded.After.LastClosed?.Number ?? 0) + 1)).ToList();
        return amendments is [.., { Recorded.Data: SchemeAmended amended } last]
            ? $"The rules were amended {Occasions(amendments.Count)} on {data.DateOf(last).InFull()}: "
                + Prose.Quoted(amended.Reason)
            : null;
    }

    private static string Occasions(int count) => count == 1 ? "once," : $"{count} times, most recently";

    private static string? Late(ReportData data) => data.LateChanges.Count == 0 ? null : QualityChapter.LateVerdict(data);

    private static string? State(ReportData data)
    {
        if (data.Ending is { } ending)
            return Ended(ending, data);
        return (data.IsCurrent ? data.Campaign.OpenTrial : null) switch
        {
            null => data.InForce is null ? null : "The search for the right toll was still under way.",
            { From: { } from } open =>
                $"The search goes on. Trial {open.Number} {(open == data.InForce ? "began" : "begins")} on {from.InFull()}.",
            var open => $"The search goes on. Trial {open.Number} is proposed"
                + (data.HasOneCordon ? $" at {data.Money(open.Tolls.Single().Value)}" : "")
                + (data.Campaign.ApprovalsAwaited is > 0 and var awaited
                    ? $", and awaits {Figures.Count(awaited, "approval")}."
                    : ", and has yet to be levied."),
        };
    }

    private static string Ended(CampaignEnded ending, ReportData data) =>
        $"The search ended after {Figures.Count(data.Campaign.LastClosed?.Number ?? 0, "trial")}" + ending.Outcome switch
        {
            Outcome.Converged =>
                ", because it had converged: the counts then showed the final tolls to be right, within the tolerance.",
            Outcome.Infeasible => ", because even the highest toll allowed does not bring traffic down to the threshold.",
            Outcome.Stalled => " without an answer, because the method could propose nothing new.",
            Outcome.OutOfTrials => " without an answer, because the rules allow no more trials.",
            _ => $", because it was stopped: {Prose.Quoted(ending.Reason)}",
        }
        + (ending.Tolls is { } final && data.InForce is { } last && !final.SameAs(last.Tolls)
            ? $" It settled on the tolls of trial {ending.BestTrial}, not on those last levied, in trial {last.Number}."
            : "")
        + (data.Campaign.AmendedSinceEnding ? " The rules have changed since, so that result may no longer hold." : "");
}
