using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;
using static Twin.Pricing.Numerics.Vectors;

namespace Twin.Pricing.Search;

/// <summary>
/// The self-adaptive predictor-corrector method of Liu, Zhang, Wang and Li (2017), under the paper's step numbers.
/// Steps 1.1 and 1.3 are the trials themselves, and step 4 is in <see cref="Endings"/>.
/// </summary>
internal sealed class PredictorCorrector : ISearchMethod
{
    private const double Shrinkage = 2.0 / 3;
    private const double Enlargement = 1.5;

    public IReadOnlyList<CampaignEvent> Assess(Campaign campaign)
    {
        var (scheme, prediction) = (campaign.Scheme, campaign.LastClosed!);
        if (campaign.Solver is not { BaseTrial: { } baseNumber, StepSize: { } stepSize })
            return [];
        var baseTrial = campaign.Trial(baseNumber);
        var tollDistance = Distance(scheme.TollsOf(baseTrial), scheme.TollsOf(prediction));
        // A prediction that a cap or an override held at its base has no ratio, and serves as a new base.
        if (tollDistance == 0)
            return [];

        // Step 1.4: the prediction stands only if the counts moved little enough for the step size.
        var slackDistance = Distance(scheme.SlackOf(baseTrial), scheme.SlackOf(prediction));
        var ratio = stepSize * slackDistance / tollDistance;
        var limit = scheme.Method.AcceptRatio;
        if (ratio <= limit)
            return [new PredictionAccepted(prediction.Number, baseNumber, stepSize, slackDistance, tollDistance, ratio, limit)];
        return
        [
            new PredictionRejected(prediction.Number, baseNumber, stepSize, slackDistance, tollDistance, ratio, limit),
            new StepSizeChanged(stepSize, Shrinkage * stepSize * Math.Min(1, 1 / ratio), StepSizeReason.Rejected),
        ];
    }

    public Move NextMove(Appraisal appraisal) => NextMove(appraisal.Campaign);

    // Its steps follow the noise of single trials, so it stays where the gap is lost in the margin or twice the
    // days would settle it.
    public bool PrefersMoreDays(double gap, double margin, double tolerance) =>
        gap <= margin || gap + margin / Math.Sqrt(2) <= tolerance;

    public static Move NextMove(Campaign campaign) => campaign.Solver switch
    {
        { Verdict: { Accepted: true } verdict, BaseTrial: { } number } =>
            Correct(campaign.Scheme, campaign.Trial(number), campaign.LastClosed!, verdict),
        { Verdict.Accepted: false, BaseTrial: { } number } => Predict(campaign, campaign.Trial(number)),
        _ => Predict(campaign, campaign.LastClosed!),
    };

    public static Move Predict(Campaign campaign, Trial baseTrial)
    {
        var scheme = campaign.Scheme;
        var (tolls, slack) = (scheme.TollsOf(baseTrial), scheme.SlackOf(baseTrial));
        var first = campaign.Solver.StepSize is null ? FirstStepSize(scheme, tolls, slack) : null;

        // Step 1.2: raise each toll in proportion to its excess flow, or lower it in proportion to its slack.
        var predicted = Clip(scheme, tolls.Minus(slack.Times(first?.To ?? campaign.Solver.StepSize!.Value)));
        return new Move(TrialRole.Prediction, predicted, baseTrial, first is null ? [] : [first]);
    }

    private static Move Correct(Scheme scheme, Trial baseTrial, Trial prediction, Verdict verdict)
    {
        var (stepSize, relaxation) = (verdict.StepSize, scheme.Method.Relaxation);
        var (tolls, predictedSlack) = (scheme.TollsOf(baseTrial), scheme.SlackOf(prediction));

        // Step 2.1: how far to go, judged by how well the prediction's move agrees with its effect.
        var move = tolls.Minus(scheme.TollsOf(prediction));
        var direction = move.Plus(predictedSlack.Minus(scheme.SlackOf(baseTrial)).Times(stepSize));
        var (alignment, directionSquared) = (Dot(move, direction), Dot(direction, direction));
        var correctionStep = relaxation * stepSize * alignment / directionSquared;

        // Step 2.2: leave the base along the slack that the prediction met.
        var corrected = Clip(scheme, tolls.Minus(predictedSlack.Times(correctionStep)));
        List<CampaignEvent> workings =
        [
            new TollsCorrected(
                prediction.Number, baseTrial.Number, stepSize, relaxation, scheme.ByCordon(direction), alignment,
                directionSquared, correctionStep, scheme.ByCordon(corrected)),
        ];

        // Step 3: a small ratio shows that the step size is too timid.
        if (verdict.Ratio <= scheme.Method.EnlargeRatio)
            workings.Add(new StepSizeChanged(stepSize, Enlargement * stepSize, StepSizeReason.SmallRatio));
        return new Move(TrialRole.Base, corrected, baseTrial, workings);
    }

    // Step 0: unless the scheme gives one, the step size at which the largest change of the first prediction is the first toll.
    private static StepSizeChanged FirstStepSize(Scheme scheme, double[] tolls, double[] slack)
    {
        if (scheme.Method.InitialStep is { } given)
            return new StepSizeChanged(null, given, StepSizeReason.InitialStep);
        var (firstToll, ceiling) = (scheme.Method.FirstToll.AsDouble(), scheme.Ceiling.AsDouble());
        var cordons = slack.Select((value, at) => (Push: Math.Abs(value), Room: value > 0 ? tolls[at] : ceiling - tolls[at]))
            .Where(cordon => cordon.Push > 0).ToList();
        var push = LargestPush(room => room >= firstToll) ?? LargestPush(room => room > 0)
            ?? scheme.Cordons.Max(cordon => cordon.Threshold);
        return new StepSizeChanged(null, firstToll / push, StepSizeReason.FirstToll);

        double? LargestPush(Func<double, bool> canMove) =>
            cordons.Where(cordon => canMove(cordon.Room)).Max(cordon => (double?)cordon.Push);
    }

    /// <summary>The paper's projection P.</summary>
    private static double[] Clip(Scheme scheme, double[] tolls) =>
        [.. tolls.Select(toll => Math.Clamp(toll, 0, scheme.Ceiling.AsDouble()))];
}
