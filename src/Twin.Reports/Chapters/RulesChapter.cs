using System.Text.Json;
using System.Text.RegularExpressions;
using Twin.Audit;
using Twin.Audit.Replaying;
using Twin.Pricing;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Reports.Evidence;
using Twin.Reports.Model;
using static Twin.Reports.Wording;

namespace Twin.Reports.Chapters;

internal static partial class RulesChapter
{
    public static Chapter Of(Dossier dossier)
    {
        var (scheme, opening) = (dossier.Scheme, dossier.History.Decisions[0]);
        var fork = dossier.Campaign.Parent is { } parent ? $" It repeats {parent.Campaign} through trial {parent.Trial}." : "";
        return Chapter.Of(
            "rules",
            "Rules in force",
            new Paragraph(
                $"The campaign was opened by {opening.Recorded.Stamp.Actor.Name} on {dossier.DateOf(opening).Long()}.{fork} "
                + $"These are its rules at the end of the period. Dates and hours are in the time zone {scheme.TimeZone}."),
            Table.Of(
                "cordons",
                "Cordons",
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
            Table.Of(
                "rules",
                "Rules for setting tolls and for counting",
                [new("rule", "Rule", CellKind.Prose), new("value", "Value", CellKind.Text),
                    new("key", "Name in the scheme", CellKind.Text, IsPrinted: false)],
                Rules(dossier)),
            Table.Of(
                "amendments",
                "Amendments",
                [Columns.Event, Columns.Recorded, Columns.By, new("changes", "What changed", CellKind.Prose), Columns.Reason],
                dossier.Amendments.Select(folded => new object?[]
                {
                    folded.Recorded.Index, dossier.DateOf(folded), folded.Recorded.Stamp.Actor.Name, WhatChanged(folded),
                    ((SchemeAmended)folded.Recorded.Data).Reason,
                })) with
            { WhenEmpty = "The rules had not been amended since the campaign opened." });
    }

    private static IEnumerable<object?[]> Rules(Dossier dossier)
    {
        var (method, rules, counting) = (dossier.Scheme.Method, dossier.Scheme.Rules, dossier.Scheme.Counting);
        yield return ["Method", Wording.Method(method.Name), "method.name"];
        yield return ["Tolerance around a threshold", new Cell(method.Tolerance, CellKind.SetShare), "method.tolerance"];
        yield return [dossier.InCurrency("Size of the first move"), Toll(method.FirstToll), "method.first_toll"];
        yield return ["Most trials", Number(method.MaxTrials), "method.max_trials"];
        yield return [dossier.InCurrency("Tolls are multiples of"), rules.Increment == 0 ? "Not rounded" : Toll(rules.Increment),
            "rules.increment"];
        yield return [dossier.InCurrency("Highest toll"), Toll(dossier.Scheme.Ceiling), "rules.max_toll"];
        yield return [dossier.InCurrency("Largest change at once"), rules.MaxChange is { } most ? Toll(most) : "No limit",
            "rules.max_change"];
        yield return ["Days of notice before a toll applies", Number(rules.NoticeDays), "rules.notice_days"];
        yield return ["People who must approve each toll", Number(rules.Approvals), "rules.approvals"];
        yield return ["Days of the week that count", string.Join(", ", counting.Days.Order()), "counting.days"];
        yield return ["Days for traffic to settle, not counted", Number(counting.SettlingDays), "counting.settling_days"];
        yield return ["Fewest counted days in a trial", Number(counting.CountedDays), "counting.counted_days"];
        yield return ["Least share of traffic seen on a usable day", new Cell(counting.MinCoverage, CellKind.SetShare),
            "counting.min_coverage"];
        if (counting.Exclude.Count > 0)
            yield return ["Dates that never count", string.Join(", ", counting.Exclude.Order().Select(date => date.Short())),
                "counting.exclude"];
        foreach (var (name, weight) in counting.ClassWeights.OrderBy(pair => pair.Key, StringComparer.Ordinal))
            yield return [$"Weight of the class {name}", Number(weight), "counting.class_weights"];

        static Cell Toll(decimal amount) => new(amount, CellKind.Toll);
        static Cell Number(double value) => new(value, CellKind.Number);
    }

    private static string WhatChanged(FoldedEvent folded)
    {
        var (before, after) = (folded.Before!, folded.After);
        var changes = JsonDifferences.Between(Json(before.Scheme), Json(after.Scheme))
            .Select(change => $"{Named(change.Path)} from {Value(change.Recorded)} to {Value(change.Recomputed)}.")
            .Concat(after.Inputs.Except(before.Inputs).Select(input => $"New file {input.Path}."));
        return string.Join(' ', changes) + ((SchemeAmended)folded.Recorded.Data).Effect switch
        {
            SearchEffect.Redirected => " Earlier trials still inform the search.",
            SearchEffect.Restarted => " The search started again.",
            _ => "",
        };

        static byte[] Json(Scheme scheme) => JsonSerializer.SerializeToUtf8Bytes(scheme, TwinJson.Options);
        static string Value(string? json) => json is null or "null" ? "none" : json;
        string Named(string path) => CordonPlace().Replace(path, place =>
            after.Scheme.Cordons.ElementAtOrDefault(int.Parse(place.Groups[1].Value, null)) is { } cordon
                ? $"{cordon.Name}: "
                : place.Value);
    }

    [GeneratedRegex(@"^cordons\[([0-9]+)\]\.")]
    private static partial Regex CordonPlace();
}
