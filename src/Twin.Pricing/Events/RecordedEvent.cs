using NodaTime;

namespace Twin.Pricing.Events;

/// <summary>How far an actor's name can be trusted.</summary>
public enum ActorKind
{
    /// <summary>A name given on the command line, which nobody checked.</summary>
    Stated,

    /// <summary>The holder of a token, or a caller vouched for by an identity provider.</summary>
    Authenticated,

    /// <summary>A part of Twin acting by itself, such as a feed or the autopilot.</summary>
    Service,

    /// <summary>A role played in a simulated campaign.</summary>
    Simulated,
}

public sealed record Actor(string Name, ActorKind Kind)
{
    public bool IsNamed(string name) => Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
}

/// <summary>Who gave a command, when, and to which version of Twin.</summary>
/// <param name="At">In whole microseconds, which is all that PostgreSQL keeps.</param>
public sealed record EventMetadata(Actor Actor, Instant At, string Software);

/// <summary>The command behind an event.</summary>
/// <param name="FirstIndex">The index of its first event, which all its events share.</param>
public sealed record Cause(string Name, long FirstIndex);

/// <summary>An event in its place in a campaign.</summary>
/// <param name="Index">From zero, without gaps.</param>
public sealed record RecordedEvent(long Index, CampaignEvent Data, EventMetadata Metadata, Cause Command);
