using MediatR;
using Twin.Application.Status;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Application.Changing;

/// <summary>
/// Gives a campaign any command that needs no file: approve, override, levy, close, exclude, correct, stop and the like.
/// </summary>
/// <param name="ExpectedEvents">Refuse unless the campaign still has exactly this many events.</param>
public sealed record ChangeCampaign(string Campaign, Actor Actor, CampaignCommand Command, long? ExpectedEvents = null)
    : IRequest<CampaignChange>
{
    /// <summary>Say what would happen, and store nothing.</summary>
    public bool DryRun { get; init; }
}
