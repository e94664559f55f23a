namespace Twin.Pricing.Events;

/// <summary>An approver says no to these tolls. It takes back their approval, and binds no one else.</summary>
[StoredAs("trial_objected")]
public sealed record TrialObjected(int Trial, IReadOnlyDictionary<string, decimal> Tolls, string Reason) : CampaignEvent
{
    public override string Describe() => $"Objected to trial {Trial} at {Figures.ByCordon(Tolls, Figures.Toll)}: {Reason}";
}
