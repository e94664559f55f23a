using System.Diagnostics;
using Twin.Pricing.Errors;
using Twin.Web.Hosting;

namespace Twin.Web.Playing;

internal static class Persistence
{
    /// <summary>Tries until it succeeds, fails for a reason that waiting cannot cure, or patience runs out.</summary>
    public static async Task<T> PersistAsync<T>(this PlaySettings settings, Func<Task<T>> attempt, CancellationToken cancellation)
    {
        var began = Stopwatch.GetTimestamp();
        for (var failures = 0; ; failures++)
        {
            try
            {
                return await attempt();
            }
            catch (UnavailableException fault) when (Stopwatch.GetElapsedTime(began) < settings.Patience)
            {
                if (failures == 0)
                    settings.Say($"{fault.Message} Trying again for up to {settings.Patience.TotalSeconds:0} seconds.");
                await Task.Delay(
                    Routine.BackOff(TimeSpan.FromMilliseconds(200), failures, TimeSpan.FromSeconds(2)), cancellation);
            }
        }
    }
}
