using NodaTime;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Measuring;

/// <summary>A measurement's warnings and its refusal. None of this is stored.</summary>
internal static class MeasurementAdvice
{
    private const int MostLines = 12;

    public static IEnumerable<Notice> Warnings(Measurement measurement, Scheme scheme)
    {
        foreach (var finding in measurement.Findings)
            yield return Warning(finding, scheme);
        if (measurement.UnlistedFindings > 0)
            yield return new(
                "more_findings", $"{Figures.Count(measurement.UnlistedFindings, "lesser finding")} could not be listed.");
        foreach (var line in LeftOut(measurement.LeftOut.Where(IsForWantOfCounts), scheme))
            yield return new("days_left_out", $"Left out {line}.");
        foreach (var cordon in scheme.Cordons)
        {
            var share = measurement.EstimatedShare.GetValueOrDefault(cordon.Name);
            var part = share < 0.0001 ? "Under 0.01%" : Figures.Percent(share);
            if (share > 0)
                yield return new("flow_estimated", $"{part} of the inbound flow of {cordon.Name} is estimated.");
        }
    }

    /// <summary>What a trial lacks, and what would supply it.</summary>
    public static Notice TooFewDays(Measurement measurement, Scheme scheme, int needed)
    {
        var lost = measurement.LeftOut.Where(IsForWantOfCounts).Select(day => day.Date).ToList();
        var faults = measurement.Findings
            .Where(finding => finding.Kind.IsHole() && DatesOf(finding) is var (from, through)
                && lost.Exists(date => from <= date && date <= through))
            .OrderByDescending(finding => finding.Seconds).ToList();
        string[] lines =
        [
            $"The trial has {measurement.Days.Count} of the {Figures.Count(needed, "usable day")} that it needs.",
            .. Listed("Left out:", [.. LeftOut(measurement.LeftOut, scheme)], unlisted: 0),
            .. Listed("Found:", [.. faults.Select(finding => finding.Describe())], measurement.UnlistedFindings),
        ];
        return new Notice("too_few_days", string.Join('\n', lines), [.. Remedies(faults, scheme.Name)]);
    }

    private static Notice Warning(Finding finding, Scheme scheme)
    {
        if (finding.Kind != FindingKind.UnusualDay)
            return new Notice(finding.Kind.Word(), finding.Describe());
        return new Notice(
            finding.Kind.Word(),
            $"{finding.Describe()} Once the trial is closed its figures stand, and a what-if shows the effect of leaving it out.",
            Remedy.Do("If it was a holiday or the like, exclude it", Operation.Exclude, scheme.Name, PeriodOf(finding)));
    }

    private static IEnumerable<string> Listed(string heading, List<string> items, int unlisted)
    {
        if (items.Count == 0)
            yield break;
        yield return heading;
        foreach (var item in items.Take(MostLines))
            yield return "  " + item;
        if (Math.Max(0, items.Count - MostLines) + unlisted is > 0 and var more)
            yield return $"  and {more} more";
    }

    private static IEnumerable<Remedy> Remedies(List<Finding> faults, string campaign)
    {
        yield return Remedy.Do("Load the missing counts, or more days, and close through the last of them",
            Operation.Import, campaign, Parameter.CountFile);
        if (First(FindingKind.TooCoarse) is not null)
            yield return Amend(
                "If there are no counts in shorter intervals, fit the hours to them", "counting.hours=HH:MM-HH:MM");
        if (First(FindingKind.Dead, FindingKind.Absent, FindingKind.Missing, FindingKind.ClassDropped) is { } silent)
            yield return Remedy.Do("If the road was truly quiet or closed", Operation.Quiet, campaign, PeriodOf(silent));
        var faulty = First(FindingKind.Conflict, FindingKind.Overlap, FindingKind.Stuck, FindingKind.Dead);
        if ((faulty ?? First(FindingKind.Missing)) is { } wrong)
        {
            yield return Remedy.Do("If you know a reading's true value", Operation.Correct, campaign,
                Parameter.Site.Is(wrong.Period.Site ?? ""), Parameter.Start, Parameter.Count, Parameter.Reason);
        }
        if (First(FindingKind.Conflict, FindingKind.Overlap) is not null)
        {
            yield return Remedy.Do(
                "If a file was wrong or was read wrongly", Operation.Discard, campaign, Parameter.File, Parameter.Reason);
        }
        if (faulty is not null)
        {
            yield return Remedy.Do(
                "To put on record that a detector was faulty (its hole remains)", Operation.Exclude, campaign, PeriodOf(faulty));
        }
        if (faults.Find(finding => finding is { Class: not null, Kind: FindingKind.Missing }) is { } blank)
            yield return Amend($"If class {blank.Class} is never counted", $"counting.class_weights.{blank.Class}=0");
        yield return Amend("To accept thinner counts, lower counting.min_coverage or the days", "counting.counted_days=DAYS");

        Finding? First(params FindingKind[] kinds) => faults.Find(finding => kinds.Contains(finding.Kind));

        Remedy Amend(string purpose, string setting) =>
            Remedy.Do(purpose, Operation.Amend, campaign, Parameter.Set.Is(setting), Parameter.Reason);
    }

    private static RemedyArgument[] PeriodOf(Finding finding)
    {
        var (from, through) = DatesOf(finding);
        RemedyArgument[] dates = [Parameter.From.Is(from.Iso()), Parameter.Through.Is(through.Iso()), Parameter.Reason];
        return finding.Period.Site is { } site ? [Parameter.Site.Is(site), .. dates] : dates;
    }

    private static (LocalDate From, LocalDate Through) DatesOf(Finding finding) =>
        (finding.Period.Start.Date, finding.Period.End.PlusSeconds(-1).Date);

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
