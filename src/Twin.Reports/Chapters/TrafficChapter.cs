using Twin.Pricing.Measuring;
using Twin.Reports.Charts;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

internal static class TrafficChapter
{
    private static readonly Column[] Comparison =
    [
        new("first_trial", "First trial", CellKind.Flow), new("latest", "Latest", CellKind.Flow),
        new("change", "Change", CellKind.FlowChange), new("change_share", "Change, %", CellKind.ShareChange),
    ];

    public static Chapter Of(ReportData data)
    {
        var first = data.Campaign.Trials is [var trial, ..] ? trial.Measurement : null;
        var latest = data.Latest;
        var cordons = latest?.Cordons.ToList() ?? [];
        var cordonColumn = Columns.Cordon(data);
        var note = $"Vehicles an hour. “Latest” is {latest?.Name}.";
        return Chapter.Of(
            "traffic",
            "Traffic against the threshold",
            new Paragraph(data.Stages.Count == 0
                ? "No usable day was counted in the period."
                : "A closed trial is shown whole and as it was measured when it closed, since its decision rested on that. "
                    + "Days of an open trial, or after a trial closed, were measured for this report and have decided "
                    + "nothing."),
            Figure.Of(Chart(data)),
            Table.Of(
                "cordon_change",
                "Against the first trial, by cordon and time band",
                [cordonColumn with { IsPrinted = true }, Columns.Hours, .. Comparison, Columns.Threshold, Columns.Excess],
                cordons.Select(object?[] (cordon) =>
                [
                    cordon.Name, $"{latest!.Scheme.HoursOf(cordon)}",
                    .. Compare(first?.Inbound[cordon.Name], latest.Measurement.Inbound[cordon.Name]),
                    cordon.Threshold, latest.Measurement.Inbound[cordon.Name] / cordon.Threshold - 1,
                ])) with
            { Note = note + " The first page may differ, where it draws on other days." },
            Table.Of(
                "class_change",
                "Against the first trial, by class of vehicle",
                [cordonColumn, new("class", "Class", CellKind.Text), new("weight", "Weight", CellKind.Number), .. Comparison],
                from cordon in cordons
                from same in Classes(latest!.Measurement, cordon.Name).Concat(Classes(first, cordon.Name))
                    .DistinctBy(flow => flow.Class, StringComparer.OrdinalIgnoreCase)
                select (object?[])
                [
                    cordon.Name, same.Class == "" ? "No class given" : same.Class, same.Weight,
                    .. Compare(Vehicles(first, same), Vehicles(latest!.Measurement, same)),
                ]) with
            {
                Note = note + " Figures are before the weights.",
                WhenEmpty = latest is null ? null : "The counts do not distinguish classes of vehicle.",
            },
            Table.Of(
                "entry_change",
                "Against the first trial, by entry",
                [cordonColumn, new("site", "Counting site", CellKind.Text), .. Comparison],
                (latest?.Measurement.ByEntry ?? []).Select(object?[] (entry) =>
                [
                    entry.Cordon, entry.Site,
                    .. Compare(first?.ByEntry.FirstOrDefault(
                        old => (old.Cordon, old.Site) == (entry.Cordon, entry.Site))?.Inbound, entry.Inbound),
                ])) with
            { Note = note, IsPrinted = cordons.Exists(cordon => cordon.Entries.Count > 1) },
            ByTrial(data, first),
            data.ClosedTrials.Count > 1 ? Figure.Of(CampaignCharts.Response(data.Campaign, data.ClosedTrials)) : null);
    }

    /// <summary>With the open trial's counts so far, since the verdict may rest on them.</summary>
    public static Chart? Chart(ReportData data) => CampaignCharts.Inbound(
        data.Campaign with { Scheme = data.Scheme },
        [
            .. data.ClosedTrials,
            .. data.Stages.Where(stage => stage.Kind == StageKind.Open).Select(stage => stage.Trial with
            {
                Measurement = stage.Measurement,
                Thresholds = stage.Cordons.ToDictionary(cordon => cordon.Name, cordon => cordon.Threshold),
            }),
        ]);

    private static Table ByTrial(ReportData data, Measurement? first) => Table.Of(
        "inbound",
        "Inbound flow in each trial",
        [
            .. Columns.Stage, Columns.Cordon(data), Columns.Hours with { IsPrinted = false }, Columns.Toll(data),
            new("days", "Days", CellKind.Whole), Columns.Inbound,
            new("standard_error", "Standard error", CellKind.Flow, IsPrinted: false),
            new("margin", "±95% interval", CellKind.Flow), Columns.Threshold, Columns.Excess,
            new("against_first_trial", "Against first trial", CellKind.ShareChange),
        ],
        from stage in data.Stages
        from cordon in stage.Cordons
        let flow = stage.Measurement.Inbound[cordon.Name]
        select (object?[])
        [
            .. Columns.Of(stage), cordon.Name, $"{stage.Scheme.HoursOf(cordon)}", stage.Tolls[cordon.Name],
            stage.Measurement.Days.Count, flow,
            stage.Measurement.StandardError[cordon.Name], Confidence.Margin(stage.Measurement, cordon.Name), cordon.Threshold,
            flow / cordon.Threshold - 1, Compare(first?.Inbound[cordon.Name], flow)[^1],
        ]) with
    { Note = "Vehicles an hour. The interval takes days as independent; one counted day gives none." };

    private static object?[] Compare(double? first, double? latest) =>
        [first, latest, latest - first, first > 0 ? latest / first - 1 : null];

    private static IEnumerable<ClassFlow> Classes(Measurement? measured, string cordon) =>
        (measured?.ByClass ?? []).Where(flow => flow.Cordon == cordon);

    private static double? Vehicles(Measurement? measured, ClassFlow like) =>
        Classes(measured, like.Cordon)
            .FirstOrDefault(flow => flow.Class.Equals(like.Class, StringComparison.OrdinalIgnoreCase))?.Vehicles;
}
