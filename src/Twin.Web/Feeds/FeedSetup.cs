using Twin.Web.Settings;

namespace Twin.Web.Feeds;

internal static class FeedSetup
{
    public static void AddFeeds(this IServiceCollection services, ServerSettings settings)
    {
        services.AddSingleton<GroupCommit>().AddHostedService<FeedMonitor>();
        if (settings.OtlpEndpoint is not null)
            services.AddHostedService<GaugeRefresh>();
        foreach (var feed in settings.Feeds)
        {
            if (feed.Mqtt is not null)
                services.AddService<MqttFeed>(feed);
            if (feed.Poll is not null)
                services.AddService<PollFeed>(feed);
        }
        foreach (var campaign in settings.Autopilot.Campaigns.Distinct())
            services.AddService<Autopilot>(campaign);
    }

    private static void AddService<T>(this IServiceCollection services, object subject)
        where T : IHostedService =>
        services.AddSingleton<IHostedService>(provider => ActivatorUtilities.CreateInstance<T>(provider, subject));
}
