using Twin.Web.Diagnostics;

namespace Twin.Web.Feeds;

/// <summary>A collector is sent the gauges unasked, so nothing else would bring them up to date.</summary>
internal sealed class GaugeRefresh(CampaignGauges gauges, ILogger<GaugeRefresh> log)
    : RetryingService("The campaigns' gauges", TimeSpan.FromSeconds(30), log)
{
    protected override Task RunOnceAsync(CancellationToken stopping) => gauges.RefreshAsync(stopping);
}
