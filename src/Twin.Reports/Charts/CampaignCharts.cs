using OxyPlot;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Reports.Evidence;

namespace Twin.Reports.Charts;

/// <summary>
/// The charts that the console and the report share. Each is null while the campaign has nothing for it to show.
/// </summary>
public static class CampaignCharts
{
    private const string FlowUnit = "Vehicles an hour";

    private static readonly Stroke Joining = new("", Palette.PaleBlue);
    private static readonly Stroke Threshold = new("Threshold", Palette.Orange, LineStyle.Dash);
    private static readonly ErrorBar Interval = new("95% interval", Palette.Blue);
    private static readonly Marker Counted = new("Inbound flow", Palette.Blue, MarkerType.Circle);
    private static readonly Marker SoFar = new("So far, in the open trial", Palette.Blue, MarkerType.Circle, IsHollow: true);
    private static readonly Marker Levied = new("Levied", Palette.Blue, MarkerType.Circle);
    private static readonly Marker Prediction = new(
        "Levied as a prediction", Palette.Blue, MarkerType.Diamond, IsHollow: true, Size: 3);
    private static readonly Marker Overridden = new("Set by override", Palette.Orange, MarkerType.Triangle, Size: 4.2);
    private static readonly Marker Proposed = new("Proposed, not levied", Palette.Muted, MarkerType.Square, IsHollow: true);
    private static readonly Scale ByTrial = new(ScaleKind.Trials, "Trial");

    public static Chart? Tolls(Campaign campaign) => Tolls(campaign, campaign.Trials);

    public static Chart? Inbound(Campaign campaign) => Inbound(campaign, campaign.Trials);

    public static Chart? Response(Campaign campaign) => Response(campaign, campaign.Trials);

    /// <summary>Null also for a search that has judged no prediction, as is usual with <c>fit</c>.</summary>
    public static Chart? StepSize(Campaign campaign) => StepSize(campaign, campaign.Trials);

    public static Chart? Tolls(Campaign campaign, IReadOnlyList<Trial> trials)
    {
        if (trials.Count == 0)
            return null;
        var highest = (double)trials.SelectMany(trial => trial.Tolls.Values).Max();
        return new Chart("Tolls by trial", "The charge for one entry into the cordon", "", ByCordon(campaign, cordon =>
        {
            var summary = $"{Figures.Toll(trials[0].Tolls[cordon])} in trial {trials[0].Number}"
                + (trials.Count > 1 ? $" and {Figures.Toll(trials[^1].Tolls[cordon])} in trial {trials[^1].Number}." : ".");
            var panel = new Panel(cordon, summary, ByTrial, new Scale(ScaleKind.Money, TollUnit(campaign), highest));
            if (campaign.Ending is { Outcome: Outcome.Converged, Tolls: { } final })
                panel.Add(new Stroke("Final toll", Palette.Muted, LineStyle.Dash), Level((double)final[cordon]));
            panel.Add(Joining, trials.Where(trial => trial.Levied is not null).Select(Toll));
            foreach (var marker in new[] { Levied, Prediction, Overridden, Proposed })
                panel.Add(marker, trials.Where(trial => MarkerOf(trial) == marker).Select(Toll));
            return panel;

            DataPoint Toll(Trial trial) => new(trial.Number, (double)trial.Tolls[cordon]);
        }));
    }

    public static Chart? Inbound(Campaign campaign, IReadOnlyList<Trial> trials) =>
        Measured(trials) is not { Count: > 0 } measured ? null : new Chart(
        "Inbound flow against the threshold",
        "The mean over each trial's counted days and hours",
        FlowNote(measured),
        ByCordon(campaign, cordon =>
            Target(campaign.Scheme.Method.Tolerance, cordon, FlowSummary(cordon, measured), ByTrial,
                measured.Select(trial => new DataPoint(trial.Number, trial.Thresholds![cordon])))
                .Add(Joining, measured.Select(trial => Flow(trial, cordon, trial.Number)))
                .Add(Interval, measured.SelectMany(trial => Ends(trial, cordon, trial.Number)))
                .Add(Counted, measured.Where(IsClosed).Select(trial => Flow(trial, cordon, trial.Number)))
                .Add(SoFar, measured.Where(trial => !IsClosed(trial)).Select(trial => Flow(trial, cordon, trial.Number)))));

    public static Chart? Response(Campaign campaign, IReadOnlyList<Trial> trials)
    {
        if (Measured(trials) is not { Count: > 0 } closed)
            return null;
        var isAlone = closed.TrueForAll(trial => trial.Tolls.Count == 1);
        var note = (isAlone ? "" : "The other cordons' tolls also differ between trials, so the points need not lie on one "
            + "curve. ") + FlowNote(closed);
        return new Chart("Response of traffic to the toll", "Each point is one trial", note, ByCordon(campaign, cordon =>
        {
            var byToll = closed.OrderBy(TollOf).ToList();
            var summary = $"{Figures.Flow(byToll[0].Measurement!.Inbound[cordon])} vehicles an hour at the lowest toll, "
                + $"{Figures.Toll(TollOf(byToll[0]))}, "
                + $"and {Figures.Flow(byToll[^1].Measurement!.Inbound[cordon])} at the highest, "
                + $"{Figures.Toll(TollOf(byToll[^1]))}.";
            var threshold = closed[^1].Thresholds![cordon];
            var reach = TollOf(byToll[^1]) is > 0 and var top ? top * 1.02 : (double)campaign.Scheme.Method.FirstToll;
            var panel = new Panel(
                cordon, summary, new Scale(ScaleKind.FreeMoney, TollUnit(campaign), reach), new Scale(ScaleKind.Free, FlowUnit));
            panel.Add(Threshold, Level(threshold));
            if (isAlone)
                panel.Add(Joining,
                    byToll.GroupBy(TollOf).Select(same => new DataPoint(same.Key, same.Average(trial => Point(trial).Y))));
            return panel
                .Add(Interval, closed.SelectMany(trial => Ends(trial, cordon, TollOf(trial))))
                .Add(Counted with { Label = "Earlier trial" }, closed.SkipLast(1).Select(Point))
                .Add(new Marker("Latest trial", Palette.Orange, MarkerType.Diamond, Size: 4), [Point(closed[^1])]);

            double TollOf(Trial trial) => (double)trial.Tolls[cordon];
            DataPoint Point(Trial trial) => Flow(trial, cordon, TollOf(trial));
        }));
    }

    public static Chart? StepSize(Campaign campaign, IReadOnlyList<Trial> trials)
    {
        var judged = trials.Where(trial => trial.Verdict is { StepSize: > 0 }).ToList();
        if (judged.Count == 0)
            return null;
        var steps = judged.ConvertAll(trial => new DataPoint(trial.Number, trial.Verdict!.StepSize));
        var spansMuch = steps.Max(step => step.Y) > 30 * steps.Min(step => step.Y);
        var accepted = judged.Count(trial => trial.Verdict!.Accepted);
        var panel = new Panel(
            null,
            $"{accepted} accepted and {judged.Count - accepted} rejected. The last step size was {Figures.Number(steps[^1].Y)}.",
            ByTrial,
            new Scale(spansMuch ? ScaleKind.Logarithmic : ScaleKind.FromZero,
                $"{campaign.Scheme.Currency ?? "Money"} per vehicle an hour"));
        panel.Add(Joining, steps)
            .Add(Counted with { Label = "Prediction accepted" }, steps.Where((_, at) => judged[at].Verdict!.Accepted))
            .Add(new Marker("Prediction rejected", Palette.Orange, MarkerType.Cross, Size: 5.5),
                steps.Where((_, at) => !judged[at].Verdict!.Accepted));
        return new Chart(
            "Step size, with accepted and rejected predictions",
            "How far the toll moves for each vehicle an hour above or below the threshold",
            "A prediction is rejected when traffic moved too much for the step size, which then shrinks."
                + (spansMuch ? " The scale is logarithmic." : ""),
            [panel]);
    }

    public static string ScaleNote(int panels) =>
        $"{(panels > 1 ? "Each panel's" : "The")} vertical scale is fitted to its flows, and not drawn from zero.";

    /// <summary>A panel of flows, with the threshold at each place in turn and the tolerance around it.</summary>
    public static Panel Target(double tolerance, string cordon, string summary, Scale across, IEnumerable<DataPoint> thresholds)
    {
        var places = thresholds.ToList();
        List<DataPoint> steps = [new(double.MinValue, places[0].Y)];
        foreach (var (before, after) in places.Zip(places.Skip(1)).Where(pair => pair.First.Y != pair.Second.Y))
            steps.AddRange([new((before.X + after.X) / 2, before.Y), new((before.X + after.X) / 2, after.Y)]);
        steps.Add(new DataPoint(double.MaxValue, places[^1].Y));
        return new Panel(cordon, summary, across, new Scale(ScaleKind.Free, FlowUnit))
            .Add(
                new Band($"Tolerance, ±{Figures.StatedPercent(tolerance)}", Palette.PaleOrange),
                steps.SelectMany(
                    step => new DataPoint[] { new(step.X, step.Y * (1 - tolerance)), new(step.X, step.Y * (1 + tolerance)) }))
            .Add(Threshold, steps);
    }

    private static IEnumerable<Panel> ByCordon(Campaign campaign, Func<string, Panel> draw) =>
        campaign.Scheme.Cordons.Select(cordon => draw(cordon.Name));

    private static List<Trial> Measured(IReadOnlyList<Trial> trials) => [.. trials.Where(trial => trial.Measurement is not null)];

    private static bool IsClosed(Trial trial) => trial.Closed is not null;

    private static Marker MarkerOf(Trial trial) => trial switch
    {
        { Levied: null } => Proposed,
        { Overrides.Count: > 0 } => Overridden,
        { Proposal.Role: TrialRole.Prediction } => Prediction,
        _ => Levied,
    };

    private static DataPoint[] Level(double value) => [new(double.MinValue, value), new(double.MaxValue, value)];

    private static DataPoint Flow(Trial trial, string cordon, double place) => new(place, trial.Measurement!.Inbound[cordon]);

    private static DataPoint[] Ends(Trial trial, string cordon, double place) =>
        (trial.Measurement!.Inbound[cordon], Confidence.Margin(trial.Measurement, cordon)) is (var flow, double margin and > 0)
            ? [new(place, Math.Max(0, flow - margin)), new(place, flow + margin)]
            : [];

    private static string TollUnit(Campaign campaign) => campaign.Scheme.Currency is { } currency ? $"Toll, {currency}" : "Toll";

    private static string FlowSummary(string cordon, List<Trial> closed) =>
        (closed.Count > 1
            ? $"{Figures.Flow(closed[0].Measurement!.Inbound[cordon])} vehicles an hour in trial {closed[0].Number} and "
            : "")
        + $"{Figures.Flow(closed[^1].Measurement!.Inbound[cordon])} vehicles an hour in trial {closed[^1].Number}, against a "
        + $"threshold of {Figures.Flow(closed[^1].Thresholds![cordon])}.";

    private static string FlowNote(List<Trial> closed) =>
        ScaleNote(closed[0].Tolls.Count)
        + (closed.Exists(trial => trial.Measurement!.Exact) ? " Exact counts have no interval." : "")
        + (closed.Exists(trial => trial.Measurement is { Exact: false, Days.Count: 1 })
            ? " One counted day gives no interval."
            : "");
}
