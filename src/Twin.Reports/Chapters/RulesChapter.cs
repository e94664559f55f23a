using Twin.Audit.Explaining;
using Twin.Pricing.Assessments;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class RulesChapter
{
    public static Chapter Of(ReportData data)
    {
        var scheme = data.Scheme;
        var opening = data.History.Decisions[0];
        var fork = data.Campaign.Parent is { } parent ? $" It repeats {parent.Campaign} through trial {parent.Trial}." : "";
        return Chapter.Of(
            "rules",
            "Rules in force",
            new Paragraph(
                $"The campaign was opened by {opening.Recorded.Metadata.Actor.Name} on {data.DateOf(opening).InFull()}.{fork} "
                + "These are the rules by which the end of the period is judged. "
                + $"Dates and hours are in the time zone {scheme.TimeZone}."),
            Table.Of(
                "cordons",
                "Cordons, as they are counted",
                [
                    new("cordon", "Cordon", CellKind.Text), Columns.Hours,
                    Columns.Threshold with { Title = "Threshold, vehicles an hour" },
                    new("entries", "Entries", CellKind.Whole), new("sites", "Counting sites", CellKind.Prose),
                ],
                scheme.Cordons.Select(cordon => new object?[]
                {
                    cordon.Name, $"{scheme.HoursOf(cordon)}", cordon.Threshold, cordon.Entries.Count,
                    string.Join(", ", cordon.Entries),
                })),
            OtherTerms(data),
            Table.Of(
                "rules",
                "Rules for setting tolls and for counting",
                [new("rule", "Rule", CellKind.Prose), new("value", "Value", CellKind.Text),
                    new("key", "Name in the scheme", CellKind.Text, IsPrinted: false)],
                Rules(data)) with
            { Note = LateLevyRule(scheme.Rules.LateLevies) },
            Table.Of(
                "amendments",
                "Amendments",
                [
                    Columns.Event, Columns.Recorded, Columns.By, new("changes", "What changed", CellKind.Prose),
                    Columns.ReasonApart,
                ],
                data.Amendments.Select(dated => dated.Folded).Select(folded => new object?[]
                {
                    folded.Recorded.Index, data.DateOf(folded), folded.Recorded.Metadata.Actor.Name,
                    string.Join(' ', SchemeSentences.Consequences(folded).Prepend(folded.Recorded.Data.Statement())),
                    ((SchemeAmended)folded.Recorded.Data).Reason,
                })) with
            { WhenEmpty = "The rules had not been amended since the campaign opened." });
    }

    private static Table OtherTerms(ReportData data) => Table.Of(
        "levied_terms",
        "Tolls that were levied for other hours or entries",
        [Columns.Trial, Columns.Cordon(data), Columns.Hours, new("sites", "Entries charged", CellKind.Prose)],
        from trial in data.Trials
        from levied in LeviedTolls.Of(data.Campaign, trial)?.Cordons ?? []
        let counted = data.Scheme.CordonNamed(levied.Name)
        where levied.Hours != data.Scheme.HoursOf(counted) || !levied.Entries.ToHashSet().SetEquals(counted.Entries)
        select new object?[] { trial.Number, levied.Name, $"{levied.Hours}", string.Join(", ", levied.Entries) }) with
    { Note = "A toll is charged as it was levied until the next levy, whatever is amended meanwhile." };

    /// <summary>It is a note because one more row, even of words alone, would change the hash of every report.</summary>
    private static string LateLevyRule(LateLevies rule) => "A levy whose first day is already past is "
        + $"{(rule == LateLevies.Refuse ? "refused" : "accepted, and marked as recorded late")} "
        + $"(rules.late_levies: {rule.Word()}).";

    private static IEnumerable<object?[]> Rules(ReportData data)
    {
        var (method, rules, counting) = (data.Scheme.Method, data.Scheme.Rules, data.Scheme.Counting);
        yield return ["Method", method.Name.Title(), "method.name"];
        yield return ["Tolerance around a threshold", new Cell(method.Tolerance, CellKind.StatedShare), "method.tolerance"];
        yield return [data.InCurrency("Size of the first move"), Toll(method.FirstToll), "method.first_toll"];
        yield return ["Most trials", Number(method.MaxTrials), "method.max_trials"];
        yield return [data.InCurrency("Tolls are multiples of"), rules.Increment == 0 ? "Not rounded" : Toll(rules.Increment),
            "rules.increment"];
        yield return [data.InCurrency("Highest toll"), Toll(data.Scheme.Ceiling), "rules.max_toll"];
        yield return [data.InCurrency("Largest change at once"), rules.MaxChange is { } most ? Toll(most) : "No limit",
            "rules.max_change"];
        yield return ["Days of notice before a toll applies", Number(rules.NoticeDays), "rules.notice_days"];
        yield return ["People who must approve each toll", Number(rules.Approvals), "rules.approvals"];
        yield return ["Days of the week that count", string.Join(", ", counting.Days.Order()), "counting.days"];
        yield return ["Days for traffic to settle, not counted", Number(counting.SettlingDays), "counting.settling_days"];
        yield return ["Fewest counted days in a trial", Number(counting.CountedDays), "counting.counted_days"];
        yield return ["Least share of traffic seen on a usable day", new Cell(counting.MinCoverage, CellKind.StatedShare),
            "counting.min_coverage"];
        if (counting.Exclude.Count > 0)
            yield return ["Dates that never count", string.Join(", ", counting.Exclude.Order().Select(date => date.InBrief())),
                "counting.exclude"];
        foreach (var (name, weight) in counting.ClassWeights.OrderBy(pair => pair.Key, StringComparer.Ordinal))
            yield return [$"Weight of the class {name}", Number(weight), "counting.class_weights"];

        static Cell Toll(decimal amount) => new(amount, CellKind.Toll);
        static Cell Number(double value) => new(value, CellKind.Number);
    }
}
