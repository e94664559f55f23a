using MediatR;
using Twin.Application.Auditing;
using Twin.Application.Store;
using Twin.Audit.Ledger;

namespace Twin.Application.Ledger;

/// <summary>
/// Verifies a campaign and signs its ledger as it now stands, for a report or to hand out. A damaged one is refused.
/// </summary>
public sealed record SignLedger(string Campaign, IProgress<string>? Progress = null) : IRequest<SignedLedger>;

/// <param name="Checkpoint">The signed note, as <c>twin verify --checkpoint</c> takes it.</param>
/// <param name="Key">The verifier key, as <c>twin key</c> prints it.</param>
public sealed record SignedLedger(string Campaign, long Events, Hash Root, string Key, string Checkpoint)
{
    /// <summary>Of earlier checkpoints by keys that this installation does not know.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

internal sealed class SignLedgerHandler(TwinStore store, TwinOptions options) : IRequestHandler<SignLedger, SignedLedger>
{
    public async Task<SignedLedger> Handle(SignLedger request, CancellationToken cancellationToken)
    {
        await using var record = await DatabaseRecord.OpenAsync(store, request.Campaign, request.Progress, cancellationToken);
        var check = new DatabaseCheck(record);
        var found = await check.RequireSoundAsync(cancellationToken);
        var signed = await record.SignAsync(found, options.Keys.Current(), cancellationToken);
        return new SignedLedger(
            request.Campaign, found.Events, found.Root, signed.ClaimedKey!.ToString(), signed.Checkpoint.Note)
        {
            Warnings = check.UnknownSigners(options.Keys),
        };
    }
}
