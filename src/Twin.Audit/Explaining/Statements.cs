using Twin.Pricing.Events;

namespace Twin.Audit.Explaining;

/// <summary>An event in its own words. Explanations and reports add to these, and never word the event again.</summary>
public static class Statements
{
    public static string Statement(this CampaignEvent data) => Prose.Sentence(data.Describe());

    /// <summary>With who recorded it and when, and how far the name can be trusted.</summary>
    public static string AttributedStatement(this FoldedEvent folded)
    {
        var (actor, at, _) = folded.Recorded.Metadata;
        var trust = actor.Kind switch
        {
            ActorKind.Stated => "name not checked",
            ActorKind.Authenticated => "signed in",
            ActorKind.Service => "a part of Twin",
            _ => "a simulated role",
        };
        return $"{folded.Recorded.Data.Statement()} Recorded by {actor.Name} ({trust}) "
            + $"on {at.InZone(folded.After.Zone).ToTheMinute()}.";
    }
}
