using MediatR;
using Twin.Application.Tokens;

namespace Twin.Web.Hosting;

internal sealed record HealthReply(string Status);

internal static class Health
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    public static void MapHealth(this WebApplication app)
    {
        app.MapGet("/healthz", () => new HealthReply("ok")).AllowAnonymous().DisableRateLimiting()
            .WithName("health").WithTags("Server").WithSummary("Whether the process answers.");
        app.MapGet("/healthz/ready", ReadyAsync).AllowAnonymous()
            .WithName("readiness").WithTags("Server").WithSummary("Whether the database answers too.");
    }

    private static async Task<HealthReply> ReadyAsync(ISender sender, CancellationToken cancellation)
    {
        try
        {
            await sender.Send(new ConfirmToken(""), cancellation).WaitAsync(Patience, cancellation);
            return new HealthReply("ready");
        }
        catch (TimeoutException)
        {
            throw new UnavailableException($"The database did not answer within {Patience.TotalSeconds} seconds.");
        }
    }
}
