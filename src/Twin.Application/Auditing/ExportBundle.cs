using FluentValidation;
using MediatR;
using Twin.Application.Store;
using Twin.Audit.Bundles;
using Twin.Audit.Ledger;
using Twin.Audit.Verifying;

namespace Twin.Application.Auditing;

/// <summary>
/// Writes a campaign's bundle under a fresh checkpoint. A damaged record is written as evidence, and not signed again.
/// </summary>
/// <param name="Target">Written synchronously and left open, so a server should give a temporary file.</param>
public sealed record ExportBundle(string Campaign, Stream Target, IProgress<string>? Progress = null)
    : IRequest<ExportedBundle>;

/// <param name="Key">
/// The verifier key, like <paramref name="Checkpoint"/> null only if a damaged record has lost every checkpoint.
/// </param>
/// <param name="Faults">What is wrong with the record; with any, the checkpoint is the last that was signed before.</param>
public sealed record ExportedBundle(
    string Campaign, long Events, int Inputs, Hash? Root, string? Key, string? Checkpoint, IReadOnlyList<Fault> Faults)
{
    /// <summary>Of earlier checkpoints by keys that this installation does not know.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

internal sealed class ExportBundleValidator : AbstractValidator<ExportBundle>
{
    public ExportBundleValidator() =>
        RuleFor(request => request.Target).Must(target => target.CanWrite).WithMessage("The bundle's target cannot be written.");
}

internal sealed class ExportBundleHandler(TwinStore store, TwinOptions options) : IRequestHandler<ExportBundle, ExportedBundle>
{
    public async Task<ExportedBundle> Handle(ExportBundle request, CancellationToken cancellationToken)
    {
        await using var record = await DatabaseRecord.OpenAsync(store, request.Campaign, request.Progress, cancellationToken);
        using var writer = new BundleWriter(request.Target);
        var check = new DatabaseCheck(record) { OnLeaf = leaf => writer.Add(leaf) };
        var found = await check.RunAsync(Trust.None, cancellationToken);
        var held = found.Verified
            ? await record.SignAsync(found, options.Keys.Current(), cancellationToken)
            : check.Checkpoints.LastOrDefault();
        writer.Finish(check.Leaves, held);
        await writer.AddInputsAsync(check.Survey, record, cancellationToken);
        return new ExportedBundle(
            request.Campaign, found.Events, found.Inputs, held?.Checkpoint.Root, held?.ClaimedKey?.ToString(),
            held?.Checkpoint.Note, found.Faults)
        {
            Warnings = check.UnknownSigners(options.Keys),
        };
    }
}
