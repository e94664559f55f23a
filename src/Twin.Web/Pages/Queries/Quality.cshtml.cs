using NodaTime;
using Twin.Application.Browsing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

internal sealed class QualityPage : CampaignPage
{
    public const int Days = 28;

    private LocalDate? firstDue;

    /// <summary>Whole weeks from a Monday; null while there are no readings.</summary>
    public QualityGrid? Grid { get; private set; }

    /// <summary>The day of the latest reading.</summary>
    public LocalDate Latest { get; private set; }

    /// <summary>Nothing is missing after the latest reading, or before both the first trial and the first counts shown.</summary>
    public bool AreCountsDue(LocalDate date) => date <= Latest && !(date < firstDue);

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
        var counted = Grid.Rows.SelectMany(row => row.Cells)
            .Where(cell => cell.Quality is not (Quality.Missing or Quality.NotCounted));
        if (Campaign.Trials is [{ From: { } first }, ..])
            firstDue = counted.Select(cell => cell.Date).Append(first).Min();
    }
}
