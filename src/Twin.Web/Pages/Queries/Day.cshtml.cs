using NodaTime;
using Twin.Application.Browsing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;
using Twin.Pricing.Readings;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

internal sealed class DayPage : CampaignPage
{
    public const int PageSize = 200;

    public LocalDate Date { get; private set; }

    public string? Site => Field("site");

    /// <summary>The trial that the day falls in, if any.</summary>
    public Trial? Trial { get; private set; }

    public IReadOnlyList<(QualityRow Row, QualityCell Cell)> Entries { get; private set; } = [];

    public IReadOnlyList<DayReading> Readings { get; private set; } = [];

    public int Skipped { get; private set; }

    public async Task OnGetAsync(string date)
    {
        Date = ParseDate(date);
        Skipped = NumberField("skip") ?? 0;
        Trial = TrialOn(Date);
        var grid = await SendAsync(new ReadQuality(Name, Date, Date));
        Entries = [.. grid.Rows.Where(row => (Site ?? row.Site) == row.Site).Select(row => (row, row.Cells[0]))];
        Readings = [.. (await SendAsync(new ReadDay(Name, Date, Site))).OrderByDescending(reading => reading.InCountedHours)];
        RefreshAsEventsArrive();
    }

    public string UseInTrial()
    {
        if (Trial?.Measurement is not { } measured)
            return "which has not closed";
        if (measured.Days.Any(day => day.Date == Date))
            return "which used it";
        var reason = measured.LeftOut.FirstOrDefault(day => day.Date == Date)?.Describe() ?? "not a counted weekday";
        return $"which left it out: {reason}";
    }

    public string Skipping(int readings) =>
        $"{Links.Day(Date, Site)}{(Site is null ? '?' : '&')}skip={Math.Max(0, readings)}#readings";

    /// <summary>With the offset on a day when the clocks change, since one local time can then be two.</summary>
    public string Clock(Instant time)
    {
        var local = time.InZone(Campaign.Zone);
        var near = Duration.FromHours(3);
        var clocksChange = Campaign.Zone.GetUtcOffset(time - near) != Campaign.Zone.GetUtcOffset(time + near);
        return (local.Second == 0 ? $"{local.TimeOfDay:HH:mm}" : $"{local.TimeOfDay:HH:mm:ss}")
            + (clocksChange ? $" {local.Offset:m}" : "") + (local.Date == Date ? "" : $" ({local.Date.InBrief()})");
    }

    public string Remark(DayReading reading) => string.Join("; ", new[]
    {
        reading.InCountedHours ? "In the counted hours" : "Outside the counted hours",
        reading.Stored.Kind == ReadingKind.Correction ? "a correction" : null,
        reading.Stored.Event > Trial?.Closed?.Event ? "came after the close" : null,
    }.OfType<string>());
}
