using MediatR;
using Twin.Application.Store;
using Twin.Audit.Replaying;

namespace Twin.Application.Auditing;

/// <summary>Measures every trial again from its readings, decides again, and compares bit for bit. It writes nothing.</summary>
/// <param name="RerunTwin">Also solves the twin again from the stored inputs, and compares its counts.</param>
public sealed record ReplayCampaign(AuditSource Source, bool RerunTwin = false, IProgress<string>? Progress = null) : IRequest<ReplayResult>;

internal sealed class ReplayCampaignHandler(TwinStore store) : IRequestHandler<ReplayCampaign, ReplayResult>
{
    public Task<ReplayResult> Handle(ReplayCampaign request, CancellationToken cancellationToken) =>
        store.ReadAsync(request.Source, request.Progress, async (record, faults) =>
        {
            var rerun = request.RerunTwin ? new TwinRerun(record, request.Progress) : null;
            var result = await Replay.RunAsync(record.ReadEventsAsync(cancellationToken), rerun is null ? null : rerun.Note, cancellationToken);
            result = result with { Faults = faults };
            return rerun is not null && result.Difference is null ? await rerun.CompareAsync(result, cancellationToken) : result;
        }, cancellationToken);
}
