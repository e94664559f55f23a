using NodaTime;
using Twin.Application.Browsing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Looking;

internal sealed class QualityPage : CampaignPage
{
    public const int Days = 28;

    /// <summary>Whole weeks from a Monday; null while there are no readings.</summary>
    public QualityGrid? Grid { get; private set; }

    /// <summary>The day of the latest reading. A later one is still to come, and not missing.</summary>
    public LocalDate Latest { get; private set; }

    /// <summary>The grid's days in runs, each of one trial or of none.</summary>
    public IEnumerable<(Trial? Trial, int Days)> TrialsShown() => Grid!.Dates
        .GroupBy(date => (On: TrialOn(date)?.Number, Begun: Campaign.Trials.Count(trial => trial.From <= date)))
        .Select(run => (TrialOn(run.First()), run.Count()));

    public async Task OnGetAsync()
    {
        RefreshAsEventsArrive();
        if (Campaign.LatestReading is not { } latest)
            return;
        Latest = Campaign.DateOf(latest);
        var through = (DateField("through") ?? Latest).With(DateAdjusters.NextOrSame(IsoDayOfWeek.Sunday));
        Grid = await SendAsync(new ReadQuality(Name, through.PlusDays(1 - Days), through));
    }
}
