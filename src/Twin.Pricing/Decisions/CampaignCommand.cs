using System.Text.Json;
using NodaTime;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Decisions;

/// <summary>A request to change a campaign. Its first event holds all that it says, so that a replay can give it again.</summary>
internal abstract record CampaignCommand
{
    /// <summary>As stored with its events, such as <c>close_trial</c>.</summary>
    public string CommandName() => JsonNamingPolicy.SnakeCaseLower.ConvertName(GetType().Name);

    /// <summary>The command whose first event this is; null for an event that no command begins with.</summary>
    public static CampaignCommand? Behind(CampaignEvent first) => first switch
    {
        CampaignOpened opened => new OpenCampaign(opened.Scheme, opened.Inputs, opened.Kind, opened.Parent, opened.MethodVersion),
        SchemeAmended amended => new AmendScheme(amended.Scheme, amended.Inputs, amended.Reason, amended.MethodVersion),
        TrialApproved approved => new ApproveTrial(approved.Trial, approved.Reason),
        TrialOverridden overridden => new OverrideTrial(overridden.Trial, overridden.Tolls, overridden.Reason),
        TrialLevied levied => new LevyTrial(levied.Trial, levied.From, levied.Announced),
        TrialRescheduled moved => new RescheduleTrial(moved.Trial, moved.From, moved.Reason),
        LevyCancelled cancelled => new CancelLevy(cancelled.Trial, cancelled.Reason),
        TrialClosed closed => new CloseTrial(closed.Trial, closed.Through),
        CountsCorrected corrected => new CorrectCounts(
            [.. corrected.Corrections.Select(
                change => new NewCount(change.Site, change.Class, change.Start, change.End, change.New))],
            corrected.Reason),
        CountsDiscarded discarded => new DiscardCounts(discarded.FirstEvent, discarded.LastEvent, discarded.Reason),
        PeriodExcluded excluded => new ExcludePeriod(excluded.Period, excluded.Reason),
        QuietDeclared quiet => new DeclareQuiet(quiet.Period, quiet.Reason),
        PeriodWithdrawn withdrawn => new WithdrawPeriod(withdrawn.Event, withdrawn.Reason),
        CampaignEnded { Outcome: Outcome.Stopped, Reason: { } reason } => new StopCampaign(reason),
        CampaignReopened reopened => new ReopenCampaign(reopened.Reason, reopened.Afresh),
        Fact fact => new RecordFacts([fact]),
        _ => null,
    };
}

/// <param name="MethodVersion">Null for the newest; a replay names the recorded one.</param>
internal sealed record OpenCampaign(
    Scheme Scheme, IReadOnlyList<InputHash> Inputs, CampaignKind Kind, ForkOrigin? Parent = null, int? MethodVersion = null)
        : CampaignCommand;

internal sealed record AmendScheme(Scheme Scheme, IReadOnlyList<InputHash> Inputs, string Reason, int? MethodVersion = null)
    : CampaignCommand;

/// <param name="Trial">Here and in the other trial commands, null means the open trial.</param>
internal sealed record ApproveTrial(int? Trial = null, string? Reason = null) : CampaignCommand;

/// <param name="Tolls">A cordon that is not named keeps its proposed toll.</param>
internal sealed record OverrideTrial(int? Trial, IReadOnlyDictionary<string, decimal> Tolls, string Reason) : CampaignCommand;

/// <param name="SimulatedToday">Today on a simulated calendar. Only a simulated actor in a simulated campaign has one.</param>
internal sealed record LevyTrial(int? Trial, LocalDate From, LocalDate? SimulatedToday = null) : CampaignCommand;

internal sealed record RescheduleTrial(int? Trial, LocalDate From, string Reason) : CampaignCommand;

internal sealed record CancelLevy(int? Trial, string Reason) : CampaignCommand;

/// <param name="Through">Null for the day of the latest reading.</param>
internal sealed record CloseTrial(int? Trial = null, LocalDate? Through = null) : CampaignCommand;

/// <param name="End">Needed only where readings of several lengths start at that time.</param>
/// <param name="Count">Null declares the reading missing.</param>
internal sealed record NewCount(string Site, string Class, Instant Start, Instant? End, double? Count);

internal sealed record CorrectCounts(IReadOnlyList<NewCount> Counts, string Reason) : CampaignCommand;

internal sealed record DiscardCounts(long FirstEvent, long LastEvent, string Reason) : CampaignCommand;

internal sealed record ExcludePeriod(SitePeriod Period, string Reason) : CampaignCommand;

internal sealed record DeclareQuiet(SitePeriod Period, string Reason) : CampaignCommand;

internal sealed record WithdrawPeriod(long Event, string Reason) : CampaignCommand;

internal sealed record StopCampaign(string Reason) : CampaignCommand;

/// <param name="Afresh">Traffic has changed for good, so the closed trials are set aside however the campaign ended.</param>
internal sealed record ReopenCampaign(string Reason, bool Afresh = false) : CampaignCommand;

/// <summary>Accepted in every state. The caller leaves out what the campaign already has.</summary>
internal sealed record RecordFacts(IReadOnlyList<Fact> Facts) : CampaignCommand;
