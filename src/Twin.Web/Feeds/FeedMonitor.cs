using MediatR;
using Twin.Application.Feeds;
using Twin.Application.Status;
using Twin.Web.Diagnostics;

namespace Twin.Web.Feeds;

/// <summary>Keeps the feeds' gauges current, and logs a feed that goes silent or is stalled.</summary>
internal sealed class FeedMonitor(ISender sender, Telemetry telemetry, ILogger<FeedMonitor> log)
    : RetryingService("The watch on the feeds", TimeSpan.FromSeconds(2), log)
{
    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        var feeds = await sender.Send(new ListFeeds(), stopping);
        foreach (var (name, campaign) in Silent(feeds).Except(Silent(telemetry.Feeds)))
            Log.FeedSilent(name, campaign ?? "any campaign");
        foreach (var campaign in Stalled(feeds).Except(Stalled(telemetry.Feeds)))
            Log.CampaignHeld(campaign);
        telemetry.Feeds = feeds;
    }

    private static IEnumerable<string> Stalled(IReadOnlyList<FeedState> feeds) =>
        feeds.Where(feed => feed.Stalled).Select(feed => feed.Campaign!);

    private static IEnumerable<(string, string?)> Silent(IReadOnlyList<FeedState> feeds) =>
        feeds.Where(feed => feed.Silent).Select(feed => (feed.Name, feed.Campaign));
}
