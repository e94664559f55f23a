using NodaTime;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <param name="Trial">Null for the open trial.</param>
public sealed record RescheduleTrial(int? Trial, LocalDate From, string Reason) : CampaignCommand, IRecordedAs<TrialRescheduled>
{
    public override CommandScope Scope => CommandScope.Levy;

    public static CampaignCommand FromEvent(TrialRescheduled first) => new RescheduleTrial(first.Trial, first.From, first.Reason);

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        var trial = campaign.Find(Trial);
        if (trial.From == From)
            return;

        var planned = campaign.RequireRevisable(trial);
        campaign.RequireFreeDay(From);
        decision.Rules.Authority.RequireNoticeOfMove(campaign, trial, From, decision.Today);
        var isLate = trial.RecordedLate || From < LocalDate.Min(planned, decision.Today);
        decision.Emit(new TrialRescheduled(trial.Number, From, decision.Today, isLate, Reason));
    }

    private protected override IEnumerable<Notice?> Check() => [InputChecks.Reason(Reason), InputChecks.Date(From)];
}
