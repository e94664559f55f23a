using System.Net;
using System.Net.Http.Headers;
using System.Text;
using MediatR;
using Twin.Application.Feeds;
using Twin.Web.Diagnostics;
using Twin.Web.Settings;

namespace Twin.Web.Feeds;

/// <summary>
/// Fetches a document at intervals, unless it is unchanged. The servers take turns, so the source is asked once each time.
/// </summary>
internal sealed class PollFeed(
    FeedSettings feed, ServerSettings server, GroupCommit commits, ISender sender, ILogger<PollFeed> log)
    : RetryingService($"The feed {feed.Name}", TimeSpan.FromSeconds(Math.Min(feed.Poll!.EverySeconds / 4, 2)), log)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan LongestBackOff = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan LongestRetryAfter = TimeSpan.FromHours(6);

    private readonly PollSettings poll = feed.Poll!;
    private readonly HttpClient client = Connect(feed.Poll!, server);

    public override void Dispose()
    {
        client.Dispose();
        base.Dispose();
    }

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        if (await sender.Send(new TakePollTurn(feed.Name, $"{feed.Campaign} {poll.Url}", 2 * Patience), stopping) is not { } turn)
            return;

        // Unless the poll gets through, the turn is handed back at once.
        var end = new EndPollTurn(feed.Name, turn, TimeSpan.Zero);
        try
        {
            end = await PollAsync(turn, stopping);
        }
        finally
        {
            await sender.Send(end, CancellationToken.None);
        }
    }

    private async Task<EndPollTurn> PollAsync(PollTurn turn, CancellationToken stopping)
    {
        using var request = Request(turn);
        HttpResponseMessage? response = null;
        try
        {
            response = await client.SendAsync(request, stopping);
            if (response.StatusCode is not (HttpStatusCode.OK or HttpStatusCode.NoContent or HttpStatusCode.NotModified))
                return await FailAsync(turn, Refusal(response), response.Headers.RetryAfter, stopping);

            await sender.Send(new NoteFeedFault(feed.Name, null), stopping);
            if (response.StatusCode != HttpStatusCode.OK)
                return new EndPollTurn(feed.Name, turn with { Failures = 0 }, Pause(0));
            var body = await response.Content.ReadAsByteArrayAsync(stopping);
            var type = response.Content.Headers.ContentType?.ToString();
            var outcome = await commits.StoreAsync(feed.Campaign!, new CountMessage(feed.Origin(server), body, type));

            // A source that serves an error page as a success should not fill the store with them.
            var failures = outcome.Fault is null ? 0 : turn.Failures + 1;
            return new EndPollTurn(
                feed.Name, new PollTurn(response.Headers.ETag?.ToString(), LastModified(response), failures), Pause(failures));
        }
        catch (Exception failure) when (failure is HttpRequestException or TaskCanceledException
            && !stopping.IsCancellationRequested)
        {
            var cause = failure is HttpRequestException
                ? failure.GetBaseException().Message.TrimEnd('.')
                : "no whole answer came within a minute";
            return await FailAsync(turn, $"The request failed: {cause}.", null, stopping);
        }
        finally
        {
            response?.Dispose();
        }
    }

    private async Task<EndPollTurn> FailAsync(
        PollTurn turn, string cause, RetryConditionHeaderValue? retryAfter, CancellationToken stopping)
    {
        Log.HeldUp($"The feed {feed.Name}", cause);
        await sender.Send(new NoteFeedFault(feed.Name, cause), stopping);
        var asked = retryAfter?.Delta ?? retryAfter?.Date - DateTimeOffset.UtcNow ?? TimeSpan.Zero;
        var pause = Math.Max(Pause(turn.Failures + 1).Ticks, Math.Min(asked.Ticks, LongestRetryAfter.Ticks));
        return new EndPollTurn(feed.Name, turn with { Failures = turn.Failures + 1 }, TimeSpan.FromTicks(pause));
    }

    private TimeSpan Pause(int failures)
    {
        var every = TimeSpan.FromSeconds(poll.EverySeconds);
        return failures == 0 || every > LongestBackOff ? every : BackOff(every, failures, LongestBackOff);
    }

    private HttpRequestMessage Request(PollTurn turn)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, poll.Url) { Headers = { IfModifiedSince = turn.LastModified } };
        request.Headers.AcceptEncoding.ParseAdd("gzip");
        request.Headers.UserAgent.ParseAdd("Twin");
        if (turn.EntityTag is { } tag)
            request.Headers.TryAddWithoutValidation("If-None-Match", tag);
        if (poll.Username is { } user)
            request.Headers.Authorization = new(
                "Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{server.Reveal(poll.Password)}")));
        foreach (var (name, secret) in poll.Headers)
            request.Headers.TryAddWithoutValidation(name, server.Reveal(secret));
        return request;
    }

    /// <summary>The header has whole seconds, so a document from this very second could change again unseen.</summary>
    private static DateTimeOffset? LastModified(HttpResponseMessage response) =>
        response.Content.Headers.LastModified is { } modified && !(modified >= response.Headers.Date) ? modified : null;

    private static string Refusal(HttpResponseMessage response) =>
        $"The source answered {(int)response.StatusCode}. " + (int)response.StatusCode switch
        {
            401 or 403 => "Check the feed's credentials.",
            >= 300 and < 400 => "A feed follows no redirection, which could lead anywhere. Set its url to the final address.",
            429 or >= 500 => "It will be asked less often until it recovers.",
            _ => "Check the feed's url.",
        };

    private static HttpClient Connect(PollSettings poll, ServerSettings server)
    {
        var handler = new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(10) };
        if (poll.CaCertificate is { } authorities)
            handler.SslOptions.CertificateChainPolicy = Certificates.Trusting(server.Locate(authorities));
        if (poll.ClientCertificate is { } pair)
            handler.SslOptions.ClientCertificates = [server.Load(pair)];
        return new HttpClient(handler) { Timeout = Patience, MaxResponseContentBufferSize = server.Limits.BodyBytes };
    }
}
