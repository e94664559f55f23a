using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Measuring.Estimating;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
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
    public static Notice? BarToApproving(this Campaign campaign, Actor actor, Trial trial, IReadingArchive archive) =>
        campaign.Rules().Authority.BarToApproving(campaign, actor, trial, archive);

    /// <summary>
    /// Whether a range reaches to where the campaign now stands. An earlier one knows nothing of what followed it.
    /// </summary>
    public static bool Reaches(this Campaign campaign, DateRange range) =>
        !(range.Through < (campaign.LastLevied?.Through ?? campaign.LastLevied?.From));

    /// <summary>The scheme by which the last days of a range are judged.</summary>
    public static Scheme SchemeAtEndOf(this Campaign campaign, DateRange range)
    {
        if (range.Through is not { } last || campaign.LastLevied is null)
            return campaign.Scheme;
        if (campaign.InForceOn(last) is not { } trial)
            return campaign.TermsOf(campaign.Trials[0]);
        if (trial.Closed is not { } closed || !campaign.Reaches(range))
            return campaign.SchemeOf(trial);
        // An amendment since the last close holds from the day of its record.
        return campaign.PastSchemes.Find(past => past.Until.Event > closed.Event && campaign.DateOf(past.Until.At) > last)?.Scheme
            ?? campaign.Scheme;
    }

    internal static DecisionRules Rules(this Campaign campaign) => MethodVersions.Standard.For(campaign);
}
