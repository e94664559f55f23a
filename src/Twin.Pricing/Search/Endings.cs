using Twin.Pricing.Events;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search;

/// <summary>
/// Step 4, for every method: judges tolls that were really levied by their counts, never by the size of the step.
/// A later method version may derive from it.
/// </summary>
internal class Endings
{
    // Every trial is another chance for noise to flatter the counts, so the risk allowed falls after the first few.
    private const double MostRisk = 0.05;
    private const double FreeLooks = 5;
    private const double LeastRisk = 0.02;

    /// <returns>Null while the search should go on.</returns>
    public virtual CampaignEnded? Judge(Appraisal appraisal)
    {
        var standings = new Standings(appraisal);
        var settled = Ranking.Promising(appraisal)
            .Where(point => !standings.Unsettled(point).Any() && standings.Risk(point) <= RiskLimit(appraisal)).ToList();
        var answer = settled.Find(point => appraisal.Cordons.All(at => standings.Of(point, at) != CordonStanding.AboveAtCap));
        if (answer is not null)
            return EndOn(appraisal, answer, Outcome.Converged);
        if (settled.Count > 0)
            return EndOn(appraisal, settled[0], Outcome.Infeasible);
        return appraisal.Campaign.Trials.Count >= appraisal.Scheme.Method.MaxTrials
            ? Unfinished(appraisal, Outcome.OutOfTrials)
            : null;
    }

    /// <summary>An ending that rests on the best trial.</summary>
    public virtual CampaignEnded Unfinished(Appraisal appraisal, Outcome outcome) =>
        appraisal.Points.Count == 0
            ? new CampaignEnded(outcome, null, null, [], null)
            : EndOn(appraisal, Ranking.Best(appraisal), outcome);

    /// <summary>The record of how far the counts can be trusted, unless the trial just closed was exact.</summary>
    public virtual IReadOnlyList<CampaignEvent> Estimate(Appraisal appraisal)
    {
        if (appraisal.Points[^1].Sample is not { Exact: false, Last: var closed })
            return [];
        var best = Ranking.Best(appraisal);
        var standings = new Standings(appraisal);
        var risk = standings.Unsettled(best).Any() ? (double?)null : standings.Risk(best);
        var estimate = new NoiseEstimated(
            closed.Number, appraisal.Noise.Record(), best.Sample.Last.Number, standings.Evidence(best), risk,
            DaysNeeded(appraisal));
        return [estimate with { RiskLimit = RiskLimit(appraisal) }];
    }

    private static double RiskLimit(Appraisal appraisal) =>
        Math.Clamp(MostRisk * FreeLooks / appraisal.Campaign.SearchTrials().Count, LeastRisk, MostRisk);

    private static int? DaysNeeded(Appraisal appraisal) =>
        appraisal.Points[^1].Sample.Last.Measurement is { Exact: false } last
            ? appraisal.Noise.DaysNeeded(last.Days.Count)
            : null;

    private static CampaignEnded EndOn(Appraisal appraisal, Observation point, Outcome outcome)
    {
        var (trial, evidence) = (point.Sample.Last, new Standings(appraisal).Evidence(point));
        if (point.Sample.Exact)
            return new CampaignEnded(outcome, trial.Tolls, trial.Number, evidence, null);
        if (appraisal.Noise.IsKnown)
            evidence = [.. evidence.Zip(TollIntervals.Around(appraisal, point), (of, span) => of with { Interval = span })];
        List<int> pooled = [.. (appraisal.IsPooled(point) ? appraisal.Response.Points : [point])
            .SelectMany(source => source.Sample.Trials).Select(source => source.Number).Order()];
        return new CampaignEnded(outcome, trial.Tolls, trial.Number, evidence, null)
        {
            PooledTrials = pooled.Count > 1 ? pooled : [],
            Noise = appraisal.Noise.Record(),
            CountedDaysNeeded = outcome is Outcome.Converged or Outcome.Infeasible ? null : DaysNeeded(appraisal),
        };
    }
}
