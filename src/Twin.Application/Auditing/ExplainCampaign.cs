using FluentValidation;
using MediatR;
using NodaTime;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.Explaining;

namespace Twin.Application.Auditing;

/// <summary>
/// The chain from counts to tolls: for one trial, for the trial in force on a local date, or for the whole campaign.
/// </summary>
public sealed record ExplainCampaign(
    AuditSource Source, int? Trial = null, LocalDate? On = null, IProgress<string>? Progress = null)
    : IRequest<Explanation>;

internal sealed class ExplainCampaignValidator : AbstractValidator<ExplainCampaign>
{
    public ExplainCampaignValidator() =>
        RuleFor(request => request.On).Null().When(request => request.Trial is not null)
            .WithMessage("Ask about a trial or about a date, not both.");
}

internal sealed class ExplainCampaignHandler(TwinStore store) : IRequestHandler<ExplainCampaign, Explanation>
{
    public async Task<Explanation> Handle(ExplainCampaign request, CancellationToken cancellationToken)
    {
        var (explainer, faults) = await store.ReadAsync(request.Source, request.Progress, ReadAsync, cancellationToken);
        var explanation = request switch
        {
            { Trial: { } trial } => explainer.OfTrial(trial),
            { On: { } date } => explainer.On(date),
            _ => explainer.Whole(),
        };
        return explanation with { Faults = faults };

        Task<Explainer> ReadAsync(ICampaignRecord record) =>
            Explainer.ReadAsync(record.ReadEventsAsync(cancellationToken), cancellationToken);
    }
}
