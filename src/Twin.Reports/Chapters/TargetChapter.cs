using OxyPlot;
using Twin.Pricing.Assessments;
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
            from cordon in stage.Scheme.Cordons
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
            from cordon in data.Verdict.Cordons
            where cordon.Inbound is not null
            select new object?[]
            {
                cordon.Cordon, cordon.Toll, Columns.ExcessOf(cordon.Excess, data), cordon.Margin / cordon.Threshold,
                Holds(cordon.Compliance), cordon.Toll >= 0 ? "Holds" : "Fails", JudgeToll(cordon, data),
            }) with
        {
            Note = $"Judged as on the first page, on {data.Verdict.Basis?.Describe()}, at the tolls of those days and with a "
                + $"tolerance of {Figures.StatedPercent(data.Verdict.Tolerance)}. The margin is one-sided at 95% and takes "
                + "successive days as correlated; “probably” means that it, or the lack of one, leaves the answer in doubt.",
            WhenEmpty = "They cannot be checked, since the period has no usable counts.",
        },
        data.Ending is not null && Caveats.NoLowerTollTried(data.Campaign) is { } untried ? new Paragraph(untried) : null,
        Table.Of(
            "search_estimate",
            "The search's pooled estimate, when it ended",
            [
                Columns.Cordon(data) with { IsPrinted = true }, BestToll(data), Columns.Inbound with { Title = "Pooled flow" },
                Columns.Threshold, Columns.Excess, new("margin", "The search's margin", CellKind.Share),
            ],
            from evidence in data.Ending is { PooledTrials.Count: > 1 } pooled ? pooled.Evidence : []
            select new object?[]
            {
                evidence.Cordon, evidence.Toll, evidence.Inbound, evidence.Threshold, evidence.Inbound / evidence.Threshold - 1,
                evidence.Margin,
            }) with
        {
            Note = $"This is an estimate from {Figures.Count(data.Ending?.PooledTrials.Count ?? 0, "trial")}, the nearest "
                + $"counting most, and not a count. The verdict on the first page does not use it.{NotInForce(data)}",
        },
        Table.Of(
            "optimal_tolls",
            "Where the optimal toll lies, with 95% confidence",
            [Columns.Cordon(data) with { IsPrinted = true }, BestToll(data), new("low", "From", CellKind.Toll),
                new("high", "To", CellKind.Toll)],
            from evidence in data.Ending?.Evidence ?? []
            where evidence.Interval is not null
            select new object?[] { evidence.Cordon, evidence.Toll, evidence.Interval!.Low, evidence.Interval.High }) with
        {
            Note = "As recorded when the search ended, for the thresholds of that time. "
                + $"Where there is no upper figure, the counts set no bound.{NotInForce(data)}",
        });

    private static Column BestToll(ReportData data) =>
        Columns.Toll(data) with { Title = data.InCurrency($"Toll of trial {data.Ending?.BestTrial}") };

    private static string NotInForce(ReportData data) =>
        data.Ending is { } ending && ending.Evidence.Any(evidence => evidence.Toll != data.Tolls?[evidence.Cordon])
            ? $" Trial {ending.BestTrial} was the search's best, and its tolls are not those in force."
            : "";

    private static string JudgeToll(CordonVerdict cordon, ReportData data) => data.EvidenceFor(cordon) switch
    {
        _ when cordon.Toll == 0 => "Holds",
        { Standing: CordonStanding.Bracketed, BracketTrial: var lower } => $"Holds: one increment less failed in trial {lower}",
        _ => Holds(ThresholdVerdict.ComplianceOf(
            Math.Abs(cordon.Excess!.Value), cordon.Margin / cordon.Threshold, data.Verdict.Tolerance)),
    };

    private static string Holds(Compliance compliance) => compliance switch
    {
        Compliance.Met => "Holds",
        Compliance.NotMet => "Fails",
        Compliance.ProbablyMet => "Probably holds",
        _ => "Probably fails",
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
            .Add(CampaignCharts.CountingChanged, CountingChanges([.. own]))
            .Add(new Marker("Within target", Palette.Blue, MarkerType.Circle, Size: 3),
                own.Where(day => day.IsWithin).Select(day => day.Point))
            .Add(new Marker("Above target", Palette.Orange, MarkerType.Triangle, Size: 3.8),
                own.Where(day => !day.IsWithin).Select(day => day.Point))));

    private static IEnumerable<DataPoint> CountingChanges(List<Day> days) => days.Zip(days.Skip(1))
        .Where(pair => !CampaignCharts.AreAlike(pair.First.Stage, pair.Second.Stage, pair.First.Cordon))
        .Select(pair => new DataPoint((pair.First.Point.X + pair.Second.Point.X) / 2, 0));

    private sealed record Day(
        CountedPeriod Stage, NodaTime.LocalDate Date, string Cordon, double Flow, double Threshold, bool IsWithin)
    {
        public DataPoint Point => new(Scale.DayNumber(Date), Flow);
    }
}
