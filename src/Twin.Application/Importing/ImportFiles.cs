using FluentValidation;
using MediatR;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Campaigns;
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

internal sealed class ImportFilesHandler(TwinStore store, CampaignWriter writer) : IRequestHandler<ImportFiles, ImportResult>
{
    public async Task<ImportResult> Handle(ImportFiles request, CancellationToken cancellationToken)
    {
        var terms = new WriteTerms(request.Campaign, request.Actor, Exclusive: true) { DryRun = request.DryRun };
        for (; ; )
        {
            Campaign campaign;
            await using (var connection = await store.OpenAsync(cancellationToken))
                campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
            using var parsed = new ParsedFiles(campaign);
            foreach (var file in request.Files)
                await parsed.AddAsync(file, request.Options(campaign.Scheme.Counting.File), request.Progress, cancellationToken);

            var result = await writer.WriteAsync(
                terms, transaction => StoreAsync(transaction, parsed, request.Progress, cancellationToken), cancellationToken);
            if (result is not null)
                return result;
        }
    }

    /// <returns>Null if an amendment has meanwhile changed how the files are to be read.</returns>
    private static async Task<ImportResult?> StoreAsync(
        CampaignTransaction transaction, ParsedFiles parsed, IProgress<string>? progress, CancellationToken cancellation)
    {
        if (!parsed.Suit(transaction.Campaign))
            return null;
        var receipts = new List<CountReceipt>();
        foreach (var (offer, report) in parsed.Files)
        {
            var stored = await new ReadingIntake(transaction, offer, progress).StoreAsync(cancellation);
            var receipt = stored.With(report);
            receipts.Add(receipt);
            if (receipt.Tally.New == 0)
                continue;
            var notes = receipt.Assumed.Concat(receipt.Warnings).Select(note => UserText.Printable(note.Text));
            await transaction.ExecuteAsync(
                new RecordFacts([new FileImported(offer.Source, receipt.Tally, [.. notes])]), cancellation);
        }
        RequireAnEntry(receipts, transaction.Campaign.Scheme);
        return new ImportResult(receipts, CampaignView.Of(transaction.Campaign, transaction.Readings));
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
