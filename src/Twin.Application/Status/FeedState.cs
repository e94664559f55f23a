using NodaTime;
using Twin.Pricing.Events;

namespace Twin.Application.Status;

/// <summary>How one feed of one campaign is doing.</summary>
/// <param name="Campaign">Null for a feed that takes any campaign's counts and has brought none yet.</param>
/// <param name="Since">When a server first knew of it.</param>
/// <param name="LastHeard">When it last brought a new reading. A source that only repeats itself is as silent as a dead
/// one.</param>
/// <param name="Fault">Why the server cannot reach its broker or address now, or cannot store its readings.</param>
/// <param name="Unread">Its messages that are kept because they could not be read.</param>
public sealed record FeedState(
    string? Campaign, string Name, SourceKind Kind, Instant Since, Instant? LastHeard, bool Silent, string? Fault, long Unread)
{
    /// <summary>Another writer has held its campaign for so long that its messages are turned away.</summary>
    public bool Stalled { get; init; }

    public IEnumerable<Notice> Warnings()
    {
        if (Silent)
        {
            yield return new Notice("feed_silent", $"The feed {Name} is silent: it has brought no new reading since "
                + $"{(LastHeard is null ? "it was set up at " : "")}{LastHeard ?? Since:uuuu-MM-dd HH:mm} UTC.");
        }
        if (Stalled)
            yield return new Notice("feed_stalled", $"The readings of the feed {Name} cannot be stored just now. {Fault}");
        else if (Fault is not null)
            yield return new Notice("feed_unreachable", $"The feed {Name} cannot be reached. {Fault}");
        if (Unread > 0)
        {
            yield return new Notice(
                "feed_unread", $"The feed {Name} sent {Figures.Count(Unread, "message")} that could not be read.",
                Remedy.Do("To see them", Operation.ListUnread, null, Campaign is null ? [] : [Parameter.Campaign.Is(Campaign)]));
        }
    }
}
