using System.Net.Http.Headers;
using System.Security.Authentication;
using System.Text.Json;
using Twin.Web.Settings;

namespace Twin.Cli.FeedClient;

/// <summary>One campaign on a server. Every request that it makes is safe to make again, and is, until it gets through.</summary>
internal sealed class ServerClient(FeedClientSettings settings) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        ConnectTimeout = TimeSpan.FromSeconds(10),
        SslOptions = { CertificateChainPolicy = settings.CaCertificate is { } path ? Certificates.Trusting(path) : null },
    });

    private long repeats;

    public long Repeats => repeats;

    public async Task<T> GetAsync<T>(string path, CancellationToken cancellation) =>
        Parse<T>(await GetBytesAsync(path, cancellation));

    public Task<byte[]> GetBytesAsync(string path, CancellationToken cancellation) =>
        AskAsync(path, null, settings.Token, cancellation);

    /// <param name="token">Null for the client's own.</param>
    public async Task<T> PostAsync<T>(string path, byte[] json, CancellationToken cancellation, string? token = null) =>
        Parse<T>(await AskAsync(path, json, token ?? settings.Token, cancellation));

    public void Dispose() => http.Dispose();

    private Task<byte[]> AskAsync(string path, byte[]? json, string? token, CancellationToken cancellation)
    {
        var attempts = 0;
        return settings.RetryAsync(async () =>
        {
            if (attempts++ == 1 && path == "/counts")
                Interlocked.Increment(ref repeats);
            var url = $"{settings.Server.TrimEnd('/')}/api/v1/campaigns/{Uri.EscapeDataString(settings.Campaign)}{path}";
            using var request = new HttpRequestMessage(json is null ? HttpMethod.Get : HttpMethod.Post, url)
            {
                Headers = { Authorization = new AuthenticationHeaderValue("Bearer", token) },
                Content = json is null ? null : new ByteArrayContent(json)
                {
                    Headers = { ContentType = new("application/json") },
                },
            };
            try
            {
                using var response = await http.SendAsync(request, cancellation);
                var body = await response.Content.ReadAsByteArrayAsync(cancellation);
                if (response.Headers.RetryAfter?.Delta is { } asked)
                    await Task.Delay(asked < settings.Patience ? asked : settings.Patience, cancellation);
                return response.IsSuccessStatusCode ? body : throw Failure((int)response.StatusCode, body);
            }
            catch (Exception fault) when (fault is HttpRequestException or TaskCanceledException
                && !cancellation.IsCancellationRequested)
            {
                var cause =
                    $"The server at {settings.Server} cannot be reached: {fault.GetBaseException().Message.TrimEnd('.')}.";
                if (fault.InnerException is AuthenticationException)
                    throw new InputException($"{cause} See --ca-certificate.");
                throw new UnavailableException(cause);
            }
        }, cancellation);
    }

    private TwinException Failure(int status, byte[] body)
    {
        var problem = body is [(byte)'{', ..] ? Parse<ProblemReply>(body) : null;
        var detail = $"The server answered {status}{(problem?.Detail is { } given ? $": {given}" : ".")}";
        if (status is 429 or 502 or 503 or 504)
            return new UnavailableException(detail);
        return new ServerRefusal(status, problem?.Rule, new Notice(problem?.Code ?? "server_refused", detail));
    }

    private T Parse<T>(byte[] body)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(body, TwinJson.Options) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InputException($"What answers at {settings.Server} is no Twin server of this version. Check --server.");
        }
    }

    private sealed record ProblemReply(string? Detail, string? Code, string? Rule);
}

internal sealed class ServerRefusal(int status, string? rule, Notice refusal) : TwinException([refusal])
{
    public int Status => status;

    public string? Rule => rule;
}
