using Twin.Pricing.Assessments;
using Twin.Pricing.Measuring;
using Twin.Reports.Charts;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class TrafficChapter
{
    private const int MostNamed = 6;

    private static readonly Column[] Comparison =
    [
        new("first_trial", "First trial", CellKind.Flow), new("latest", "Latest", CellKind.Flow),
        new("change", "Change", CellKind.FlowChange), new("change_share", "Change, %", CellKind.ShareChange),
    ];

    public static Chapter Of(ReportData data)
    {
        var note = $"Vehicles an hour. “Latest” is {data.Verdict.Basis?.Describe()}, as on the first page.";
        var closed = data.Stages.Where(stage => stage.Kind == PeriodKind.Closed).Select(Whole).ToList();
        return Chapter.Of(
            "traffic",
            "Traffic against the threshold",
            new Paragraph(data.Stages.Count == 0
                ? "No usable day was counted in the period."
                : "In the charts and the table of trials, a closed trial is shown whole and as it was measured when it closed, "
                    + "since its decision rested on that. Days of an open trial, or after a trial closed, were measured for this "
                    + "report and have decided nothing."),
            Figure.Of(Chart(data)),
            ByCordon(data, note),
            ByClass(data, note),
            ByEntry(data, note),
            ByTrial(data),
            closed.Count > 1 ? Figure.Of(CampaignCharts.Response(data.Campaign, closed)) : null);
    }

    /// <summary>With the open trial's counts so far, since the verdict may rest on them.</summary>
    public static Chart? Chart(ReportData data) => CampaignCharts.Inbound(
        data.Campaign, [.. data.Stages.Where(stage => stage.Kind != PeriodKind.After).Select(Whole)], data.Verdict.Tolerance);

    private static CountedPeriod Whole(CountedPeriod stage) => stage with { Days = stage.Measurement.Days };

    private static Measurement? First(ReportData data) => data.Campaign.Trials.FirstOrDefault()?.Measurement;

    private static bool IsAllAlike(ReportData data) =>
        First(data) is null || data.CordonNames.All(cordon => data.ChangeIn(cordon) is not { IsWhole: false });

    private static Table ByCordon(ReportData data, string note) => Table.Of(
        "cordon_change",
        "Against the first trial, by cordon and time band",
        [
            Columns.Cordon(data) with { IsPrinted = true }, Columns.Hours, .. Comparison, Columns.Threshold, Columns.Excess,
            new("compared", "Entries compared", CellKind.Prose, IsPrinted: false),
        ],
        from cordon in data.Verdict.Cordons
        where cordon.Inbound is not null
        let scheme = data.Verdict.Period!.Scheme
        let change = data.ChangeIn(cordon.Cordon)!
        select new object?[]
        {
            cordon.Cordon, $"{scheme.HoursOf(scheme.CordonNamed(cordon.Cordon))}", change.First, cordon.Inbound, change.Change,
            change.Share, cordon.Threshold,
            // The verdict's excess, by the arithmetic whose last bit the hashes of issued reports hold.
            Columns.ExcessOf(cordon.Inbound / cordon.Threshold - 1, data), Compared(change, data),
        }) with
    {
        Note = IsAllAlike(data) ? note : $"{note} " + string.Join(' ', data.CordonNames
            .Select(cordon => (Name: cordon, Change: data.ChangeIn(cordon)!)).Where(each => !each.Change.IsWhole)
            .Select(each => Unlike(each.Name, each.Change))),
    };

    private static string Unlike(string cordon, TrafficChange change) => change is { First: { } first, Later: { } later }
        ? $"For {cordon}, “Latest” covers every entry, but the change covers only those counted both times "
            + $"({Prose.List(change.Entries, MostNamed)}): from {Figures.Flow(first)} to {Figures.Flow(later)}."
        : $"For {cordon} no comparison can be made, since the first trial was counted differently.";

    private static string Compared(TrafficChange change, ReportData data) => change switch
    {
        { IsWhole: true } => "All",
        { Entries.Count: > 0 } => $"Only {Prose.List(change.Entries, MostNamed)}",
        _ => First(data) is null ? "None: the first trial has not closed" : "None: counted differently",
    };

    /// <summary>Classes are recorded for a whole cordon, so they compare only if all its entries do.</summary>
    private static Table ByClass(ReportData data, string note) => Table.Of(
        "class_change",
        "Against the first trial, by class of vehicle",
        [Columns.Cordon(data), new("class", "Class", CellKind.Text), new("weight", "Weight", CellKind.Number), .. Comparison],
        from cordon in data.CordonNames
        let latest = data.Latest?.Measurement
        let first = data.ChangeIn(cordon) is { IsWhole: true } ? First(data) : null
        from same in Classes(latest, cordon).Concat(Classes(first, cordon))
            .DistinctBy(flow => flow.Class, StringComparer.OrdinalIgnoreCase)
        select (object?[])
        [
            cordon, same.Class == "" ? "No class given" : same.Class, same.Weight,
            .. Compare(Vehicles(first, same), Vehicles(latest, same)),
        ]) with
    {
        Note = $"{note} Figures are before the weights."
            + (IsAllAlike(data) ? "" : " A cordon that the first trial counted differently has no comparison."),
        WhenEmpty = data.Latest is null ? null : "The counts do not distinguish classes of vehicle.",
    };

    private static Table ByEntry(ReportData data, string note) => Table.Of(
        "entry_change",
        "Against the first trial, by entry",
        [Columns.Cordon(data), new("site", "Counting site", CellKind.Text), .. Comparison],
        from entry in data.Latest?.Measurement.ByEntry ?? []
        let first = data.ChangeIn(entry.Cordon)!.Entries.Contains(entry.Site)
            ? First(data)!.ByEntry.FirstOrDefault(old => (old.Cordon, old.Site) == (entry.Cordon, entry.Site))
            : null
        select (object?[])[entry.Cordon, entry.Site, .. Compare(first?.Inbound, entry.Inbound)]) with
    {
        Note = note + (IsAllAlike(data) ? "" : " An entry that the first trial did not count in the same way has no comparison."),
        IsPrinted = data.Latest?.Scheme.Cordons.Any(cordon => cordon.Entries.Count > 1) == true,
    };

    private static Table ByTrial(ReportData data)
    {
        var rows = (
            from stage in data.Stages.Select(Whole)
            let margins = FlowMargin.Of(data.Campaign, stage)
            from cordon in stage.Scheme.Cordons
            select (Stage: stage, Cordon: cordon, Flow: stage.Inbound(cordon.Name), Margin: margins[cordon.Name]?.TwoSided,
                Change: TrafficChange.Of(data.Campaign, stage, cordon.Name))).ToList();
        var isAlike = First(data) is null || rows.TrueForAll(row => row.Change.IsWhole);
        return Table.Of(
            "inbound",
            "Inbound flow in each trial",
            [
                .. Columns.Stage, Columns.Cordon(data), Columns.Hours with { IsPrinted = false }, Columns.Toll(data),
                new("days", "Days", CellKind.Whole), Columns.Inbound,
                new("standard_error", "Standard error, if days were independent", CellKind.Flow, IsPrinted: false),
                new("margin", "±95% interval", CellKind.Flow), Columns.Threshold, Columns.Excess,
                new("against_first_trial", "Against first trial", CellKind.ShareChange),
                new("compared", "Entries compared", CellKind.Prose, IsPrinted: !isAlike),
            ],
            rows.Select(object?[] (row) =>
            [
                .. Columns.Of(row.Stage), row.Cordon.Name, $"{row.Stage.Scheme.HoursOf(row.Cordon)}",
                row.Stage.Tolls[row.Cordon.Name], row.Stage.Days.Count, row.Flow,
                row.Stage.Measurement.StandardError[row.Cordon.Name], row.Margin, row.Cordon.Threshold,
                row.Flow / row.Cordon.Threshold - 1, row.Change.Share, Compared(row.Change, data),
            ])) with
        {
            Note = "Vehicles an hour, against the threshold of the time. "
                + "The interval takes successive days as correlated; one counted day gives none.",
        };
    }

    private static object?[] Compare(double? first, double? latest) =>
        [first, latest, latest - first, first > 0 ? latest / first - 1 : null];

    private static IEnumerable<ClassFlow> Classes(Measurement? measured, string cordon) =>
        (measured?.ByClass ?? []).Where(flow => flow.Cordon == cordon);

    private static double? Vehicles(Measurement? measured, ClassFlow like) =>
        Classes(measured, like.Cordon)
            .FirstOrDefault(flow => flow.Class.Equals(like.Class, StringComparison.OrdinalIgnoreCase))?.Vehicles;
}
