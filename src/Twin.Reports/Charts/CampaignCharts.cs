using OxyPlot;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Reports.Charts;

/// <summary>
/// The charts that the console and the report share. Each is null while the campaign has nothing for it to show.
/// </summary>
public static class CampaignCharts
{
    public static readonly Divider CountingChanged = new("What is counted changed", Palette.Ink);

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

    public static Chart? Inbound(Campaign campaign) => Inbound(campaign, Closed(campaign), campaign.Scheme.Method.Tolerance);

    public static Chart? Response(Campaign campaign) => Response(campaign, Closed(campaign));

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
                panel.Add(marker, trials.Where(trial => MarkerOf(trial, campaign) == marker).Select(Toll));
            return panel;

            DataPoint Toll(Trial trial) => new(trial.Number, (double)trial.Tolls[cordon]);
        }));
    }

    /// <param name="trials">Closed ones, and perhaps the open one last.</param>
    public static Chart? Inbound(Campaign campaign, IReadOnlyList<CountedPeriod> trials, double tolerance)
    {
        if (trials.Count == 0)
            return null;
        var margins = trials.Select(trial => FlowMargin.Of(campaign, trial)).ToList();
        var note = FlowNote(trials) + (trials.All(trial => trial.Scheme.MeasuresAs(trials[0].Scheme))
            ? ""
            : " Flows on either side of a dotted line were counted differently, and cannot be compared.");
        const string Subtitle = "The mean over each trial's counted days and hours";
        return new Chart("Inbound flow against the threshold", Subtitle, note, ByCordon(campaign, cordon =>
        {
            var runs = Runs(trials, cordon);
            var panel = Target(tolerance, cordon, FlowSummary(cordon, runs), ByTrial,
                trials.Select(trial => new DataPoint(trial.Trial.Number, ThresholdOf(trial, cordon))));
            panel.Add(CountingChanged, runs.Skip(1).Select(run => new DataPoint(run[0].Trial.Number - 0.5, 0)));
            foreach (var run in runs)
                panel.Add(Joining, run.Select(Point));
            return panel
                .Add(Interval, trials.SelectMany((trial, at) => Ends(Point(trial), margins[at][cordon])))
                .Add(Counted, trials.Where(trial => trial.Kind == PeriodKind.Closed).Select(Point))
                .Add(SoFar, trials.Where(trial => trial.Kind != PeriodKind.Closed).Select(Point));

            DataPoint Point(CountedPeriod trial) => new(trial.Trial.Number, trial.Inbound(cordon));
        }));
    }

    /// <summary>Shows only the trials that were measured as the last of them was.</summary>
    public static Chart? Response(Campaign campaign, IReadOnlyList<CountedPeriod> trials)
    {
        if (trials is not [.., var latest])
            return null;
        var alike = trials.Where(trial => trial.Scheme.MeasuresAs(latest.Scheme)).ToList();
        var margins = alike.ConvertAll(trial => FlowMargin.Of(campaign, trial));
        var isAlone = latest.Tolls.Count == 1;
        var note = (isAlone ? "" : "The other cordons' tolls also differ between trials, so the points need not lie on one "
            + "curve. ") + FlowNote(alike) + (trials.Count - alike.Count is > 0 and var unlike
                ? $" It leaves out {Figures.Count(unlike, "trial")} in which traffic was counted differently."
                : "");
        return new Chart("Response of traffic to the toll", "Each point is one trial", note, ByCordon(campaign, cordon =>
        {
            var byToll = alike.Select(Point).OrderBy(point => point.X).ToList();
            var summary = $"{Figures.Flow(byToll[0].Y)} vehicles an hour at the lowest toll, {Figures.Toll(byToll[0].X)}, "
                + $"and {Figures.Flow(byToll[^1].Y)} at the highest, {Figures.Toll(byToll[^1].X)}.";
            var reach = byToll[^1].X is > 0 and var top ? top * 1.02 : (double)campaign.Scheme.Method.FirstToll;
            var panel = new Panel(
                cordon, summary, new Scale(ScaleKind.FreeMoney, TollUnit(campaign), reach), new Scale(ScaleKind.Free, FlowUnit));
            panel.Add(Threshold, Level(ThresholdOf(latest, cordon)));
            if (isAlone)
                panel.Add(Joining, byToll.GroupBy(at => at.X, (toll, same) => new DataPoint(toll, same.Average(at => at.Y))));
            return panel
                .Add(Interval, alike.SelectMany((trial, at) => Ends(Point(trial), margins[at][cordon])))
                .Add(Counted with { Label = "Earlier trial" }, alike.SkipLast(1).Select(Point))
                .Add(new Marker("Latest trial", Palette.Orange, MarkerType.Diamond, Size: 4), [Point(latest)]);

            DataPoint Point(CountedPeriod trial) => new((double)trial.Tolls[cordon], trial.Inbound(cordon));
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

    /// <summary>Whether the cordon's flow means the same in both, whatever became of the other cordons.</summary>
    public static bool AreAlike(CountedPeriod one, CountedPeriod other, string cordon) =>
        (one.Scheme with { Cordons = [one.Scheme.CordonNamed(cordon)] })
            .MeasuresAs(other.Scheme with { Cordons = [other.Scheme.CordonNamed(cordon)] });

    private static IEnumerable<Panel> ByCordon(Campaign campaign, Func<string, Panel> draw) =>
        campaign.Scheme.Cordons.Select(cordon => draw(cordon.Name));

    private static List<CountedPeriod> Closed(Campaign campaign) =>
    [
        .. campaign.Trials.Where(trial => trial.Closed is not null).Select(trial => new CountedPeriod(
            PeriodKind.Closed, trial, campaign.SchemeOf(trial), trial.From!.Value, trial.Through!.Value, trial.Measurement!,
            trial.Measurement!.Days)),
    ];

    /// <summary>Successive trials that counted the cordon alike.</summary>
    private static List<List<CountedPeriod>> Runs(IReadOnlyList<CountedPeriod> trials, string cordon)
    {
        List<List<CountedPeriod>> runs = [];
        foreach (var trial in trials)
        {
            if (runs is not [.., var run] || !AreAlike(run[^1], trial, cordon))
                runs.Add([]);
            runs[^1].Add(trial);
        }
        return runs;
    }

    private static Marker MarkerOf(Trial trial, Campaign campaign) => trial switch
    {
        { Levied: null } => Proposed,
        { Overrides.Count: > 0 } when TollReason.Of(campaign, trial).Override is not null => Overridden,
        { Proposal.Role: TrialRole.Prediction } => Prediction,
        _ => Levied,
    };

    private static DataPoint[] Level(double value) => [new(double.MinValue, value), new(double.MaxValue, value)];

    private static double ThresholdOf(CountedPeriod trial, string cordon) => trial.Scheme.CordonNamed(cordon).Threshold;

    private static DataPoint[] Ends(DataPoint flow, FlowMargin? margin) => margin is { TwoSided: > 0 and var half }
        ? [new(flow.X, Math.Max(0, flow.Y - half)), new(flow.X, flow.Y + half)]
        : [];

    private static string TollUnit(Campaign campaign) => campaign.Scheme.Currency is { } currency ? $"Toll, {currency}" : "Toll";

    private static string FlowSummary(string cordon, List<List<CountedPeriod>> runs)
    {
        var alike = runs[^1];
        return (alike.Count > 1 ? $"{Flow(alike[0])} and " : "")
            + $"{Flow(alike[^1])}, against a threshold of {Figures.Flow(ThresholdOf(alike[^1], cordon))}."
            + (runs.Count > 1 ? $" Before trial {alike[0].Trial.Number}, traffic was counted differently." : "");

        string Flow(CountedPeriod trial) =>
            $"{Figures.Flow(trial.Inbound(cordon))} vehicles an hour in trial {trial.Trial.Number}";
    }

    private static string FlowNote(IReadOnlyList<CountedPeriod> trials) =>
        ScaleNote(trials[0].Tolls.Count)
        + (trials.Any(trial => trial is { Measurement.Exact: false, Days.Count: > 1 })
            ? " Intervals take successive days as correlated."
            : "")
        + (trials.Any(trial => trial.Measurement.Exact) ? " Exact counts have no interval." : "")
        + (trials.Any(trial => trial is { Measurement.Exact: false, Days.Count: 1 })
            ? " One counted day gives no interval."
            : "");
}
