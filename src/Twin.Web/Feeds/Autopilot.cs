using MediatR;
using NodaTime;
using Twin.Application.Autopilot;
using Twin.Web.Diagnostics;
using Twin.Web.Settings;

namespace Twin.Web.Feeds;

internal sealed class Autopilot(string campaign, ServerSettings settings, ISender sender, ILogger<Autopilot> log)
    : RetryingService($"The autopilot of {campaign}", TimeSpan.FromSeconds(settings.Autopilot.EverySeconds), log)
{
    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        if (await sender.Send(new CloseWhenReady(campaign, Duration.FromMinutes(settings.Autopilot.GraceMinutes)),
            stopping) is { Campaign: var view })
            Log.TrialClosed(view.Campaign.LastClosed!.Number, campaign, view.State);
    }
}
