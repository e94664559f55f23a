using Twin.Pricing.Events;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search;

/// <summary>The moves of one increment that keep rounding from wasting a trial.</summary>
internal sealed class LeastMoves(Appraisal appraisal)
{
    // Trials within this many increments of each other are close enough for rounding to send a method round in circles.
    private const int Crowded = 10;
    private const int MostReturns = 2;

    // Besides one for each cordon, how many such moves may leave the best gap where it was.
    private const int MostInVain = 5;

    private readonly decimal increment = appraisal.Scheme.Rules.Increment;
    private readonly TollLimits limits = appraisal.Limits;
    private readonly Standings standings = new(appraisal);

    /// <summary>
    /// For a proposal that rounding left at the tolls of a closed trial: moves the cordon with the largest breach.
    /// </summary>
    public TrialProposed MoveOneIncrement(TrialProposed proposal) =>
        Around(appraisal.PointAt(proposal.Tolls)!).FirstOrDefault(limits.AreLawful) is { } tolls
            ? Adjust(proposal, tolls, TollRule.LeastMove)
            : proposal;

    /// <summary>
    /// Where a method comes back to tolls that have nothing more to teach, goes on from the best trial close by to the
    /// first untried tolls, as a new base.
    /// </summary>
    /// <returns>Null if there is nothing new to propose.</returns>
    public TrialProposed? AvoidTried(TrialProposed proposal)
    {
        if (appraisal.PointAt(proposal.Tolls) is not { } tried || !appraisal.IsCertain(tried))
            return proposal;
        var near = appraisal.Points.Reverse().Where(point => point.Sample.Last.Tolls.All(pair =>
            Math.Abs(pair.Value - proposal.Tolls[pair.Key]) <= Crowded * increment)).OrderBy(appraisal.GapOf).ToList();
        // A lone return, such as to zero or the cap, stands: the method needs it for its step size.
        var isStill = tried == appraisal.Points[^1] && appraisal.Campaign.Solver.Verdict is not { Accepted: false };
        if (near.Count == 1 && !isStill
            && tried.Sample.Trials.Count(trial => trial.Proposal.Role != TrialRole.Repeat) <= MostReturns)
            return proposal;
        var inVain = appraisal.Campaign.Trials.Skip(Ranking.Best(appraisal).Sample.Trials[0].Number)
            .Count(trial => trial.Proposal.Adjustments.Any(change => change.Rule == TollRule.AlreadyTried));
        if (inVain >= MostInVain + appraisal.Thresholds.Length)
            return null;
        for (var (reached, at) = (near[..1], 0); at < reached.Count; at++)
        {
            foreach (var tolls in Around(reached[at]))
            {
                var known = appraisal.PointAt(tolls);
                if (known is null && limits.AreLawful(tolls))
                    return Adjust(proposal, tolls, TollRule.AlreadyTried) with { Role = TrialRole.Base, BaseTrial = null };
                if (known is not null && !reached.Contains(known))
                    reached.Add(known);
            }
        }
        return null;
    }

    /// <summary>The tolls with one unsettled cordon moved an increment toward its threshold, largest breach first.</summary>
    private IEnumerable<Dictionary<string, decimal>> Around(Observation point) => appraisal.Cordons
        .Where(cordon =>
            increment > 0 && appraisal.GapOf(point, cordon) > 0 && standings.Of(point, cordon) == CordonStanding.Unsettled)
        .OrderByDescending(cordon => appraisal.GapOf(point, cordon))
        .Select(cordon =>
        {
            var tolls = new Dictionary<string, decimal>(point.Sample.Last.Tolls);
            var name = appraisal.Scheme.Cordons[cordon].Name;
            tolls[name] = Math.Max(0, tolls[name] + Math.Sign(appraisal.Excess(point, cordon)) * increment);
            return tolls;
        });

    private TrialProposed Adjust(TrialProposed proposal, Dictionary<string, decimal> tolls, TollRule rule) => proposal with
    {
        Tolls = tolls,
        Adjustments =
        [
            .. proposal.Adjustments,
            .. appraisal.Scheme.Cordons.Select(cordon =>
                new TollAdjustment(cordon.Name, rule, proposal.Tolls[cordon.Name], tolls[cordon.Name]))
                .Where(change => change.To != change.From),
        ],
    };
}
