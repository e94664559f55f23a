using System.Security.Cryptography;
using FluentValidation;
using MediatR;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Counts;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Importing;

/// <param name="Name">Its path or its name. The record keeps the name alone.</param>
/// <param name="Open">Gives the same bytes from their start at every call.</param>
public sealed record FileToImport(string Name, Func<Stream> Open, string? ContentType = null);

/// <summary>Stores the new readings of count files: of all of them, or of none.</summary>
public sealed record ImportFiles(string Campaign, Actor Actor, IReadOnlyList<FileToImport> Files) : IRequest<ImportResult>
{
    /// <summary>Given the scheme's <c>counting.file</c>, says how to read these files.</summary>
    public Func<CountFileOptions, CountFileOptions> Options { get; init; } = stored => stored;

    /// <summary>Say what would be stored, and store nothing.</summary>
    public bool DryRun { get; init; }

    public IProgress<string>? Progress { get; init; }
}

public sealed record ImportResult(IReadOnlyList<CountReceipt> Files, CampaignView Campaign);

internal sealed class ImportFilesValidator : AbstractValidator<ImportFiles>
{
    public ImportFilesValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Files).NotEmpty().WithMessage("Name at least one count file.");
    }
}

internal sealed class ImportFilesHandler(CampaignWriter writer) : IRequestHandler<ImportFiles, ImportResult>
{
    public Task<ImportResult> Handle(ImportFiles request, CancellationToken cancellationToken) =>
        writer.WriteAsync(TermsOf(request), async transaction =>
        {
            var receipts = new List<CountReceipt>();
            foreach (var file in request.Files)
                receipts.Add(await ImportAsync(transaction, file, request, cancellationToken));
            RequireAnEntry(receipts, transaction.Campaign.Scheme);
            return new ImportResult(receipts, CampaignView.Of(transaction.Campaign));
        }, cancellationToken);

    private static WriteTerms TermsOf(ImportFiles request) =>
        new(request.Campaign, request.Actor, Exclusive: true) { DryRun = request.DryRun };

    private static async Task<CountReceipt> ImportAsync(
        CampaignTransaction transaction, FileToImport file, ImportFiles request, CancellationToken cancellation)
    {
        var scheme = transaction.Campaign.Scheme;
        var source = new CountSource(
            SourceKind.File, UserText.Printable(Path.GetFileName(file.Name)), await HashAsync(file, cancellation));
        var counts = CountFile.Open(
            file.Open, file.Name, request.Options(scheme.Counting.File), transaction.Campaign.Zone, file.ContentType);
        using var offer = new CountOffer(source, scheme);
        foreach (var reading in counts.Readings())
        {
            offer.Add(reading);
            if (offer.Offered % 10_000 != 0)
                continue;
            cancellation.ThrowIfCancellationRequested();
            request.Progress?.Report($"Reading {source.Name}: {offer.Offered:N0} readings");
        }
        if (await HashAsync(file, cancellation) != source.Sha256)
            throw new InputException($"{file.Name} changed while it was being read. Import it again when it is complete.");

        var stored = await new ReadingIntake(transaction, offer, request.Progress).StoreAsync(cancellation);
        var receipt = stored.With(counts.Report);
        if (receipt.Tally.New > 0)
        {
            var notes = receipt.Assumed.Concat(receipt.Warnings).Select(note => UserText.Printable(note.Text));
            await transaction.ExecuteAsync(new RecordFacts([new FileImported(source, receipt.Tally, [.. notes])]), cancellation);
        }
        return receipt;
    }

    private static async Task<string> HashAsync(FileToImport file, CancellationToken cancellation)
    {
        await using var bytes = file.Open();
        return Convert.ToHexStringLower(await SHA256.HashDataAsync(bytes, cancellation));
    }

    /// <summary>Nothing but foreign sites means the wrong file, campaign or column.</summary>
    private static void RequireAnEntry(List<CountReceipt> receipts, Scheme scheme)
    {
        if (receipts.Exists(receipt => receipt.Tally.New + receipt.Tally.Repeated > 0)
            || receipts.TrueForAll(receipt => receipt.Tally.Foreign == 0))
            return;
        static string Some(IEnumerable<string> sites) =>
            Prose.List(sites.Distinct().Take(8).Select(site => UserText.Quote(site)));
        throw new InputException(new Notice(
            "no_entry_in_file",
            $"{receipts[0].Source.Name}: no reading is at an entry of {scheme.Name}. The foreign sites include "
                + $"{Some(receipts.SelectMany(receipt => receipt.ForeignSites))}; the entries include {Some(scheme.Entries())}. "
                + "If the file is the right one and is read rightly, amend the entries.",
            Remedy.Give("If another column holds the sites", Parameter.Site),
            Remedy.Give("If the file is all of one site", Parameter.SiteName.OneOf(scheme.Entries()))));
    }
}
