namespace Twin.Pricing.Events;

/// <summary>
/// Something that happened in a campaign. What Twin decides is stored as codes and figures, never as sentences, because a
/// replay compares every stored field and wording must stay free to improve.
/// </summary>
public abstract record CampaignEvent
{
    /// <summary>One line for people. It is not stored.</summary>
    public abstract string Describe();
}

/// <summary>An event that Twin is told of and does not decide, so a replay takes it as given.</summary>
public abstract record Fact : CampaignEvent;

/// <summary>The name under which an event is stored, for ever.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class StoredAsAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}
