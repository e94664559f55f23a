using MediatR;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Application.Changing;

/// <summary>
/// Gives a campaign any command that needs no file: approve, override, levy, close, exclude, correct, stop and the like.
/// </summary>
/// <param name="ExpectedEvents">Refuse unless the campaign still has exactly this many events.</param>
internal sealed record ChangeCampaign(string Campaign, Actor Actor, CampaignCommand Command, long? ExpectedEvents = null)
    : IRequest<CampaignChange>
{
    /// <summary>Say what would happen, and store nothing.</summary>
    public bool DryRun { get; init; }
}

/// <param name="Events">None if the command had already been carried out.</param>
internal sealed record CampaignChange(CampaignView Campaign, IReadOnlyList<RecordedEvent> Events)
{
    /// <summary>What whoever made the change should hear at once.</summary>
    public IEnumerable<string> Warnings => Events.Select(recorded => (recorded.Data, Campaign.Campaign) switch
    {
        (TrialLevied { RecordedLate: true }, { Scheme.Rules.NoticeDays: > 0 }) =>
            "That date is past, so the trial is marked as recorded late, and its notice could not be checked.",
        (SchemeAmended amended, { OpenTrial: { Levied: not null } trial })
            when trial.Tolls.Values.Max() > amended.Scheme.Ceiling =>
            $"Trial {trial.Number} is already levied above the cap, and runs on. If it will not be charged: "
            + $"twin cancel {Campaign.Name} --reason TEXT",
        (CountsDiscarded, _) => "Readings that a later file repeated were not stored twice, so import the right files again.",
        _ => null,
    }).OfType<string>();

    internal static async Task<CampaignChange> MakeAsync(CampaignTransaction transaction, CampaignCommand command,
        CancellationToken cancellation)
    {
        var events = await transaction.ExecuteAsync(command, cancellation);
        return new CampaignChange(CampaignView.Of(transaction.Campaign), events);
    }
}
