using OxyPlot;
using Twin.Pricing.Events;
using Twin.Reports.Charts;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

/// <summary>Whether the aim was reached: day by day, and by the conditions that define the right toll.</summary>
internal static class TargetChapter
{
    public static Chapter Days(ReportData data)
    {
        var days = (
            from stage in data.Stages
            from day in stage.Days
            from cordon in stage.Cordons
            let flow = day.Inbound[cordon.Name]
            select new Day(stage, day.Date, cordon.Name, flow, cordon.Threshold,
                flow / cordon.Threshold - 1 <= stage.Scheme.Method.Tolerance)).ToList();
        var byCordon = days.GroupBy(day => day.Cordon).ToList();
        return Chapter.Of(
            "days",
            "Days within target",
            new Paragraph(days.Count == 0
                ? "No usable day was counted in the period."
                : "A counted day is within target when its flow is no more than the tolerance above the threshold. The toll "
                    + "aims at the average, so even the right toll leaves some days above it, and early trials usually leave "
                    + "most."),
            Table.Of(
                "days_within_target",
                "Counted days in the period",
                [
                    Columns.Cordon(data) with { IsPrinted = true }, new("days", "Counted days", CellKind.Whole),
                    new("at_or_below_threshold", "At or below threshold", CellKind.Whole),
                    new("within_target", "Within target", CellKind.Whole),
                    new("share_within_target", "Share within target", CellKind.Share),
                    new("highest", "Highest flow", CellKind.Flow),
                    new("highest_on", "Highest on", CellKind.Date),
                ],
                byCordon.Select(own => new object?[]
                {
                    own.Key, own.Count(), own.Count(day => day.Flow <= day.Threshold), own.Count(day => day.IsWithin),
                    own.Count(day => day.IsWithin) / (double)own.Count(), own.Max(day => day.Flow),
                    own.MaxBy(day => day.Flow)!.Date,
                })),
            byCordon.Exists(own => own.Count() > 1) ? new Figure(Chart(byCordon, data)) : null,
            Table.Of(
                "days",
                "Inbound flow on each counted day",
                [
                    new("date", "Date", CellKind.Date), .. Columns.Stage, Columns.Cordon(data), Columns.Toll(data),
                    Columns.Inbound,
                    Columns.Threshold, new("within_target", "Within target", CellKind.Text),
                ],
                days.Select(object?[] (day) =>
                    [day.Date, .. Columns.Of(day.Stage), day.Cordon, day.Stage.Tolls[day.Cordon], day.Flow, day.Threshold,
                        day.IsWithin ? "Yes" : "No"])) with
            { IsPrinted = false });
    }

    public static Chapter Conditions(ReportData data) => Chapter.Of(
        "conditions",
        "Are these the right tolls?",
        new Paragraph("Tolls are optimal, the lowest that hold every threshold, when three conditions hold for every cordon:"),
        new Bullets(
        [
            "First, the inbound flow is no higher than the threshold.",
            "Second, the toll is not negative.",
            "Third, the toll is zero unless the flow is at the threshold: a cordon with room to spare is free.",
        ]),
        Table.Of(
            "conditions",
            "The three optimality conditions, checked",
            [
                Columns.Cordon(data) with { IsPrinted = true }, Columns.Toll(data), Columns.Excess,
                new("margin", "Margin", CellKind.Share),
                new("flow_within_threshold", "1. Flow within threshold", CellKind.Text),
                new("toll_not_negative", "2. Toll not negative", CellKind.Text),
                new("toll_only_at_threshold", "3. Toll only at threshold", CellKind.Text),
            ],
            data.ThresholdChecks.Where(check => check.Inbound is not null).Select(check => new object?[]
            {
                check.Cordon.Name, check.CountedToll, Columns.ExcessOf(check), check.Margin / check.Cordon.Threshold,
                Judge(check.Excess!.Value, check), check.CountedToll >= 0 ? "Holds" : "Fails",
                JudgeToll(check),
            })) with
        {
            Note = "Judged on the evidence of the first page, with a tolerance of "
                + $"{Figures.StatedPercent(data.Scheme.Method.Tolerance)}. The margin is one-sided at 95%; "
                + "“probably” means that it, or the lack of one, leaves the answer in doubt.",
            WhenEmpty = "They cannot be checked, since the period has no usable counts.",
        },
        Table.Of(
            "optimal_tolls",
            "Where the optimal toll lies, with 95% confidence",
            [Columns.Cordon(data) with { IsPrinted = true }, Columns.Toll(data), new("low", "From", CellKind.Toll),
                new("high", "To", CellKind.Toll)],
            from evidence in data.Ending?.Evidence ?? []
            where evidence.Interval is not null
            select new object?[] { evidence.Cordon, evidence.Toll, evidence.Interval!.Low, evidence.Interval.High }) with
        { Note = "As recorded when the search ended. Where there is no upper figure, the counts set no bound." });

    private static string JudgeToll(ThresholdCheck check) => check switch
    {
        { CountedToll: 0 } => "Holds",
        { Evidence: { Standing: CordonStanding.Bracketed, BracketTrial: var lower } } =>
            $"Holds: one increment less failed in trial {lower}",
        _ => Judge(Math.Abs(check.Excess!.Value), check),
    };

    private static string Judge(double breach, ThresholdCheck check) => (check.Margin / check.Cordon.Threshold) switch
    {
        var margin when breach + margin <= check.Tolerance => "Holds",
        var margin when breach - margin > check.Tolerance => "Fails",
        _ => breach <= check.Tolerance ? "Probably holds" : "Probably fails",
    };

    private static Chart Chart(List<IGrouping<string, Day>> byCordon, ReportData data) => new(
        "Inbound flow on each counted day",
        "The spreadsheet and JSON forms of this report list every day",
        CampaignCharts.ScaleNote(byCordon.Count),
        byCordon.Select(own => CampaignCharts.Target(
                data.Scheme.Method.Tolerance,
                own.Key,
                $"{own.Count(day => day.IsWithin)} of {Figures.Count(own.Count(), "day")} were within target.",
                new Scale(ScaleKind.Dates, "Date"),
                own.Select(day => new DataPoint(Scale.DayNumber(day.Date), day.Threshold)))
            .Add(new Marker("Within target", Palette.Blue, MarkerType.Circle, Size: 3),
                own.Where(day => day.IsWithin).Select(day => day.Point))
            .Add(new Marker("Above target", Palette.Orange, MarkerType.Triangle, Size: 3.8),
                own.Where(day => !day.IsWithin).Select(day => day.Point))));

    private sealed record Day(
        TrialStage Stage, NodaTime.LocalDate Date, string Cordon, double Flow, double Threshold, bool IsWithin)
    {
        public DataPoint Point => new(Scale.DayNumber(Date), Flow);
    }
}
