using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Readings;
using Twin.Pricing.Versions;

namespace Twin.Pricing.Assessments;

/// <summary>What pages, reports and the autopilot may ask, answered by the same rules as the campaign's decisions.</summary>
public static class CampaignQuestions
{
    /// <summary>Measures some days, both ends included, as a close would.</summary>
    /// <param name="settlingDays">Null for the scheme's.</param>
    public static Measurement Measure(
        this Campaign campaign, LocalDate from, LocalDate through, IReadingArchive archive, int? settlingDays = null) =>
        campaign.Rules()
            .Measurer.Measure(campaign, from, through, settlingDays ?? campaign.Scheme.Counting.SettlingDays, archive);

    /// <inheritdoc cref="QualityGrids.QualityOf"/>
    public static QualityGrid Quality(this Campaign campaign, LocalDate from, LocalDate through, IReadingArchive archive) =>
        campaign.Rules().Measurer.QualityOf(campaign, from, through, archive);

    /// <inheritdoc cref="AuthorityRules.BarToApproving"/>
    public static Notice? BarToApproving(this Campaign campaign, Actor actor, Trial trial) =>
        campaign.Rules().Authority.BarToApproving(campaign, actor, trial);

    private static DecisionRules Rules(this Campaign campaign) => MethodVersions.Standard.For(campaign);
}
