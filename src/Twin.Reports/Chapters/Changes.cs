using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Reports.Evidence;
using static Twin.Reports.Writing.Comparisons;

namespace Twin.Reports.Chapters;

/// <summary>What changed in a period and why, in a few plain sentences. Nothing from outside the period is among them.</summary>
internal static class Changes
{
    private const int MostNamed = 4;

    public static IEnumerable<string> In(ReportData data) =>
        new Func<ReportData, string?>[] { Tolls, LatestChange, Traffic, Overrides, Amendments, Turns }
            .Select(tell => tell(data)).OfType<string>();

    private static IEnumerable<Trial> Begun(ReportData data) =>
        data.Trials.Where(trial => trial.From is { } from && data.Period.Holds(from) && from <= data.Tariff.On);

    /// <summary>The trials begun in the period whose tolls differ from those before them.</summary>
    private static List<Trial> Moves(ReportData data) =>
        [.. Begun(data).Where(trial => trial.Number > 1 && !trial.Tolls.SameAs(data.Campaign.Trial(trial.Number - 1).Tolls))];

    private static string Tolls(ReportData data)
    {
        if (data.Tolls is not { } last)
            return data.ReachesToday ? "No toll has come into force so far." : "No toll came into force in the period.";
        var toll = data.HasOneCordon ? "toll" : "tolls";
        if (Moves(data) is not [var first, ..] moves)
        {
            return Begun(data).FirstOrDefault() is { Number: 1, From: { } start }
                ? $"The first trial began on {start.InFull()}, and the {toll} did not change after that."
                : $"The {toll} did not change.";
        }
        var before = data.Campaign.Trial(first.Number - 1).Tolls;
        var times = moves.Count switch { 1 => "once", 2 => "twice", var count => $"{count} times" };
        if (data.HasOneCordon)
            return $"The toll changed {times}, from {Figures.Toll(before.Single().Value)} to {data.Money(last.Single().Value)}.";
        var signs = last.Select(pair => Math.Sign(pair.Value - before[pair.Key])).ToList();
        return $"The tolls changed {times}. Overall, the toll {RisesAndFalls(signs, signs.Count)}.";
    }

    private static string? LatestChange(ReportData data) => Moves(data) is [.., var last]
        ? $"The latest change took effect on {last.From!.Value.InFull()}. {TollReason.Of(data.Campaign, last).Summary}"
        : null;

    private static string? Traffic(ReportData data)
    {
        if (data.Campaign.Trials is not [{ Closed: not null }, ..]
            || data.Verdict.Basis is null or { Kind: PeriodKind.Closed, Trial: 1 })
        {
            return null;
        }
        var changes = data.CordonNames.Select(cordon => (Cordon: cordon, Change: data.ChangeIn(cordon)!)).ToList();
        if (changes is [var (_, only)])
            return TrafficOfOne(only);
        List<string> sentences = [];
        if (changes.Select(each => each.Change.Change).OfType<double>().Select(Math.Sign).ToList() is [_, ..] signs)
            sentences.Add($"Since the first trial, traffic {RisesAndFalls(signs, changes.Count)}.");
        if (changes.FindAll(each => each.Change is { IsWhole: false, Entries.Count: > 0 }) is [_, ..] partly)
        {
            var named = partly.Select(each => $"{each.Cordon} ({Prose.List(each.Change.Entries, MostNamed)})");
            sentences.Add($"That compares only the entries counted both then and now for {Prose.List(named, MostNamed)}.");
        }
        if (changes.FindAll(each => each.Change.Entries.Count == 0) is [_, ..] unlike)
            sentences.Add(NoComparison($"Traffic into {Prose.List(unlike.Select(each => each.Cordon), MostNamed)}"));
        return string.Join(' ', sentences);
    }

    private static string? TrafficOfOne(TrafficChange change)
    {
        if (change is not { Share: { } share, First: { } first })
            return change.Entries.Count == 0 ? NoComparison("Traffic") : null;
        var comparison = $"{VerdictText.Beside(share)} the {Figures.Flow(first)} vehicles an hour of the first trial.";
        return change.IsWhole
            ? $"Traffic is {comparison}"
            : $"At the entries counted both then and now ({Prose.List(change.Entries, MostNamed)}), traffic is {comparison}";
    }

    private static string NoComparison(string traffic) =>
        $"{traffic} cannot be compared with the first trial, since it was counted differently then.";

    private static string RisesAndFalls(List<int> signs, int cordons) => Prose.List(
        new[] { (Sign: 1, Verb: "rose"), (Sign: -1, Verb: "fell"), (Sign: 0, Verb: "stayed the same") }
            .Select(kind => (Count: signs.Count(sign => sign == kind.Sign), kind.Verb)).Where(kind => kind.Count > 0)
            .Select((kind, at) => $"{kind.Verb} in {(at == 0 ? Cordons(kind.Count, cordons) : kind.Count)}"));

    /// <summary>An override belongs to the period in which its trial began or, until then, to that of its record.</summary>
    private static string? Overrides(ReportData data)
    {
        var overrides = data.Overrides.Where(pair => data.Campaign.Trial(pair.Data.Trial).From <= data.Tariff.On
            ? Begun(data).Any(trial => trial.Number == pair.Data.Trial)
            : data.ReachesToday && data.Period.Holds(data.DateOf(pair.Folded))).ToList();
        return overrides is [.., var (_, last)]
            ? $"People overrode the method {Occasions(overrides.Count)} for trial {last.Trial}"
                + (Moves(data).LastOrDefault()?.Number == last.Trial ? "." : $": {Prose.Quoted(last.Reason)}")
            : null;
    }

    private static string? Amendments(ReportData data)
    {
        var amendments = data.Amendments.Where(dated => data.Period.Holds(dated.Date)).ToList();
        return amendments is [.., { Data: SchemeAmended amended } last]
            ? $"The rules were amended {Occasions(amendments.Count)} {When(last, data)}: {Prose.Quoted(amended.Reason)}"
            : null;
    }

    /// <summary>An open end of the period takes in events beyond the dates that the report shows. Those go undated.</summary>
    private static string When(DatedEvent dated, ReportData data) => dated switch
    {
        _ when dated.Date < data.From => "before the first trial",
        _ when dated.Date > data.Through => "after the last counted day",
        { FirstTrial: { } trial } => $"with effect from trial {trial.Number}, which began on {dated.Date.InFull()}",
        _ when dated.Date != data.DateOf(dated.Folded) => $"after trial {dated.Folded.After.LastClosed!.Number}",
        _ => $"on {dated.Date.InFull()}",
    };

    private static string Occasions(int count) => count == 1 ? "once," : $"{count} times, most recently";

    /// <summary>The period's last ending, and any reopening after it.</summary>
    private static string? Turns(ReportData data)
    {
        var turns = data.Turns.Where(turn => data.Period.Holds(turn.Date)).ToList();
        var told = turns.TakeLast(turns is [.., { Data: CampaignReopened }] ? 2 : 1).Select(turn => turn.Data switch
        {
            CampaignReopened reopened => $"The search was taken up again: {Prose.Quoted(reopened.Reason)}",
            var ended => Ended((CampaignEnded)ended, turn.Folded.After),
        });
        return turns.Count == 0 ? null : string.Join(' ', told);
    }

    private static string Ended(CampaignEnded ending, Campaign then) =>
        $"The search ended after {Figures.Count(then.LastClosed?.Number ?? 0, "closed trial")}" + ending.Outcome switch
        {
            Outcome.Converged => ", because it had converged: the counts then showed that "
                + (ending.Evidence.Count == 1
                    ? $"the toll of trial {ending.BestTrial} held the threshold"
                    : $"the tolls of trial {ending.BestTrial} held the thresholds")
                + ", within the tolerance." + (Caveats.NoLowerTollTried(then) is { } untried ? $" {untried}" : ""),
            Outcome.Infeasible => ", because even the highest toll allowed does not bring traffic down to the threshold.",
            Outcome.Stalled => " without an answer, because the method could propose nothing new.",
            Outcome.OutOfTrials => " without an answer, because the rules allow no more trials.",
            _ => $", because it was stopped: {Prose.Quoted(ending.Reason)}",
        };
}
