using Twin.Web.Settings;

namespace Twin.Web.Feeds;

internal static class FeedSetup
{
    public static void AddFeeds(this IServiceCollection services, ServerSettings settings)
    {
        services.AddSingleton<GroupCommit>().AddHostedService<FeedWatch>();
        foreach (var feed in settings.Feeds)
        {
            if (feed.Mqtt is not null)
                services.AddRoutine<MqttFeed>(feed);
            if (feed.Poll is not null)
                services.AddRoutine<PollFeed>(feed);
        }
        foreach (var campaign in settings.Autopilot.Campaigns.Distinct())
            services.AddRoutine<Autopilot>(campaign);
    }

    private static void AddRoutine<T>(this IServiceCollection services, object subject)
        where T : IHostedService =>
        services.AddSingleton<IHostedService>(provider => ActivatorUtilities.CreateInstance<T>(provider, subject));
}
