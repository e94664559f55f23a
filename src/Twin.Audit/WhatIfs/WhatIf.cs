using System.Diagnostics;
using NodaTime;
using Twin.Files.Schemes;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Audit.WhatIfs;

/// <summary>
/// Runs an imagined campaign beside the real one. It decides for itself at each step, and is then overridden to the tolls
/// that were really levied, since only those have counts.
/// </summary>
public sealed class WhatIf
{
    private readonly MemoryArchive archive = new();
    private readonly List<List<FoldedEvent>> commands = [];
    private readonly IReadOnlyList<string> settings;
    private readonly Knowledge knowledge;
    private Campaign today = null!;
    private Campaign? imagined;

    private WhatIf(IReadOnlyList<string> settings, Knowledge knowledge) =>
        (this.settings, this.knowledge) = (settings, knowledge);

    /// <summary>The counts from which the imagined campaign decides.</summary>
    private enum Knowledge
    {
        AtTheTime,
        Today,

        /// <summary>Those of the time, with nothing corrected, excluded, discarded or declared quiet.</summary>
        Unedited,
    }

    /// <param name="settings">Such as <c>method.tolerance=0.01</c>. They hold from the opening, through every amendment.</param>
    /// <param name="todaysCounts">False measures each trial from what was known when it closed.</param>
    public static Task<WhatIfResult> RunAsync(
        IAsyncEnumerable<StoredEvent> events, IReadOnlyList<string> settings, bool todaysCounts,
        CancellationToken cancellation = default) =>
        RunAsync(events, new WhatIf(settings, todaysCounts ? Knowledge.Today : Knowledge.AtTheTime), cancellation);

    /// <summary>Every decision from the readings as they came.</summary>
    public static Task<WhatIfResult> WithoutEditsAsync(IAsyncEnumerable<StoredEvent> events, CancellationToken cancellation) =>
        RunAsync(events, new WhatIf([], Knowledge.Unedited), cancellation);

    private static async Task<WhatIfResult> RunAsync(
        IAsyncEnumerable<StoredEvent> events, WhatIf whatIf, CancellationToken cancellation)
    {
        await foreach (var folded in FoldedEvent.ReadAsync(events, cancellation))
            whatIf.Gather(folded);
        var decisions = new List<WhatIfDecision>();
        foreach (var command in whatIf.commands)
        {
            cancellation.ThrowIfCancellationRequested();
            var first = command[0].Recorded;
            var scheme = whatIf.Changed(first);
            if (DamagedRecordException.Guard(first.Index, () => whatIf.Follow(command, scheme)) is { } decision)
                decisions.Add(decision);
        }
        return new WhatIfResult(whatIf.today.Name, decisions)
        {
            Settings = whatIf.settings,
            TodaysCounts = whatIf.knowledge == Knowledge.Today,
        };
    }

    private void Gather(FoldedEvent folded)
    {
        var recorded = folded.Recorded;
        today = folded.After;
        if (knowledge != Knowledge.Unedited || recorded.Data is not CountsCorrected)
            DamagedRecordException.Guard(recorded.Index, () => archive.Add(recorded));
        if (recorded.Data is CountsObserved)
            return;
        if (commands is [.., var last] && last[0].Recorded.Command == recorded.Command)
            last.Add(folded);
        else
            commands.Add([folded]);
    }

    /// <returns>Null for an event that states no scheme.</returns>
    private Scheme? Changed(RecordedEvent first)
    {
        var scheme = (first.Data as CampaignOpened)?.Scheme ?? (first.Data as SchemeAmended)?.Scheme;
        if (scheme is null || settings.Count == 0)
            return scheme;
        var changed = SchemeFile.With(scheme, settings);
        return changed.Cordons.Select(cordon => cordon.Name).SequenceEqual(scheme.Cordons.Select(cordon => cordon.Name))
            ? changed
            : throw new InputException(new Notice("cordons_changed",
                "A what-if cannot add, remove or rename cordons: the trials were levied on those that there are."));
    }

    private WhatIfDecision? Follow(List<FoldedEvent> real, Scheme? scheme)
    {
        var first = real[0].Recorded;
        var command = RecordedCommands.BegunBy(first.Data) switch
        {
            OpenCampaign open => open with { Scheme = scheme! },
            // A changed setting may have needed a newer version sooner than the real campaign did.
            AmendScheme amend => amend with
            {
                Scheme = scheme!,
                MethodVersion = Math.Max(amend.MethodVersion!.Value, imagined!.MethodVersion),
            },
            var other => other,
        };
        if (command is CloseTrial)
            Impose(real[0].Before!.OpenTrial!, first);
        switch (command?.Scope)
        {
            case CommandScope.Search:
                return Decide(real, command);
            case CommandScope.Levy:
                Impose(real[0].After.OpenTrial!, first);
                return null;
            case CommandScope.Decree:
                imagined = imagined.Evolve(first);
                return null;
            case CommandScope.Proposal or CommandScope.Counts or null:
                return null;
            default:
                throw new UnreachableException($"A what-if has no way to follow the scope {command.Scope}.");
        }
    }

    /// <summary>Makes the real trial the imagined campaign's own, whatever that had proposed, and even if it had ended.</summary>
    private void Impose(Trial real, RecordedEvent at)
    {
        imagined = imagined! with { Ending = null };
        if (imagined.OpenTrial is null)
            imagined = imagined.Evolve(at with { Data = real.Proposal with { Role = TrialRole.Base, BaseTrial = null } });
        imagined = imagined with
        {
            Trials = imagined.Trials.SetItem(real.Number - 1, real with
            {
                Proposal = imagined.OpenTrial!.Proposal,
                Superseded = imagined.OpenTrial.Superseded,
            }),
        };
    }

    private WhatIfDecision? Decide(List<FoldedEvent> real, CampaignCommand command)
    {
        var first = real[0].Recorded;
        var known = knowledge switch
        {
            Knowledge.Today => today,
            Knowledge.Unedited => real[0].After with { Exclusions = [], QuietPeriods = [], Discarded = [] },
            _ => real[0].After,
        };
        imagined = imagined is null ? null : imagined.WithCountsOf(known) with { Events = first.Index };
        Choice wouldBe;
        try
        {
            var events = Decider.Decide(imagined, command, first.Metadata, new KnownReadings(archive, known.Events));
            imagined = events.Aggregate(imagined, Evolution.Evolve);
            wouldBe = ChoiceIn(events);
        }
        catch (RefusalException refusal)
        {
            // The real trial stands in for the one that could not have closed, so that later decisions can still be shown.
            imagined = imagined.Evolve(first);
            wouldBe = new Choice(null, null, null, null, null, $"{refusal.Notices[0].Text} (rule: {refusal.Rule})");
        }
        var recorded = ChoiceIn([.. real.Select(folded => folded.Recorded)]);
        return first.Data is TrialClosed || recorded.Tolls is not null || wouldBe.Tolls is not null
            ? ChoiceComparison.Of(first, recorded, wouldBe, today)
            : null;
    }

    private static Choice ChoiceIn(IReadOnlyList<RecordedEvent> events)
    {
        var measured = Last<TrialClosed>()?.Measurement;
        var ending = Last<CampaignEnded>();
        var accepted = Last<PredictionJudged>() is { } judged ? judged is PredictionAccepted : (bool?)null;
        var tolls = ending?.Tolls ?? Last<TrialProposed>()?.Tolls;
        return new Choice(measured?.Inbound, measured?.Days.Count, accepted, tolls, ending?.Outcome, null);

        T? Last<T>() => events.Select(recorded => recorded.Data).OfType<T>().LastOrDefault();
    }

    /// <summary>The readings known at one point of the record, wherever the imagined campaign stands.</summary>
    private sealed class KnownReadings(MemoryArchive archive, long events) : IReadingArchive
    {
        public IReadOnlyList<StoredReading> Overlapping(Interval interval, long beforeEvent) =>
            archive.Overlapping(interval, events);

        public bool HasObservations(long firstEvent, long lastEvent) => archive.HasObservations(firstEvent, lastEvent);
    }
}
