using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search.Fit;

/// <summary>
/// Where a flow levels off above its threshold, each fit expects it to fall again just ahead, and the toll creeps toward the cap.
/// Doubling it finds the threshold, or shows it to be out of reach, in a few trials.
/// </summary>
internal static class Plateaus
{
    // Two rises that leave this share of the excess have met a plateau. On a flow that decays toward its threshold, they
    // leave about a quarter.
    private const double Left = 0.6;

    /// <summary>The solution with each levelled cordon's toll doubled; null if it raises them all as far by itself.</summary>
    public static double[]? Leap(Appraisal appraisal, double[] solution, double[] lowest, double[] highest)
    {
        var last = appraisal.Points[^1].Tolls;
        var doubled = last.Select((toll, at) => Math.Min(2 * toll, highest[at])).ToArray();
        var creeping = appraisal.Cordons.Where(at => solution[at] < doubled[at] && HasLevelled(appraisal, at)).ToList();
        if (creeping.Count == 0)
            return null;

        // A toll that no longer moves its own flow diverts none, so the others are solved for as if it stayed.
        var others = new FittedProblem(appraisal.Response, Replace(lowest, last), Replace(highest, last)).Solve(last);
        return Replace(others ?? solution, doubled);

        double[] Replace(double[] tolls, double[] with) =>
            [.. tolls.Select((toll, at) => creeping.Contains(at) ? with[at] : toll)];
    }

    private static bool HasLevelled(Appraisal appraisal, int cordon) =>
        appraisal.Points is [.., var first, var second, var last]
        && second.Sample.Last.FollowedTheMethod && last.Sample.Last.FollowedTheMethod
        && first.Tolls[cordon] < second.Tolls[cordon] && second.Tolls[cordon] < last.Tolls[cordon]
        && last.Excess[cordon] >= Left * first.Excess[cordon]
        && appraisal.Points.Where(point => point.Tolls[cordon] >= first.Tolls[cordon])
            .All(point => point.Excess[cordon] > appraisal.Doubt(point, cordon));
}
