using System.Diagnostics;
using NodaTime;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Campaigns;

/// <summary>How each event changes a campaign. It decides nothing.</summary>
public static class Evolution
{
    public static Campaign Evolve(this Campaign? campaign, RecordedEvent recorded)
    {
        var act = new Act(recorded.Index, recorded.Metadata.Actor, recorded.Metadata.At);
        var next = (campaign, recorded.Data) switch
        {
            (null, CampaignOpened opened) => new Campaign(opened.Scheme, opened.Inputs, opened.Kind, opened.MethodVersion,
                opened.Parent)
            {
                Authors = [act.Actor.Name],
                ZoneRules = opened.ZoneRules,
            },
            (null, _) or (_, CampaignOpened) => throw new InputException(
                $"Event {recorded.Index} is out of place: a campaign begins with its one campaign_opened event."),
            _ => campaign.Apply(recorded.Data, act).NoteEdit(CountEdit.Of(recorded.Data, act, campaign)),
        };
        return next with { Events = recorded.Index + 1, UpdatedAt = act.At };
    }

    private static Campaign Apply(this Campaign campaign, CampaignEvent data, Act act) => data switch
    {
        SchemeAmended amended => campaign.Amend(amended, act),
        TrialProposed proposed => campaign with
        {
            Trials = campaign.Trials.Add(new Trial(proposed, act, proposed.Tolls)
            {
                Cause = CauseOf(proposed, campaign),
                Objections = campaign.LooseObjections,
            }),
            LooseObjections = [],
            Solver = campaign.Solver with { BaseTrial = proposed.BaseTrial, Verdict = null },
            PendingCause = null,
        },
        TrialApproved approved => campaign.Change(approved.Trial, trial => trial with
        {
            Approvals = trial.Approvals.Add(act with { Reason = approved.Reason }),
            Objections = trial.Objections.RemoveAll(objection => act.Actor.IsNamed(objection.Act.Actor.Name)),
        }),
        TrialObjected objected => campaign.Change(objected.Trial, trial => trial with
        {
            Approvals = trial.Approvals.RemoveAll(approval => act.Actor.IsNamed(approval.Actor.Name)),
            Objections = trial.Objections.RemoveAll(objection => act.Actor.IsNamed(objection.Act.Actor.Name))
                .Add(new Objection(act with { Reason = objected.Reason }, objected.Tolls)),
        }),
        TrialOverridden overridden => campaign.Change(overridden.Trial, trial => trial with
        {
            Tolls = overridden.Tolls,
            Overrides = trial.Overrides.Add(act with { Reason = overridden.Reason }),
            Approvals = [],
            Forecast = null,
        }),
        TrialLevied levied => campaign.Change(
            levied.Trial, trial => trial with { Levied = act, From = levied.From, RecordedLate = levied.RecordedLate }),
        TrialRescheduled moved => campaign.Change(
            moved.Trial, trial => trial with { From = moved.From, RecordedLate = moved.RecordedLate }),
        LevyCancelled cancelled => campaign
            .Change(cancelled.Trial, trial => trial with { Levied = null, From = null, RecordedLate = false, Approvals = [] })
            .Affect(cancelled.Effect),
        TrialClosed closed => campaign.Change(closed.Trial, trial => trial with
        {
            Closed = act,
            Through = closed.Through,
            Measurement = closed.Measurement,
            Thresholds = campaign.Scheme.Cordons.ToDictionary(cordon => cordon.Name, cordon => cordon.Threshold),
        }),
        TwinSolved { ReachedPrecision: false } solved => campaign.Change(solved.Trial,
            trial => trial with { MissedPrecision = true }),
        TrialForecast forecast => campaign.Change(forecast.Trial, trial => trial with { Forecast = forecast }),
        TwinCalibrated calibrated => campaign with { Calibration = new Calibration(act.Event, calibrated) },
        PredictionJudged judged => campaign.Judge(judged.Trial,
            new Verdict(judged is PredictionAccepted, judged.Ratio, judged.StepSize)),
        StepSizeChanged changed => campaign with
        {
            Solver = campaign.Solver with { StepSize = changed.To },
            PendingCause = changed.Reason == StepSizeReason.FirstToll ? TollCause.FirstMove : campaign.PendingCause,
        },
        TollsCorrected => campaign with { PendingCause = TollCause.Correction },
        ResponseFitted fitted => campaign with
        {
            Solver = campaign.Solver with { FittingSince = campaign.Solver.FittingSince ?? fitted.Trial, SuspendedSince = null },
            PendingCause = fitted.Step switch
            {
                FitStep.Halved => TollCause.Halving,
                FitStep.Doubled => TollCause.Doubling,
                FitStep.Neighbour => TollCause.Neighbour,
                _ => TollCause.Fit,
            },
        },
        FitSuspended suspended => campaign with
        {
            Solver =
                campaign.Solver with { FittingSince = null, SuspendedSince = suspended.Trial, StepSize = suspended.StepSize },
        },
        CountsObserved observed => campaign.Observe(observed),
        CountsDiscarded discarded => campaign with
        {
            Discarded = campaign.Discarded.Add(new EventSpan(discarded.FirstEvent, discarded.LastEvent)),
            LatestReading = discarded.LatestReading,
        },
        PeriodExcluded excluded => campaign with
        {
            Exclusions = campaign.Exclusions.Add(new MarkedPeriod(act.Event, excluded.Period, excluded.Reason)),
        },
        QuietDeclared quiet => campaign with
        {
            QuietPeriods = campaign.QuietPeriods.Add(new MarkedPeriod(act.Event, quiet.Period, quiet.Reason)),
        },
        PeriodWithdrawn withdrawn => campaign with
        {
            Exclusions = campaign.Exclusions.RemoveAll(mark => mark.Event == withdrawn.Event),
            QuietPeriods = campaign.QuietPeriods.RemoveAll(mark => mark.Event == withdrawn.Event),
        },
        CampaignEnded ended => campaign with { Ending = ended, LatestReadingAtEnding = campaign.LatestReading },
        CampaignReopened reopened => campaign.Affect(reopened.Effect) with { Ending = null, AmendedSinceEnding = false },
        // These show how something was worked out, or reach the archive of readings alone.
        NoiseEstimated or TwinSolved or FileImported or CountsCorrected or ReportIssued => campaign,
        _ => throw new UnreachableException($"Say here what {data.GetType().Name} does to a campaign, even if nothing."),
    };

    private static Campaign Change(this Campaign campaign, int number, Func<Trial, Trial> change) =>
        number >= 1 && number <= campaign.Trials.Count
            ? campaign with { Trials = campaign.Trials.SetItem(number - 1, change(campaign.Trial(number))) }
            : throw new InputException($"Event {campaign.Events} names trial {number}, which was never proposed.");

    private static Campaign Judge(this Campaign campaign, int number, Verdict verdict) =>
        campaign.Change(number,
            trial => trial with { Verdict = verdict }) with
        { Solver = campaign.Solver with { Verdict = verdict } };

    private static TollCause CauseOf(TrialProposed proposed, Campaign before) => proposed switch
    {
        _ when before.SearchTrials().Count == 0 => before.LastLevied is null ? TollCause.Start : TollCause.Restart,
        _ when proposed.Adjustments.Any(adjustment => adjustment.Rule == TollRule.AlreadyTried) => TollCause.Neighbour,
        _ when before.PendingCause is { } cause => cause,
        { Role: TrialRole.Repeat } => TollCause.Repeat,
        { Role: TrialRole.Fit } => TollCause.FirstMove,
        _ when before.Solver.Verdict is { Accepted: false } && before.Solver.BaseTrial == proposed.BaseTrial =>
            TollCause.SmallerPrediction,
        _ => TollCause.Prediction,
    };

    private static Campaign Observe(this Campaign campaign, CountsObserved observed)
    {
        if (observed.Runs.Count == 0)
            return campaign;
        var latest = observed.Runs.Max(run => run.StartOf(run.Counts.Length - 1));
        return campaign.NoteLateChange(observed.Runs.Min(run => run.Start)) with
        {
            Readings = campaign.Readings + observed.CountReadings(),
            LatestReading = Instant.Max(latest, campaign.LatestReading ?? latest),
        };
    }

    private static Campaign NoteEdit(this Campaign campaign, CountEdit? edit) => edit is null
        ? campaign
        : campaign.NoteLateChange(edit.From is { } from ? campaign.StartOf(from) : Instant.MinValue) with
        {
            CountEdits = campaign.CountEdits.Add(edit),
        };

    /// <summary>Earlier days show what is usual on later ones, so a change may touch every trial that ended after it.</summary>
    private static Campaign NoteLateChange(this Campaign campaign, Instant earliest)
    {
        bool IsTouched(Trial trial) =>
            trial is { CountsChangedSince: false, Through: { } last } && earliest < campaign.StartOf(last.PlusDays(2));

        return campaign.Trials.Exists(IsTouched)
            ? campaign with
            {
                Trials =
                campaign.Trials.ConvertAll(trial => IsTouched(trial) ? trial with { CountsChangedSince = true } : trial)
            }
            : campaign;
    }

    private static Campaign Amend(this Campaign campaign, SchemeAmended amended, Act act)
    {
        if (campaign.OpenTrial is { Levied: null } proposal)
            campaign = campaign.Change(proposal.Number, trial => trial with { Approvals = [] });
        if (StepSetting(campaign.Scheme.Method) != StepSetting(amended.Scheme.Method))
            campaign = campaign with { Solver = campaign.Solver with { StepSize = null } };
        return campaign.Affect(amended.Effect) with
        {
            Scheme = amended.Scheme,
            PastSchemes = campaign.PastSchemes.Add(new PastScheme(campaign.Scheme, act)),
            Inputs = amended.Inputs,
            MethodVersion = amended.MethodVersion,
            ZoneRules = amended.ZoneRules ?? campaign.ZoneRules,
            Calibration = campaign.Calibration is { } calibration && Calibration.Outlasts(campaign, amended) ? calibration : null,
            Authors = campaign.Authors.Exists(act.Actor.IsNamed) ? campaign.Authors : campaign.Authors.Add(act.Actor.Name),
            AmendedSinceEnding = campaign.AmendedSinceEnding
                || (campaign.Ending is not null && amended.Effect != SearchEffect.None),
        };
    }

    /// <summary>What the first step size follows from.</summary>
    private static (double?, decimal?) StepSetting(MethodSettings method) =>
        method.InitialStep is { } given ? (given, null) : (null, method.FirstToll);

    /// <summary>A changed search withdraws a proposal that has not been levied; a levied trial runs on, as a base.</summary>
    private static Campaign Affect(this Campaign campaign, SearchEffect effect)
    {
        if (effect == SearchEffect.None)
            return campaign;

        // A step size that no prediction has tested was only scaled to the old threshold, and could leap under a new one.
        var tested = campaign.SearchTrials().Any(trial => trial.Verdict is not null) ? campaign.Solver.StepSize : null;
        return campaign with
        {
            Trials = campaign.Trials.RemoveAll(trial => trial.Levied is null)
                .ConvertAll(trial => trial.Closed is null ? trial with { Superseded = true } : trial),
            LooseObjections = campaign.OpenTrial is { Levied: null } withdrawn ? withdrawn.Objections : campaign.LooseObjections,
            Solver = effect == SearchEffect.Restarted
                ? new SolverState { FirstTrial = (campaign.LastClosed?.Number ?? 0) + 1 }
                : new SolverState { FirstTrial = campaign.Solver.FirstTrial, StepSize = tested },
        };
    }
}
