using System.Data.Common;
using Twin.Web.Diagnostics;

namespace Twin.Web.Feeds;

/// <summary>A background task that no failure ends: it says what is wrong once, and tries again less and less often.</summary>
public abstract class RetryingService(string name, TimeSpan pause, ILogger log) : BackgroundService
{
    private static readonly TimeSpan LongestBackOff = TimeSpan.FromSeconds(15);

    private int failures;
    private string? lastCause;

    protected ILogger Log => log;

    /// <summary>
    /// Doubles with each failure, less up to a quarter, so that servers which failed together do not return together.
    /// </summary>
    public static TimeSpan BackOff(TimeSpan first, int failures, TimeSpan longest) => TimeSpan.FromSeconds(
        Math.Min(first.TotalSeconds * Math.Pow(2, failures), longest.TotalSeconds) * (1 - Random.Shared.NextDouble() / 4));

    protected abstract Task RunOnceAsync(CancellationToken stopping);

    /// <summary>For a round that lasts: its next failure is a new one.</summary>
    protected void Recovered() => (failures, lastCause) = (0, null);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            var wait = pause;
            try
            {
                await RunOnceAsync(stoppingToken);
                Recovered();
            }
            catch (Exception failure)
            {
                if (!stoppingToken.IsCancellationRequested && failure.Message != lastCause)
                    Report(failure);
                lastCause = failure.Message;
                wait = BackOff(TimeSpan.FromMilliseconds(250), failures++, LongestBackOff);
            }
            await Task.Delay(wait, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void Report(Exception failure)
    {
        if (failure is TwinException || failure.GetBaseException() is DbException { IsTransient: true })
            log.HeldUp(name, failure.Message);
        else
            log.Bug(failure);
    }
}
