using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search.Fit;

/// <summary>
/// The method <c>fit</c>: fits the response of all flows to all tolls to every trial so far, and levies the tolls that solve it.
/// </summary>
internal sealed class ResponseFitting : ISearchMethod
{
    // A toll may leave the span of those tried by this many times the widest such span.
    private const double Reach = 4;

    // New tolls pool as well as the same ones do, so they are given up only for a gap this small a share of its margin.
    private const double NegligibleGap = 0.3;

    public IReadOnlyList<CampaignEvent> Assess(Campaign campaign) => new PredictorCorrector().Assess(campaign);

    public bool PrefersMoreDays(double gap, double margin, double tolerance) => gap <= NegligibleGap * margin;

    public Move NextMove(Appraisal appraisal)
    {
        if (Fallback.GoesOn(appraisal))
            return PredictorCorrector.NextMove(appraisal.Campaign);
        if (appraisal.Points is [var only])
            return FirstMove(appraisal, only);
        if (Fallback.IsDue(appraisal))
            return Fallback.Begin(appraisal);

        var (response, last) = (appraisal.Response, appraisal.Points[^1]);
        var (lowest, highest) = TrustRegion(appraisal);
        if (new FittedProblem(response, lowest, highest).Solve(last.Tolls) is not { } solution)
            return Fallback.Begin(appraisal);
        var ceiling = appraisal.Scheme.Ceiling.AsDouble();
        var isLimited = appraisal.Cordons.Any(at =>
            (solution[at] <= lowest[at] && solution[at] > 0) || (solution[at] >= highest[at] && solution[at] < ceiling));
        var (step, tolls) = (isLimited ? FitStep.Limited : FitStep.Solved, solution);
        if (Jumps.Halve(appraisal, solution, lowest, highest) is { } halved)
            (step, tolls) = (FitStep.Halved, halved);
        else if (Plateaus.Leap(appraisal, solution, lowest, highest) is { } doubled)
            (step, tolls) = (FitStep.Doubled, doubled);

        if (appraisal.PointAt(appraisal.Limits.Lawful(tolls, [])) is { } tried)
        {
            if (Neighbours.Untried(appraisal, tried) is { } neighbour)
                (step, tolls) = (FitStep.Neighbour, neighbour);
            else if (!appraisal.IsCertain(tried))
                return Repeats.At(Neighbours.ToRepeat(appraisal, tried));
            else if (Fallback.CanHelp(appraisal))
                return Fallback.Begin(appraisal);
        }
        return new Move(TrialRole.Fit, tolls, last.Sample.Last, [Workings(appraisal, step, lowest, highest, solution, tolls)]);
    }

    /// <summary>Up by the first toll on each cordon above its threshold, and down on each below it.</summary>
    private static Move FirstMove(Appraisal appraisal, Observation start)
    {
        var (firstToll, ceiling) = (appraisal.Scheme.Method.FirstToll.AsDouble(), appraisal.Scheme.Ceiling.AsDouble());
        var tolls = start.Tolls.Select((toll, at) => Math.Clamp(toll + Math.Sign(start.Excess[at]) * firstToll, 0, ceiling));
        return new Move(TrialRole.Fit, [.. tolls], start.Sample.Last, []);
    }

    private static (double[] Lowest, double[] Highest) TrustRegion(Appraisal appraisal)
    {
        var tried = appraisal.Cordons.Select(at => appraisal.Points.Select(point => point.Tolls[at]))
            .Select(tolls => (Least: tolls.Min(), Most: tolls.Max())).ToList();
        var reach = Math.Max(Reach * tried.Max(span => span.Most - span.Least), appraisal.Scheme.Method.FirstToll.AsDouble());
        var ceiling = appraisal.Scheme.Ceiling.AsDouble();
        return ([.. tried.Select(span => Math.Clamp(span.Least - reach, 0, ceiling))],
            [.. tried.Select(span => Math.Min(span.Most + reach, ceiling))]);
    }

    private static ResponseFitted Workings(
        Appraisal appraisal, FitStep step, double[] lowest, double[] highest, double[] solution, double[] tolls)
    {
        var (scheme, response) = (appraisal.Scheme, appraisal.Response);
        var points = response.Points.Select(point => new FittedPoint(
            [.. point.Sample.Trials.Select(trial => trial.Number)],
            point.Sample.Last.Tolls,
            ByCordon(at => appraisal.Noise.Inbound(point.Sample, at)),
            ByCordon(at => appraisal.Noise.StandardError(point.Sample, at)),
            ByCordon(at => Inbound(at, point.Tolls))));
        var cordons = scheme.Cordons.Select((cordon, at) => new FittedCordon(
            cordon.Name, cordon.Threshold, -cordon.Threshold * response.Trend.Own[at], lowest[at], highest[at], solution[at],
            tolls[at], Inbound(at, tolls), cordon.Threshold * response.StandardError(at, tolls),
            ByCordon(tolled => cordon.Threshold * response.Slope(at, tolled, tolls))));
        return new ResponseFitted(appraisal.Campaign.LastClosed!.Number, step, [.. points], response.Shapes, [.. cordons]);

        double Inbound(int cordon, double[] at) => appraisal.Thresholds[cordon] * (1 + response.Excess(cordon, at));

        Dictionary<string, double> ByCordon(Func<int, double> figure) => scheme.ByCordon([.. appraisal.Cordons.Select(figure)]);
    }
}
