using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;

namespace Twin.Pricing.Assessments;

/// <summary>A cordon's flow in a period against that in the first trial, like for like.</summary>
/// <param name="Entries">Those that both counted. None if the hours, the weekdays or the class weights differ.</param>
/// <param name="IsWhole">Neither had any other entry.</param>
/// <param name="First">Over those entries, like <paramref name="Later"/>; null if there are none.</param>
public sealed record TrafficChange(IReadOnlyList<string> Entries, bool IsWhole, double? First, double? Later)
{
    public double? Change => Later - First;

    public double? Share => First > 0 ? Later / First - 1 : null;

    public static TrafficChange Of(Campaign campaign, CountedPeriod period, string cordon)
    {
        var trial = campaign.Trials[0];
        var scheme = campaign.SchemeOf(trial);
        if (trial.Measurement is not { } first || period.Days.Count == 0 || !scheme.CountsAs(period.Scheme, cordon))
            return new TrafficChange([], false, null, null);

        var (then, now) = (scheme.CordonNamed(cordon).Entries, period.Scheme.CordonNamed(cordon).Entries);
        List<string> shared = [.. now.Intersect(then)];
        if (shared.Count == then.Count && shared.Count == now.Count)
            return new TrafficChange(shared, true, first.Inbound[cordon], period.Inbound(cordon));
        return new TrafficChange(shared, false, Over(first), Over(period.Measurement));

        double? Over(Measurement measured) => shared.Count == 0
            ? null
            : measured.ByEntry.Where(entry => entry.Cordon == cordon && shared.Contains(entry.Site)).Sum(entry => entry.Inbound);
    }
}
