using System.Data.Common;
using MediatR;
using Twin.Application.Importing;
using Twin.Application.Store;
using Twin.Counts.Sources;
using Twin.Database;
using Twin.Files;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Application.Feeds;

/// <summary>
/// Stores the new readings of many messages in one commit, and answers for each in order. A message with a fault fails alone.
/// If the request itself fails, the database was not reached, and every message should be given again.
/// </summary>
public sealed record ReceiveMessages(string Campaign, IReadOnlyList<CountMessage> Messages)
    : IRequest<IReadOnlyList<MessageOutcome>>
{
    /// <summary>Say what would be stored, and store nothing.</summary>
    public bool DryRun { get; init; }
}

internal sealed class ReceiveMessagesHandler(CampaignWriter writer, TwinStore store)
    : IRequestHandler<ReceiveMessages, IReadOnlyList<MessageOutcome>>
{
    /// <summary>A message with more readings is stored as a file is, in bounded memory.</summary>
    private const int MostInSmallMessage = 50_000;

    private const int MostBytesOfLightMessage = 1 << 20;

    public async Task<IReadOnlyList<MessageOutcome>> Handle(ReceiveMessages request, CancellationToken cancellationToken)
    {
        var outcomes = await StoreOrSplitAsync(request, cancellationToken);
        var unread = request.Messages.Index()
            .Where(sent => sent.Item.Origin.IsFeed && outcomes[sent.Index].Fault is not null).ToList();
        if (request.DryRun || unread.Count == 0)
            return outcomes;

        // In one commit, so that a flood of them holds up the feed no longer than good ones would.
        await using var connection = await store.OpenAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);

        // Two servers that keep the same messages in different orders would deadlock.
        await connection.Sql("select pg_advisory_xact_lock(hashtextextended($1, 0))", "unread messages")
            .RunAsync(cancellationToken);
        foreach (var (at, message) in unread)
        {
            var id = await connection.KeepUnreadAsync(request.Campaign, message, outcomes[at].Fault!, cancellationToken);
            outcomes[at] = outcomes[at] with { Unread = id };
        }
        await transaction.CommitAsync(cancellationToken);
        return outcomes;
    }

    private async Task<MessageOutcome[]> StoreOrSplitAsync(ReceiveMessages request, CancellationToken cancellation)
    {
        try
        {
            var terms = new WriteTerms(request.Campaign, request.Messages[0].Origin.Actor, Exclusive: true)
            {
                DryRun = request.DryRun,
                IsHeavy = request.Messages.Any(
                    message => message.Body.Length > MostBytesOfLightMessage || Gzip.IsPacked(message.Body.Span)),
            };
            return await writer.WriteAsync(terms, transaction => StoreAsync(transaction, request, cancellation), cancellation);
        }
        catch (Exception fault) when (!IsPassing(fault))
        {
            if (request.Messages.Count == 1 || fault is NotFoundException or RefusalException)
                return [.. request.Messages.Select(_ => new MessageOutcome(null, fault))];

            // Some message cannot be stored although it could be read, and halving finds it.
            var half = request.Messages.Count / 2;
            return
            [
                .. await StoreOrSplitAsync(request with { Messages = [.. request.Messages.Take(half)] }, cancellation),
                .. await StoreOrSplitAsync(request with { Messages = [.. request.Messages.Skip(half)] }, cancellation),
            ];
        }
    }

    private static async Task<MessageOutcome[]> StoreAsync(
        CampaignTransaction transaction, ReceiveMessages request, CancellationToken cancellation)
    {
        var (messages, scheme) = (request.Messages, transaction.Campaign.Scheme);
        var (outcomes, reports) = (new MessageOutcome[messages.Count], new CountReport[messages.Count]);
        var group = new GroupIntake(transaction, request.DryRun);
        var waiting = new List<int>();
        foreach (var (at, message) in messages.Index())
        {
            using var offer = new CountOffer(new CountSource(message.Origin.Kind, message.Origin.Feed), scheme);
            try
            {
                RequireNames(message.Origin);
                reports[at] = message.ReadInto(offer, transaction.Campaign);
            }
            catch (Exception fault) when (!IsPassing(fault))
            {
                outcomes[at] = new MessageOutcome(null, fault);
                continue;
            }

            var isLarge = offer.Offered - offer.Foreign > MostInSmallMessage;
            if (isLarge && messages.Count > 1)
                throw new InputException("A large message is stored in a commit of its own.");
            if (isLarge)
            {
                var stored = await new ReadingIntake(transaction, offer, progress: null).StoreAsync(cancellation);
                outcomes[at] = new MessageOutcome(stored.With(reports[at]));
                continue;
            }
            group.Add(message.Origin.Actor, offer);
            waiting.Add(at);
        }
        foreach (var (at, receipt) in waiting.Zip(await group.StoreAsync(cancellation)))
            outcomes[at] = new MessageOutcome(receipt.With(reports[at]));

        var heard = messages.Where((message, at) => message.Origin.IsFeed && outcomes[at].Receipt?.Tally.New > 0)
            .Select(message => message.Origin);
        await transaction.Connection.NoteHeardAsync(
            request.Campaign, [.. heard.DistinctBy(origin => origin.Feed)], transaction.Metadata.At, cancellation);
        return outcomes;
    }

    private static void RequireNames(MessageOrigin origin)
    {
        if (!StorableText.IsLabel(origin.Feed) || InputChecks.Actor(origin.Actor) is not null)
            throw new InputException("The sender's name must be short and on one line.");
    }

    /// <summary>Says nothing about the messages. Only the classes of bad data and exceeded limits can be their fault.</summary>
    private static bool IsPassing(Exception fault) =>
        fault is UnavailableException or StaleCampaignException or OperationCanceledException
        || DatabaseErrors.Translate(fault) is not null
        || (fault is not TwinException
            && fault.GetBaseException() is DbException { SqlState: not (['2', '2', ..] or ['5', '4', ..]) });
}
