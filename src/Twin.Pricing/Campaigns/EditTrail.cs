using NodaTime;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Campaigns;

public static class EditTrail
{
    /// <summary>The changes that people made to the counts from which the present search has its flows, oldest first.</summary>
    public static IEnumerable<CountEdit> EditsBehindProposal(this Campaign campaign, IReadingArchive archive)
    {
        var trials = campaign.SearchTrials();
        return campaign.CountEdits.Where(edit => trials.Any(trial => edit.Act.Event < trial.Closed!.Event
            && edit.Touches(campaign, FirstDayRead(trial), LastDayRead(campaign, trial), archive)));
    }

    /// <summary>Holes, zeros and classes are judged by earlier days too.</summary>
    private static LocalDate FirstDayRead(Trial trial)
    {
        var measured = trial.Measurement!;
        var looksBack = measured.Findings.Count + measured.ByClass.Count > 0
            || measured.EstimatedShare.Values.Any(share => share > 0);
        return trial.From!.Value.PlusDays(looksBack ? -CountingCalendar.LookBackDays : 0);
    }

    /// <summary>Counted hours may run past midnight.</summary>
    private static LocalDate LastDayRead(Campaign campaign, Trial trial)
    {
        var (scheme, last) = (campaign.SchemeOf(trial), trial.Through!.Value);
        return campaign.DateOf(
            scheme.Cordons.Max(cordon => scheme.HoursOf(cordon).On(last, campaign.Zone).End) - Duration.Epsilon);
    }
}
