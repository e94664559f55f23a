using NodaTime;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <param name="Trial">Null for the open trial.</param>
/// <param name="SimulatedToday">Today on a simulated calendar. Only a simulated actor in a simulated campaign has one.</param>
public sealed record LevyTrial(int? Trial, LocalDate From, LocalDate? SimulatedToday = null)
    : CampaignCommand, IRecordedAs<TrialLevied>
{
    public override CommandScope Scope => CommandScope.Levy;

    public static CampaignCommand FromEvent(TrialLevied first) => new LevyTrial(first.Trial, first.From, first.Announced);

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        var trial = campaign.Find(Trial);
        if (trial.From == From)
            return;

        campaign.RequireUnlevied(trial);
        if (campaign.ApprovalsAwaited > 0)
        {
            throw new RefusalException("rules.approvals", new Notice("approvals_awaited",
                $"Trial {trial.Number} needs {Figures.Count(campaign.ApprovalsAwaited, "more approval")}.",
                Remedy.Do("To approve it", Operation.Approve, campaign.Name, Parameter.Actor)));
        }
        campaign.RequireFreeDay(From);
        var isPlayed = decision.Actor.Kind == ActorKind.Simulated && !campaign.IsLive;
        var today = isPlayed && SimulatedToday is { } simulated ? simulated : decision.Today;
        decision.Rules.Authority.RequireNotice(campaign.Scheme.Rules, From, today);
        decision.Emit(new TrialLevied(trial.Number, trial.Tolls, From, today, RecordedLate: From < today));
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Date(From)];
}
