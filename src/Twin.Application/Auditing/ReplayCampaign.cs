using MediatR;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.Replaying;

namespace Twin.Application.Auditing;

/// <summary>Measures every trial again from its readings, decides again, and compares bit for bit. It writes nothing.</summary>
/// <param name="RerunTwin">Also solves the twin again from the stored inputs, and compares its counts.</param>
internal sealed record ReplayCampaign(AuditSource Source, bool RerunTwin = false, IProgress<string>? Progress = null)
    : IRequest<ReplayResult>;

internal sealed class ReplayCampaignHandler(TwinStore store) : IRequestHandler<ReplayCampaign, ReplayResult>
{
    public async Task<ReplayResult> Handle(ReplayCampaign request, CancellationToken cancellationToken)
    {
        var (result, faults) = await store.ReadAsync(request.Source, request.Progress, ReplayAsync, cancellationToken);
        return result with { Faults = faults };

        async Task<ReplayResult> ReplayAsync(ICampaignRecord record)
        {
            var rerun = request.RerunTwin ? new TwinRerun(record, request.Progress) : null;
            var replayed = await Replay.RunAsync(
                record.ReadEventsAsync(cancellationToken), rerun is null ? null : rerun.Note, cancellationToken);
            return rerun is not null && replayed.Identical ? await rerun.CompareAsync(replayed, cancellationToken) : replayed;
        }
    }
}
