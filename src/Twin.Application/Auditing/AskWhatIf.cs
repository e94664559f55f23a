using FluentValidation;
using MediatR;
using Twin.Application.Pipeline;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.WhatIfs;

namespace Twin.Application.Auditing;

/// <summary>What each decision would have been with today's counts, or under other settings. It writes nothing.</summary>
/// <param name="Settings">Such as <c>method.tolerance=0.01</c>.</param>
/// <param name="TodaysCounts">False keeps to the counts known at each close, and so shows the settings' effect alone.</param>
public sealed record AskWhatIf(
    AuditSource Source, IReadOnlyList<string> Settings, bool TodaysCounts = true, IProgress<string>? Progress = null)
    : IRequest<WhatIfResult>;

internal sealed class AskWhatIfValidator : AbstractValidator<AskWhatIf>
{
    public AskWhatIfValidator()
    {
        RuleFor(request => request.Settings).NotEmpty().Unless(request => request.TodaysCounts)
            .WithMessage("With the counts as they were and no setting changed, nothing could differ: that is a replay.")
            .WithRemedy("Change a setting", Parameter.Set);
        RuleForEach(request => request.Settings).Must(setting => setting.Split('=', '.')[0].Trim() != "twin")
            .WithMessage("A what-if uses the recorded counts, so a setting of the twin cannot change it.")
            .WithState(request => Remedy.Do("To simulate another city", Operation.Fork, (request.Source as StoredCampaign)?.Name,
                Parameter.Trial, Parameter.Name, Parameter.Set));
    }
}

internal sealed class AskWhatIfHandler(TwinStore store) : IRequestHandler<AskWhatIf, WhatIfResult>
{
    public async Task<WhatIfResult> Handle(AskWhatIf request, CancellationToken cancellationToken)
    {
        var (result, faults) = await store.ReadAsync(request.Source, request.Progress, AskAsync, cancellationToken);
        return result with { Faults = faults };

        Task<WhatIfResult> AskAsync(ICampaignRecord record) =>
            WhatIf.RunAsync(record.ReadEventsAsync(cancellationToken), request.Settings, request.TodaysCounts, cancellationToken);
    }
}
