using System.Net;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.RateLimiting;
using Twin.Web.Errors;
using Twin.Web.Settings;

namespace Twin.Web.Hosting;

/// <summary>Where the server listens, and how much it takes from whom.</summary>
internal static class KestrelSetup
{
    public static void AddKestrel(this WebApplicationBuilder builder, ServerSettings settings)
    {
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().UseUrls([.. settings.Urls]).ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = settings.Limits.BodyBytes;
            if (settings.Tls is { } tls)
            {
                kestrel.ConfigureHttpsDefaults(https =>
                {
                    https.ServerCertificate = settings.Load(tls);
                    https.ServerCertificateChain = Certificates.All(settings.Locate(tls.Certificate));
                });
            }
        });
        builder.Services.AddRouting().AddRateLimiter(limiter => LimitRates(limiter, settings.Limits));
        builder.Services.AddSingleton<IHostLifetime, NoSignalsLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(15));
    }

    public static void UseTrustedProxies(this WebApplication app, ServerSettings settings)
    {
        if (settings.TrustedProxies.Count == 0)
            return;
        var forwarding = new ForwardedHeadersOptions
        {
            ForwardedHeaders =
                ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
        };
        forwarding.KnownProxies.Clear();
        forwarding.KnownIPNetworks.Clear();
        foreach (var proxy in settings.TrustedProxies)
        {
            if (IPAddress.TryParse(proxy, out var address))
                forwarding.KnownProxies.Add(address);
            else
                forwarding.KnownIPNetworks.Add(System.Net.IPNetwork.Parse(proxy));
        }
        app.UseForwardedHeaders(forwarding);
    }

    private static void LimitRates(RateLimiterOptions limiter, LimitSettings limits)
    {
        limiter.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(context =>
        {
            var (key, rate) = context.User.Identity is { IsAuthenticated: true, Name: var name }
                ? ($"caller {name}", limits.RequestsPerSecond)
                : ($"address {context.Connection.RemoteIpAddress}", limits.AnonymousRequestsPerSecond);
            return RateLimitPartition.GetTokenBucketLimiter(key, _ => new TokenBucketRateLimiterOptions
            {
                TokenLimit = 2 * rate,
                TokensPerPeriod = rate,
                ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            });
        });
        limiter.OnRejected = (rejected, _) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = "1";
            return new ValueTask(Problems.WriteAsync(rejected.HttpContext, StatusCodes.Status429TooManyRequests,
                "That is more requests than this server takes from one caller, or it has too much long work in hand. "
                    + "Try again in a second."));
        };
    }

    /// <summary>Signals belong to whoever started the server, which stops it through its cancellation.</summary>
    private sealed class NoSignalsLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
