using System.Diagnostics;
using JasperFx;
using NodaTime;
using Npgsql;
using Twin.Pricing.Events;

namespace Twin.Application.Store;

/// <summary>The campaign has changed since the caller looked at it. Nothing was stored.</summary>
public sealed class StaleCampaignException(string name)
    : TwinException([new Notice(
        "stale",
        $"{name} was changed by someone else meanwhile. Look at it again, and repeat the command if it still applies.")]);

/// <param name="ExpectedEvents">Refuse unless the campaign has exactly this many events.</param>
/// <param name="MayOpen">The campaign need not exist yet.</param>
/// <param name="Exclusive">Take the campaign's lock at once, for work that is too long to risk doing twice.</param>
internal sealed record WriteTerms(string Campaign, Actor Actor, long? ExpectedEvents = null, bool MayOpen = false,
    bool Exclusive = false)
{
    /// <summary>Do all the work, and roll it back.</summary>
    public bool DryRun { get; init; }

    /// <summary>The work reads a network or a large message between two statements, and so may stand idle for longer.</summary>
    public bool IsHeavy { get; init; }
}

/// <summary>Runs a command's work in one transaction. The loser of a race runs again on the winner's state.</summary>
internal sealed class CampaignWriter(TwinStore store, LedgerWriter ledger, TwinOptions options)
{
    private const int Attempts = 4;
    private const int HeavyFactor = 10;

    /// <summary>How long one attempt waits for the lock before it looks at who holds it.</summary>
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(10);

    /// <param name="work">It may run more than once, and only its last run is committed.</param>
    /// <exception cref="UnavailableException">Another writer held the campaign for longer than the options allow.</exception>
    public async Task<T> WriteAsync<T>(WriteTerms terms, Func<CampaignTransaction, Task<T>> work, CancellationToken cancellation)
    {
        var started = Stopwatch.GetTimestamp();
        for (var races = 0; ; terms = terms with { Exclusive = true })
        {
            try
            {
                // A second attempt takes the lock, so that a busy feed cannot starve a slower command.
                return await AttemptAsync(terms, work, cancellation);
            }
            catch (Exception fault) when (IsLostRace(fault))
            {
                if (++races == Attempts)
                    throw new StaleCampaignException(terms.Campaign);
            }
            catch (Exception fault) when (
                fault.GetBaseException() is PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable })
            {
                await using (var connection = await store.OpenAsync(cancellation))
                    await connection.EndStalledHolderAsync(terms.Campaign, options.IdleLimit, cancellation);
                if (Stopwatch.GetElapsedTime(started) >= options.LockWait)
                {
                    throw new UnavailableException(new Notice(CampaignLock.Busy,
                        $"Another writer, such as a long import, holds {terms.Campaign}, so nothing was stored. Try again "
                            + "shortly."), fault);
                }
            }
        }
    }

    private async Task<T> AttemptAsync<T>(WriteTerms terms, Func<CampaignTransaction, Task<T>> work,
        CancellationToken cancellation)
    {
        await using var connection = await store.OpenAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        var idle = options.IdleLimit * (terms.IsHeavy ? HeavyFactor : 1);
        await connection.LimitAsync(options.LockWait < Turn ? options.LockWait : Turn, idle, cancellation);
        if (terms.Exclusive)
            await connection.LockCampaignAsync(terms.Campaign, cancellation);
        var campaign = terms.MayOpen
            ? await connection.FindCampaignAsync(terms.Campaign, cancellation)
            : await connection.CampaignAsync(terms.Campaign, cancellation);
        if (terms.ExpectedEvents is { } expected && expected != (campaign?.Events ?? 0))
            throw new StaleCampaignException(terms.Campaign);

        // Time never runs backwards in a campaign, whatever the clocks of its writers say.
        var ticks = Instant.Max(options.Clock.GetCurrentInstant(), campaign?.UpdatedAt ?? Instant.MinValue).ToUnixTimeTicks();
        var metadata = new EventMetadata(
            terms.Actor with { Name = terms.Actor.Name.Trim() }, Instant.FromUnixTimeTicks(ticks - ticks % 10), options.Software);
        var result = await work(new CampaignTransaction(terms.Campaign, campaign, metadata, transaction, store, ledger));

        // A commit that is cancelled on its way may have happened, and the caller would be told that it had not.
        cancellation.ThrowIfCancellationRequested();
        if (!terms.DryRun)
            await transaction.CommitAsync(CancellationToken.None);
        return result;
    }

    private static bool IsLostRace(Exception? fault) => fault is not null
        && (fault is ConcurrencyException or Marten.Exceptions.ExistingStreamIdCollisionException
            or PostgresException { SqlState: PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.DeadlockDetected }
            || IsLostRace(fault.InnerException));
}
