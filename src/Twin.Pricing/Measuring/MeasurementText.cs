using NodaTime;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring;

/// <summary>A measurement's warnings and its refusal, in words. None of this is stored.</summary>
internal static class MeasurementText
{
    private const int MostLines = 12;

    public static IEnumerable<string> Warnings(Measurement measurement, Scheme scheme)
    {
        foreach (var finding in measurement.Findings)
        {
            var (from, through) = DatesOf(finding);
            yield return finding.Describe() + finding.Kind switch
            {
                FindingKind.UnusualDay => " If it was a holiday or the like, exclude it "
                    + "(once the trial is closed, its figures stand, and twin what-if shows the effect): "
                    + $"twin exclude {Argument(scheme.Name)} --from {from.Iso()} --through {through.Iso()} --reason TEXT",
                _ => "",
            };
        }
        if (measurement.UnlistedFindings > 0)
            yield return $"{Figures.Count(measurement.UnlistedFindings, "lesser finding")} could not be listed.";
        foreach (var line in LeftOut(measurement.LeftOut.Where(IsForWantOfCounts), scheme))
            yield return $"Left out {line}.";
        foreach (var cordon in scheme.Cordons)
        {
            var share = measurement.EstimatedShare.GetValueOrDefault(cordon.Name);
            var part = share < 0.0001 ? "Under 0.01%" : Figures.Percent(share);
            if (share > 0)
                yield return $"{part} of the inbound flow of {cordon.Name} is estimated.";
        }
    }

    /// <summary>What a trial lacks, and the commands that supply it.</summary>
    public static string TooFewDays(Measurement measurement, Scheme scheme, int needed)
    {
        List<string> lines =
            [$"The trial has {measurement.Days.Count} of the {Figures.Count(needed, "usable day")} that it needs."];
        var lost = measurement.LeftOut.Where(IsForWantOfCounts).Select(day => day.Date).ToList();
        var faults = measurement.Findings
            .Where(finding => finding.Kind.IsHole() && DatesOf(finding) is var (from, through)
                && lost.Exists(date => from <= date && date <= through))
            .OrderByDescending(finding => finding.Seconds).ToList();
        AddList("Left out:", [.. LeftOut(measurement.LeftOut, scheme)], 0);
        AddList("Found:", [.. faults.Select(finding => finding.Describe())], measurement.UnlistedFindings);
        lines.Add("To go on:");
        lines.AddRange(Cures(faults, scheme).Select(cure => "  " + cure));
        return string.Join('\n', lines);

        void AddList(string heading, List<string> items, int unlisted)
        {
            if (items.Count == 0)
                return;
            lines.Add(heading);
            lines.AddRange(items.Take(MostLines).Select(item => "  " + item));
            if (Math.Max(0, items.Count - MostLines) + unlisted is > 0 and var more)
                lines.Add($"  and {more} more");
        }
    }

    private static IEnumerable<string> Cures(List<Finding> faults, Scheme scheme)
    {
        var name = Argument(scheme.Name);
        yield return $"Load the missing counts, or more days, and close through the last of them: twin import {name} FILE";
        if (First(FindingKind.TooCoarse) is not null)
            yield return "Load counts in shorter intervals, or amend counting.hours to fit the intervals that there are.";
        if (First(FindingKind.Dead, FindingKind.Absent, FindingKind.Missing, FindingKind.ClassDropped) is { } silent)
            yield return $"If the road was truly quiet or closed: twin quiet {name} {Options(silent)}";
        var faulty = First(FindingKind.Conflict, FindingKind.Overlap, FindingKind.Stuck, FindingKind.Dead);
        if ((faulty ?? First(FindingKind.Missing)) is not null)
            yield return $"If you know a reading's true value: twin correct {name} (see twin correct --help)";
        if (First(FindingKind.Conflict, FindingKind.Overlap) is not null)
            yield return $"If a file was wrong or was read wrongly: twin discard {name} --file NAME --reason TEXT";
        if (faulty is not null)
            yield return $"To put on record that a detector was faulty (its hole remains): twin exclude {name} {Options(faulty)}";
        if (faults.Find(finding => finding is { Class: not null, Kind: FindingKind.Missing }) is { } blank)
            yield return $"If class {blank.Class} is never counted, give it the weight 0 in counting.class_weights.";
        yield return "To accept thinner counts, amend counting.counted_days or counting.min_coverage.";

        Finding? First(params FindingKind[] kinds) => faults.Find(finding => kinds.Contains(finding.Kind));
    }

    private static string Options(Finding finding)
    {
        var (from, through) = DatesOf(finding);
        return $"--site {Argument(finding.Period.Site ?? "")} --from {from.Iso()} --through {through.Iso()} --reason TEXT";
    }

    private static (LocalDate From, LocalDate Through) DatesOf(Finding finding) =>
        (finding.Period.Start.Date, finding.Period.End.PlusSeconds(-1).Date);

    /// <summary>Text as one word of a shell command, so that a site's name cannot run anything when pasted.</summary>
    private static string Argument(string text) =>
        text.Length > 0 && text.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.')
            ? text
            : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static bool IsForWantOfCounts(OmittedDay day) =>
        day.Reason is not (OmissionReason.Settling or OmissionReason.Excluded);

    /// <summary>One line for each run of counted weekdays that were left out for the same reason.</summary>
    private static IEnumerable<string> LeftOut(IEnumerable<OmittedDay> omitted, Scheme scheme)
    {
        var days = omitted.ToList();
        for (int first = 0, last = 0; first < days.Count; first = ++last)
        {
            while (last + 1 < days.Count && days[last + 1].Describe() == days[first].Describe()
                && days[last + 1].Date == NextCountedWeekday(days[last].Date))
            {
                last++;
            }
            var through = last > first ? $" through {days[last].Date.Iso()}" : "";
            yield return $"{days[first].Date.Iso()}{through}: {days[first].Describe()}";
        }

        LocalDate NextCountedWeekday(LocalDate date) =>
            Enumerable.Range(1, 7).Select(date.PlusDays).FirstOrDefault(scheme.IsCountedWeekday);
    }
}
