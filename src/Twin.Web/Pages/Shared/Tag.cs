using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Web.Pages.Shared;

/// <summary>A coloured word.</summary>
/// <param name="Tone">The class that colours it.</param>
internal sealed record Tag(string Text, string Tone)
{
    public static Tag ForState(Campaign campaign) => new(Labels.Title(campaign.State), campaign.Ending?.Outcome switch
    {
        null => "running",
        Outcome.Converged => "good",
        Outcome.Stopped => "plain",
        _ => "attention",
    });

    /// <summary>It speaks of the one trial, and makes no claim about noise.</summary>
    public static Tag AgainstThreshold(double inbound, double threshold, Scheme scheme)
    {
        if (Math.Abs(inbound - threshold) <= scheme.Method.Tolerance * threshold)
            return new("Within tolerance", "good");
        return inbound > threshold ? new("Above threshold", "attention") : new("Below threshold", "plain");
    }
}
