using System.Text.Json;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Pricing.Decisions;

/// <summary>What a command bears on, which tells a what-if how to follow it.</summary>
public enum CommandScope
{
    /// <summary>It may lead to a proposal or an ending, so a what-if decides it again.</summary>
    Search,

    /// <summary>It signs off or alters a proposal. A what-if meets the result when the trial is levied.</summary>
    Proposal,

    /// <summary>It settles what the open trial charges, and when. A what-if takes the real trial for its own.</summary>
    Levy,

    /// <summary>It holds whatever the counts say, so a what-if takes its first event as it is.</summary>
    Decree,

    /// <summary>
    /// It changes only what <see cref="Campaign.WithCountsOf"/> carries over, or nothing that a decision reads.
    /// </summary>
    Counts,
}

/// <summary>
/// A request to change a campaign, with its checks and its decision. Each is also an <see cref="IRecordedAs{T}"/>.
/// </summary>
public abstract record CampaignCommand
{
    public abstract CommandScope Scope { get; }

    /// <summary>Whether it may be given to a campaign that does not exist yet.</summary>
    internal virtual bool MayOpen => false;

    /// <summary>As stored with its events, such as <c>close_trial</c>.</summary>
    public string CommandName() => JsonNamingPolicy.SnakeCaseLower.ConvertName(GetType().Name);

    /// <summary>What is wrong with it, whatever the campaign's state.</summary>
    public IEnumerable<Notice> Faults() => Check().OfType<Notice>().Distinct();

    /// <summary>Emits its events, or none if it was already carried out, or throws a <see cref="TwinException"/>.</summary>
    internal abstract void Decide(Decision decision);

    /// <returns>For each check its fault, or null if it passes.</returns>
    private protected abstract IEnumerable<Notice?> Check();
}

/// <summary>A command's first event holds all that it said, so that a replay can give it again.</summary>
internal interface IRecordedAs<in TEvent> where TEvent : CampaignEvent
{
    /// <returns>Null if this event, though of that type, begins no command.</returns>
    static abstract CampaignCommand? FromEvent(TEvent first);
}
