using System.Diagnostics;
using Twin.Cli.Output;
using Twin.Web.Feeds;

namespace Twin.Cli.FeedClient;

internal static class Retry
{
    /// <summary>Tries until it succeeds, fails for a reason that waiting cannot cure, or patience runs out.</summary>
    public static async Task<T> RetryAsync<T>(
        this FeedClientSettings settings, Func<Task<T>> attempt, CancellationToken cancellation)
    {
        var began = Stopwatch.GetTimestamp();
        var seconds = settings.Patience.TotalSeconds;
        for (var failures = 0; ; failures++)
        {
            try
            {
                return await attempt();
            }
            catch (UnavailableException fault) when (Stopwatch.GetElapsedTime(began) < settings.Patience)
            {
                if (failures == 0)
                    Terminal.Note($"{fault.Describe(Terminal.Wording)} Trying again for up to {seconds:0} seconds.");
                await Task.Delay(
                    RetryingService.BackOff(TimeSpan.FromMilliseconds(200), failures, TimeSpan.FromSeconds(2)), cancellation);
            }
        }
    }
}
