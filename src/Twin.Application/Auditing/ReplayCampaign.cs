using MediatR;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.Replaying;
using Twin.Pricing.Assessments;
using Twin.Pricing.Events;

namespace Twin.Application.Auditing;

/// <summary>Measures every trial again from its readings, decides again, and compares bit for bit. It writes nothing.</summary>
/// <param name="RerunTwin">Also solves the twin again from the stored inputs, and compares its counts.</param>
public sealed record ReplayCampaign(AuditSource Source, bool RerunTwin = false, IProgress<string>? Progress = null)
    : IRequest<ReplayResult>;

internal sealed class ReplayCampaignHandler(TwinStore store, TwinOptions options)
    : IRequestHandler<ReplayCampaign, ReplayResult>
{
    public async Task<ReplayResult> Handle(ReplayCampaign request, CancellationToken cancellationToken)
    {
        var (result, faults) = await store.ReadAsync(request.Source, request.Progress, ReplayAsync, cancellationToken);
        return result with { Faults = faults };

        async Task<ReplayResult> ReplayAsync(ICampaignRecord record)
        {
            var rerun = request.RerunTwin ? new TwinRerun(record, request.Progress) : null;
            var doubts = new List<Notice>();
            var replayed = await Replay.RunAsync(record.ReadEventsAsync(cancellationToken), (recorded, after) =>
            {
                rerun?.Note(recorded, after);
                if (recorded.Data is TrialClosed closed && ZoneChecks.OfTrial(after, closed.Trial, options.Zones) is { } doubt)
                    doubts.Add(doubt);
            }, cancellation: cancellationToken);
            replayed = replayed with { Warnings = doubts };
            return rerun is not null && replayed.Identical ? await rerun.CompareAsync(replayed, cancellationToken) : replayed;
        }
    }
}
