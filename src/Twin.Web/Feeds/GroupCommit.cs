using System.Diagnostics;
using MediatR;
using Twin.Application.Feeds;
using Twin.Application.Store;
using Twin.Web.Diagnostics;

namespace Twin.Web.Feeds;

/// <summary>
/// The one way from every feed into the store. While a campaign's commit is under way, its further messages gather for the next,
/// so a lone message waits for nothing and a flood makes few commits.
/// </summary>
internal sealed class GroupCommit(ISender sender, Telemetry telemetry, ILogger<GroupCommit> log)
{
    private const int MostMessages = 2000;
    private const int MostBytes = 4 << 20;
    private const long MostWaitingBytes = 512 << 20;

    private readonly Lock gate = new();
    private readonly Dictionary<string, Queue<Waiting>> queues = [];
    private long waitingBytes;

    /// <summary>Completes once the message's readings, or the message itself as unread, are committed.</summary>
    /// <exception cref="UnavailableException">Nothing is known to be stored, and the message must be given again.</exception>
    public Task<MessageOutcome> StoreAsync(string campaign, CountMessage message)
    {
        var waiting = new Waiting(
            message, new TaskCompletionSource<MessageOutcome>(TaskCreationOptions.RunContinuationsAsynchronously));
        lock (gate)
        {
            if (waitingBytes > MostWaitingBytes)
                return Task.FromException<MessageOutcome>(
                    new UnavailableException("Messages come faster than the database stores them."));
            waitingBytes += message.Body.Length;
            if (!queues.TryGetValue(campaign, out var queue))
            {
                queues[campaign] = queue = [];
                using (ExecutionContext.SuppressFlow())
                    _ = Task.Run(() => DrainAsync(campaign));
            }
            queue.Enqueue(waiting);
        }
        return waiting.Outcome.Task;
    }

    private async Task DrainAsync(string campaign)
    {
        while (TakeGroup(campaign) is [_, ..] group)
        {
            try
            {
                var began = Stopwatch.GetTimestamp();
                var outcomes = await sender.Send(new ReceiveMessages(campaign, group.ConvertAll(waiting => waiting.Message)));
                telemetry.Committed(group.Count, Stopwatch.GetElapsedTime(began));
                foreach (var (waiting, outcome) in group.Zip(outcomes))
                {
                    Note(campaign, waiting.Message.Origin, outcome);
                    waiting.Outcome.SetResult(outcome);
                }
            }
            catch (Exception failure)
            {
                var passing = failure is TwinException known ? new UnavailableException(known.Notices[0], failure) : failure;
                // Those behind would wait just as long, each group in its turn.
                if ((passing as UnavailableException)?.Code == CampaignLock.Busy)
                    group.AddRange(TakeGroup(campaign, all: true));
                telemetry.TurnedAway(campaign, group.Count, (passing as TwinException)?.Code ?? "internal");
                group.ForEach(waiting => waiting.Outcome.TrySetException(passing));
            }
        }
    }

    /// <param name="all">Takes every message that waits, and keeps the queue for those to come.</param>
    private List<Waiting> TakeGroup(string campaign, bool all = false)
    {
        lock (gate)
        {
            var queue = queues[campaign];
            var group = new List<Waiting>();
            var bytes = 0L;
            while (queue.TryPeek(out var next)
                && (all || group.Count == 0 || (group.Count < MostMessages && bytes + next.Message.Body.Length <= MostBytes)))
            {
                group.Add(queue.Dequeue());
                bytes += next.Message.Body.Length;
            }
            waitingBytes -= bytes;
            if (group.Count == 0 && !all)
                queues.Remove(campaign);
            return group;
        }
    }

    private void Note(string campaign, MessageOrigin origin, MessageOutcome outcome)
    {
        telemetry.Received(campaign, origin, outcome);
        if (outcome.Unread is { } id)
            log.MessageKept(origin.Feed, id);
        if (outcome is { Unread: not null, Fault: { } bug and not TwinException })
            log.Bug(bug);
        if (outcome.Receipt is { Tally.New: > 0, Warnings: [var doubt, ..] } && origin.IsFeed)
            log.FeedDoubt(origin.Feed, doubt.ToString());
    }

    private sealed record Waiting(CountMessage Message, TaskCompletionSource<MessageOutcome> Outcome);
}
