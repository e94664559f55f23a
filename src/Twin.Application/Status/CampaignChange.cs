using Twin.Application.Store;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Application.Status;

/// <param name="Events">None if the command had already been carried out.</param>
public sealed record CampaignChange(CampaignView Campaign, IReadOnlyList<RecordedEvent> Events)
{
    /// <summary>What whoever made the change should hear at once.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    internal static async Task<CampaignChange> MakeAsync(
        CampaignTransaction transaction, CampaignCommand command, CancellationToken cancellation)
    {
        var before = transaction.IsOpened ? transaction.Campaign : null;
        var events = await transaction.ExecuteAsync(command, cancellation);
        return new CampaignChange(CampaignView.Of(transaction.Campaign, transaction.Readings), events)
        {
            Warnings =
            [
                .. events.SelectMany(recorded => WarningsOf(recorded.Data, before, transaction.Campaign)),
                .. events.Take(1).Select(first => ApprovalAdvice.AllowedByOldRules(before!, first, transaction.Readings))
                .OfType<Notice>(),
            ],
        };
    }

    private static IEnumerable<Notice> WarningsOf(CampaignEvent data, Campaign? before, Campaign after) => data switch
    {
        TrialLevied levied => [.. OverObjection(after.Trial(levied.Trial)), .. WithoutNotice(after)],
        TrialRescheduled => WithoutNotice(after),
        CountsDiscarded =>
        [
            new("import_again", "Readings that a later file repeated were not stored twice, so import the right files again."),
        ],
        SchemeAmended amended => OfAmendment(amended, before!, after),
        _ => [],
    };

    private static IEnumerable<Notice> OverObjection(Trial levied)
    {
        if (levied.StandingObjections().Select(act => act.Actor.Name).ToList() is [_, ..] names)
        {
            yield return new Notice("levied_over_objection",
                $"Trial {levied.Number} is levied over the objection of {Prose.List(names)}, which stays on record.");
        }
    }

    private static IEnumerable<Notice> WithoutNotice(Campaign after) =>
        LeviedTolls.Of(after, after.LastLevied)!.NoticeNotGiven() is { } late ? [late] : [];

    private static IEnumerable<Notice> OfAmendment(SchemeAmended amended, Campaign before, Campaign after)
    {
        if (amended.Upgrade is { } upgrade)
        {
            var need = upgrade.NeededFor.Count == 0 ? "as was asked" : $"which it needs for {Prose.List(upgrade.NeededFor)}";
            yield return new Notice("version_upgraded",
                $"{after.Name} moves from method version {upgrade.From} to {amended.MethodVersion}, {need}. What was decided "
                + "before stands. It cannot move back, and an older Twin can no longer replay it.");
        }
        if (ZoneChecks.OfStoredReadings(before, after) is { } misplaced)
            yield return misplaced;
        if (after.OpenTrial is { Levied: not null } trial && trial.Tolls.Values.Max() > amended.Scheme.Ceiling)
        {
            yield return new Notice("levied_above_cap", $"Trial {trial.Number} is already levied above the cap, and runs on.",
                Remedy.Do("If it will not be charged", Operation.Cancel, after.Name, Parameter.Reason));
        }
    }
}
