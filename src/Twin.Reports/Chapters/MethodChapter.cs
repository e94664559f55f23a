using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Reports.Charts;
using Twin.Reports.Evidence;
using Twin.Reports.Model;
using Twin.Reports.Writing;

namespace Twin.Reports.Chapters;

internal static class MethodChapter
{
    public static Chapter Of(ReportData data) => Chapter.Of(
        "method",
        "Method",
        new Paragraph(
            "The tolls follow from counts alone. Nothing is assumed about where people travel or what their time is worth. A "
            + "trial's inbound flow is the mean, over its usable days, of the vehicles an hour that crossed the cordon's "
            + "entries in the counted hours."),
        new Paragraph(data.Scheme.Method.Name == MethodName.Pc
            ? "The search is a predictor-corrector. From a base trial it predicts a toll, moving by the step size times the "
                + "distance from the threshold, and levies it. If traffic reacts more strongly than the step size allows for, "
                + "the prediction is rejected and the step shrinks. Otherwise the two trials together give a corrected toll, "
                + "the next base. It follows the steps of Liu, Zhang, Wang and Li (2017, Journal of Advanced Transportation, "
                + "article 9243039), with the formulas of He and Liao (2002)."
            : "The search fits the response. After each trial it estimates how every flow answers every toll, from all trials "
                + "so far and trusting the nearest most. It then moves, no further than that estimate can be trusted, toward "
                + "the tolls at which the thresholds would just be met. If that stops helping, it takes predictor-corrector "
                + "steps."),
        new Paragraph("The search has converged only when tolls that were really levied meet the three conditions within the "
            + "tolerance, with a margin for chance, or when one increment less is seen to break the threshold."),
        new Paragraph("The verdict on a threshold is apart from the search. It is the plain mean of the latest days counted "
            + "under one levy. Its margin, and every interval and error bar of a flow, takes successive days as correlated, "
            + "since a busy day tends to follow a busy day."),
        new Paragraph(string.Join(' ', Versions(data).Concat(ZoneReleases(data)))),
        data.Ending?.Noise?.Cordons.Max(cordon => cordon.Daily) is > 0 and var daily
            ? new Paragraph(
                $"At the same tolls, counts varied by {(data.HasOneCordon ? "" : "up to ")}{Figures.Percent(daily)} "
                + "from day to day (one standard deviation).")
            : null,
        data.Trials.Count(trial => trial.Verdict is not null) > 1
            ? Figure.Of(CampaignCharts.StepSize(data.Campaign, data.Trials))
            : null,
        Table.Of(
            "predictions",
            "Predictions",
            [
                Columns.Trial, new("base_trial", "From trial", CellKind.Index), new("step_size", "Step size", CellKind.Number),
                new("ratio", "Ratio", CellKind.Number), new("limit", "Limit", CellKind.Number),
                new("verdict", "Verdict", CellKind.Text),
            ],
            from pair in data.History.All<PredictionJudged>()
            let judged = pair.Data
            where data.Trials.Any(trial => trial.Number == judged.Trial)
            select new object?[]
            {
                judged.Trial, judged.BaseTrial, judged.StepSize, judged.Ratio, judged.Limit,
                judged is PredictionAccepted ? "Accepted" : "Rejected",
            }) with
        { IsPrinted = false });

    public static Chapter Limits(ReportData data) => Chapter.Of(
        "limits",
        "What counts cannot show",
        data.IsSimulated
            ? new Paragraph(
                "These counts come from a simulation. They show how the method behaves on a model of a city, and are no "
                + "forecast of what a real toll would do.")
            : null,
        new Bullets(
        [
            "Cause. Weather, roadworks, fuel prices and the season also move traffic, and there is no untolled city to compare "
                + "with. A change since the first trial need not be the toll's doing.",
            "Where the traffic went. Trips may have moved to other roads, hours or means of travel, or not been made. Only the "
                + "entries were counted, in the counted hours.",
            "Who pays. Counts say nothing of drivers' incomes, purposes or homes, and so nothing of fairness.",
            "Congestion, air quality, safety or trade. They may follow the flow, but none was measured.",
            "Whether the threshold is the right one. It is the authority's choice, which the method takes as given.",
            "The long run. People take months or years to change cars, jobs or homes, so the toll that holds today may not "
                + "hold later.",
            "A detector that is always a little wrong. Screening finds gaps and odd values, not a steady bias.",
        ]));

    /// <summary>An upgrade can fall between a trial's proposal and its close, so the two are told apart.</summary>
    private static IEnumerable<string> Versions(ReportData data)
    {
        yield return $"This campaign uses version {data.Campaign.MethodVersion} of the method.";
        var proposed = data.Trials.ToLookup(trial => data.History.After(trial.Proposed).MethodVersion);
        var judged = ByClose(data, campaign => campaign.MethodVersion);
        foreach (var version in proposed.Concat(judged).Select(trials => trials.Key).Distinct().Order())
        {
            var work = new List<string>();
            if (proposed.Contains(version))
                work.Add($"proposed {TrialNames.Of([.. proposed[version]])}");
            if (judged.Contains(version))
                work.Add($"judged the counts of {TrialNames.Of([.. judged[version]])}");
            yield return $"Version {version} {Prose.List(work)}.";
        }
    }

    private static IEnumerable<string> ZoneReleases(ReportData data)
    {
        var release = data.Campaign.ZoneRelease;
        yield return $"Dates and hours in {data.Scheme.TimeZone} follow release {release} of the tz (time zone) database.";
        foreach (var trials in ByClose(data, campaign => campaign.ZoneRelease).Where(trials => trials.Key != release))
            yield return $"The counts of {TrialNames.Of([.. trials])} were measured by release {trials.Key}.";
    }

    private static ILookup<T, Trial> ByClose<T>(ReportData data, Func<Campaign, T> key) =>
        data.Trials.Where(trial => trial.Closed is not null).ToLookup(trial => key(data.History.After(trial.Closed!)));
}
