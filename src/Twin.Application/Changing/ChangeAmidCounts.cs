using FluentValidation;
using MediatR;
using Twin.Application.Store;
using Twin.Pricing.Events;

namespace Twin.Application.Changing;

/// <summary>
/// A change that is refused if anything but counts has been recorded since the caller looked. A live feed adds events all the
/// time, so that <see cref="ChangeCampaign.ExpectedEvents"/> would refuse every approval.
/// </summary>
/// <param name="SeenEvents">How many events the campaign had when the caller looked.</param>
public sealed record ChangeAmidCounts(ChangeCampaign Change, long SeenEvents) : IRequest<CampaignChange>;

internal sealed class ChangeAmidCountsValidator : AbstractValidator<ChangeAmidCounts>
{
    public ChangeAmidCountsValidator() => RuleFor(request => request.Change).SetValidator(new ChangeCampaignValidator());
}

internal sealed class ChangeAmidCountsHandler(CampaignWriter writer) : IRequestHandler<ChangeAmidCounts, CampaignChange>
{
    private static readonly string[] NotFacts = [.. EventTypes.ByName.Where(type => !type.Value.IsAssignableTo(typeof(Fact))).Select(type => type.Key)];

    public Task<CampaignChange> Handle(ChangeAmidCounts request, CancellationToken cancellationToken)
    {
        var (change, seen) = request;
        var terms = new WriteTerms(change.Campaign, change.Actor, change.ExpectedEvents, Exclusive: true) { DryRun = change.DryRun };
        return writer.WriteAsync(terms, async transaction =>
        {
            var since = transaction.Connection.EventsAsync(change.Campaign, new EventRange(seen, Types: NotFacts), cancellationToken);
            return seen > transaction.Campaign.Events || await since.AnyAsync(cancellationToken)
                ? throw new StaleCampaignException(change.Campaign)
                : await CampaignChange.MakeAsync(transaction, change.Command, cancellationToken);
        }, cancellationToken);
    }
}
