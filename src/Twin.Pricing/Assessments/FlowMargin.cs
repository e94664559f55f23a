using Twin.Pricing.Campaigns;
using Twin.Pricing.Numerics;
using Twin.Pricing.Search.Noise;

namespace Twin.Pricing.Assessments;

/// <summary>
/// How far a period's mean flow may lie from the true one, in vehicles an hour. Days are taken as correlated, by the campaign's
/// own model of noise, whether or not it has ended. No decision reads this.
/// </summary>
/// <param name="OneSided">At 95%, like <paramref name="TwoSided"/>.</param>
public sealed record FlowMargin(double OneSided, double TwoSided)
{
    // Student's t for one to three degrees of freedom, where the campaign has no estimate of its noise.
    private static readonly double[] OneSidedFew = [6.314, 2.920, 2.353];
    private static readonly double[] TwoSidedFew = [12.706, 4.303, 3.182];

    /// <summary>By cordon: zero for exact counts, and null for one day, which may be like no other.</summary>
    public static Dictionary<string, FlowMargin?> Of(Campaign campaign, CountedPeriod period)
    {
        var (cordons, days) = (period.Scheme.Cordons, period.Days);
        if (period.Measurement.Exact || days.Count < 2)
            return cordons.ToDictionary(cordon => cordon.Name, _ => period.Measurement.Exact ? new FlowMargin(0, 0) : null);

        var then = campaign with { Scheme = period.Scheme };
        var own = Sample.Of(then, period.Trial with { Measurement = period.Measurement with { Days = days } });
        var earlier = campaign.Trials.Take(period.Trial.Number - (period.Kind == PeriodKind.After ? 0 : 1))
            .Where(trial => campaign.SchemeOf(trial).MeasuresAs(period.Scheme)).Select(trial => Sample.Of(then, trial));
        var noise = campaign.Rules().Noise(then, [.. earlier, own]);
        return cordons.Index().ToDictionary(cordon => cordon.Item.Name, FlowMargin? (cordon) =>
        {
            var mean = period.Inbound(cordon.Item.Name);
            if (!noise.IsKnown)
                return OfFewDays(
                    [.. days.Select(day => day.Inbound[cordon.Item.Name] - mean)], noise.StandardError(own, cordon.Index));
            // The model takes a weekday pattern out of the noise, and days that are spread unevenly still carry it.
            var uneven = Math.Abs(noise.Inbound(own, cordon.Index) - mean);
            var (error, freedom) = (noise.StandardError(own, cordon.Index), noise.Freedom(cordon.Index));
            return new FlowMargin(StudentT.OneSided95(freedom) * error + uneven, StudentT.TwoSided95(freedom) * error + uneven);
        });
    }

    /// <param name="least">What the model assumes meanwhile, since two or three days can agree by chance.</param>
    private static FlowMargin OfFewDays(double[] deviations, double least)
    {
        var days = deviations.Length;
        var plain = Math.Sqrt(Vectors.Dot(deviations, deviations) / (days - 1) / days);
        var error = Math.Max(plain * NoiseModel.UsualUnderstatement(days), least);
        return new FlowMargin(OneSidedFew[days - 2] * error, TwoSidedFew[days - 2] * error);
    }
}
