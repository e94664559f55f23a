using Twin.Pricing.Campaigns;

namespace Twin.Reports.Writing;

internal static class TrialNames
{
    /// <summary>Such as <c>trial 2</c>, <c>trials 2 and 5</c> or <c>trials 2 to 9</c>.</summary>
    /// <param name="trials">At least one, oldest first.</param>
    public static string Of(IReadOnlyList<Trial> trials) => trials switch
    {
        [var only] => $"trial {only.Number}",
        [var first, _, .., var last] when last.Number - first.Number == trials.Count - 1 =>
            $"trials {first.Number} to {last.Number}",
        _ => $"trials {Prose.List(trials.Select(trial => $"{trial.Number}"))}",
    };
}
