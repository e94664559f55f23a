using FluentValidation;
using MediatR;
using Twin.Application.Auditing;
using Twin.Application.Store;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;

namespace Twin.Application.Ledger;

/// <summary>
/// Signs the ledger, and writes a short proof that it holds one event or that it extends an earlier checkpoint.
/// </summary>
public sealed record ProveLedger(string Campaign, long? Event, Checkpoint? Earlier, IProgress<string>? Progress = null)
    : IRequest<string>;

internal sealed class ProveLedgerValidator : AbstractValidator<ProveLedger>
{
    public ProveLedgerValidator() => RuleFor(request => request).Must(request => request.Event is null != request.Earlier is null)
        .WithState(_ => new Notice(InputException.BadInput, "Say which one thing to prove.",
            Remedy.Give("That the ledger holds an event", Parameter.Event),
            Remedy.Give("That it extends an earlier checkpoint", Parameter.Checkpoint)));
}

internal sealed class ProveLedgerHandler(TwinStore store, TwinOptions options) : IRequestHandler<ProveLedger, string>
{
    public async Task<string> Handle(ProveLedger request, CancellationToken cancellationToken)
    {
        await using var record = await DatabaseRecord.OpenAsync(store, request.Campaign, request.Progress, cancellationToken);
        var check = new DatabaseCheck(record);
        var found = await check.RequireSoundAsync(cancellationToken);
        if (request.Event < 0 || request.Event >= found.Events)
        {
            throw new NotFoundException(
                $"{request.Campaign} has no event {request.Event}; its events are 0 to {found.Events - 1}.");
        }
        var stored = await record.ReadEventsAsync(request.Event ?? 0, cancellationToken).FirstAsync(cancellationToken);
        var head = (await record.SignAsync(found, options.Keys.Current(), cancellationToken)).Checkpoint;
        return request.Earlier is { } earlier
            ? LedgerProof.OfGrowth(earlier, [.. check.Leaves], head)
            : LedgerProof.OfEvent(stored, [.. check.Leaves], head);
    }
}
