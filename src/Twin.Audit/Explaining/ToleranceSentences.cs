using Twin.Pricing;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Audit.Explaining;

internal static class ToleranceSentences
{
    /// <summary>The sum behind each cordon that the ending found within tolerance.</summary>
    public static IEnumerable<string> Of(CampaignEnded ended, Scheme scheme) =>
        from cordon in ended.Evidence
        where cordon.Standing == CordonStanding.WithinTolerance
        let difference = $"{Figures.Flow(cordon.Inbound)} - {Figures.Flow(cordon.Threshold)}"
        select $"{cordon.Cordon}: gap = {(cordon.Toll > 0 ? $"|{difference}|" : $"max({difference}, 0)")} / {Figures.Flow(cordon.Threshold)} = "
            + Figures.Percent(cordon.Gap)
            + (cordon.Margin is > 0 and var margin ? $". With a 95% margin for noise of {Figures.Percent(margin)}, that is" : ", which is")
            + $" within the tolerance of {Figures.Percent(scheme.Method.Tolerance)}.";
}
