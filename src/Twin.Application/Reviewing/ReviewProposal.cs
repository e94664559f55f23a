using MediatR;
using NodaTime;
using Twin.Application.Store;
using Twin.Audit;
using Twin.Audit.WhatIfs;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Reviewing;

/// <summary>What an approver needs before signing off a trial. It writes nothing.</summary>
/// <param name="Trial">Null for the open one.</param>
public sealed record ReviewProposal(string Campaign, int? Trial, Actor Actor) : IRequest<ProposalReview>;

/// <param name="Edits">The changes that people made to the counts behind the proposal, oldest first.</param>
/// <param name="WithoutEdits">
/// Each decision of the search that the readings as they came would have changed, and its last.
/// </param>
/// <param name="Bar">Why the actor may not approve it; null if they may.</param>
public sealed record ProposalReview(
    int Trial, IReadOnlyDictionary<string, decimal> Tolls, TollReason Reason, IReadOnlyList<ReviewedEdit> Edits,
    IReadOnlyList<WhatIfDecision> WithoutEdits, IReadOnlyList<Act> Objections, Notice? Bar, IReadOnlyList<Notice> Warnings);

public sealed record ReviewedEdit(long Event, EditKind Kind, string Actor, Instant At, string Description);

internal sealed class ReviewProposalHandler(TwinStore store) : IRequestHandler<ReviewProposal, ProposalReview>
{
    public async Task<ProposalReview> Handle(ReviewProposal request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
        var trial = campaign.Find(request.Trial);
        campaign.RequireUnlevied(trial);

        var archive = new ReadingIndex(connection, campaign.Name);
        var edits = campaign.EditsBehindProposal(archive).ToDictionary(edit => edit.Act.Event);
        var described = new List<ReviewedEdit>();
        var withoutEdits = edits.Count == 0 ? null : await WhatIf.WithoutEditsAsync(DescribingAsync(), cancellationToken);
        return new ProposalReview(
            trial.Number, campaign.Scheme.InOrder(trial.Tolls), TollReason.Of(campaign, trial), described,
            [.. Affected(withoutEdits?.Decisions ?? [], campaign)], [.. trial.StandingObjections()],
            campaign.BarToApproving(request.Actor, trial, archive), [.. ApprovalAdvice.For(campaign, archive)]);

        async IAsyncEnumerable<StoredEvent> DescribingAsync()
        {
            await foreach (
                var stored in connection.EventsAsync(campaign.Name, new EventRange(Before: campaign.Events), cancellationToken))
            {
                if (edits.TryGetValue(stored.Index, out var edit))
                    described.Add(
                        new(stored.Index, edit.Kind, edit.Act.Actor.Name, edit.Act.At, stored.ToRecorded().Data.Describe()));
                yield return stored;
            }
        }
    }

    private static IEnumerable<WhatIfDecision> Affected(IReadOnlyList<WhatIfDecision> decisions, Campaign campaign) =>
        decisions.Where(decision => decision == decisions[^1] || (decision.ClosedTrial >= campaign.Solver.FirstTrial
            && (decision.Changed || !decision.Recorded.Inbound.SameAs(decision.WouldBe.Inbound))));
}
