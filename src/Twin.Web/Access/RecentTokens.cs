using System.Collections.Concurrent;
using System.Diagnostics;
using MediatR;
using Twin.Application.Tokens;

namespace Twin.Web.Access;

/// <summary>Spares a busy feed one query for each message, at the price of a revocation taking a fifth of a second.</summary>
internal sealed class RecentTokens(ISender sender)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMilliseconds(200);

    private readonly ConcurrentDictionary<string, Lookups> lookups = new();

    /// <summary>Asks again at half of an answer's life, so that a stream of requests never has to stop and wait.</summary>
    public Task<Token?> FindAsync(string secret, CancellationToken cancellation)
    {
        if (!lookups.TryGetValue(secret, out var known) || known.Latest.Age > Lifetime / 2)
        {
            var lookup = new Lookup(Stopwatch.GetTimestamp(), sender.Send(new FindToken(secret), CancellationToken.None));
            lookups[secret] = known = new Lookups(lookup, known?.Latest);
            _ = ForgetAsync(secret, known);
        }
        var isEarlierGood = !known.Latest.Result.IsCompleted && known.Earlier?.Age < Lifetime;
        return (isEarlierGood ? known.Earlier! : known.Latest).Result.WaitAsync(cancellation);
    }

    public void Clear() => lookups.Clear();

    private async Task ForgetAsync(string secret, Lookups known)
    {
        await Task.Delay(Lifetime);
        lookups.TryRemove(KeyValuePair.Create(secret, known));
    }

    private sealed record Lookups(Lookup Latest, Lookup? Earlier);

    private sealed record Lookup(long Began, Task<Token?> Result)
    {
        public TimeSpan Age => Stopwatch.GetElapsedTime(Began);
    }
}
