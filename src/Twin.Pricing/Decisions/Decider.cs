using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Versions;

namespace Twin.Pricing.Decisions;

/// <summary>
/// Turns a command into events. It is pure: the same state, command, metadata and readings give the same events anywhere. It
/// holds every rule on what may be stored, so a replay refuses exactly what live Twin does.
/// </summary>
public static class Decider
{
    /// <param name="versions">Null for Twin's own.</param>
    /// <returns>No events for a command that was already carried out.</returns>
    /// <exception cref="TwinException">The command is refused.</exception>
    public static IReadOnlyList<RecordedEvent> Decide(
        Campaign? campaign, CampaignCommand command, EventMetadata metadata, IReadingArchive archive,
        MethodVersions? versions = null)
    {
        if (campaign is null && !command.MayOpen)
            throw new NotFoundException("The campaign has not been opened.");
        if (metadata.At < campaign?.UpdatedAt)
            throw new InputException(new Notice("time_runs_backwards", "The command is dated before the event above it."));
        if (command.Faults().Prepend(InputChecks.Actor(metadata.Actor)).OfType<Notice>().ToList() is [_, ..] faults)
            throw new InputException(faults);

        var decision = new Decision(campaign, metadata, command.CommandName(), archive, versions ?? MethodVersions.Standard);
        command.Decide(decision);
        return decision.Events;
    }
}
