using System.Security.Cryptography;
using FluentValidation;
using MediatR;
using NodaTime;
using Npgsql;
using Twin.Application.Auditing;
using Twin.Application.Pipeline;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Reports;

namespace Twin.Application.Reporting;

/// <summary>
/// Verifies and replays a campaign, renders its report, and records the file's hash. A damaged record is refused.
/// </summary>
public sealed record IssueReport(string Campaign, ReportFormat Format, Actor Actor) : IRequest<IssuedReport>
{
    /// <summary>
    /// With <see cref="Through"/>, the local dates on which the reported tolls applied; null leaves that end open.
    /// </summary>
    public LocalDate? From { get; init; }

    public LocalDate? Through { get; init; }

    /// <summary>An event's index, a date or a time. Null is the latest event that is not itself a report.</summary>
    public string? AsOf { get; init; }

    public IProgress<string>? Progress { get; init; }

    /// <summary>Is given the file before anything is stored. If it fails, nothing is.</summary>
    public Func<ReadOnlyMemory<byte>, CancellationToken, Task>? Deliver { get; init; }
}

/// <param name="FileName">A name to offer for a download.</param>
/// <param name="Event">The index of the event that holds its hash: an earlier one, if this actor has issued the same file
/// before.</param>
/// <param name="SameFiguresAs">The event of the first report with this period and as-of event, if there is one and its figures
/// match.</param>
public sealed record IssuedReport(
    string FileName,
    string ContentType,
    ReadOnlyMemory<byte> Content,
    string Sha256,
    string FiguresSha256,
    long AsOf,
    long Event,
    long? SameFiguresAs,
    IReadOnlyList<Notice> Warnings);

internal sealed class IssueReportValidator : AbstractValidator<IssueReport>
{
    public IssueReportValidator()
    {
        RuleFor(request => request.Actor).IsActor();
        RuleFor(request => request.Format).IsInEnum().WithMessage("A report's format is html, pdf, xlsx or json.");
        RuleFor(request => request.From).Must((request, from) => !(from > request.Through)).WithMessage(request =>
            $"The period would begin on {request.From?.Iso()}, after its end on {request.Through?.Iso()}.")
            .WithRemedy("Swap the two", Parameter.From, Parameter.Through);
    }
}

internal sealed class IssueReportHandler(TwinStore store, CampaignWriter writer, TwinOptions options)
    : IRequestHandler<IssueReport, IssuedReport>, IRequestHandler<CopyReport, ReportCopy>
{
    public async Task<ReportCopy> Handle(CopyReport request, CancellationToken cancellationToken)
    {
        var (report, asOf, _) = await BuildAsync(request.Report, cancellationToken);
        var format = request.Report.Format;
        return new ReportCopy(FileName(request.Report, asOf), format.ContentType(), report.Render(format).Content);
    }

    public async Task<IssuedReport> Handle(IssueReport request, CancellationToken cancellationToken)
    {
        var (report, asOf, earlier) = await BuildAsync(request, cancellationToken);
        var file = report.Render(request.Format);
        var issued = new ReportIssued(
            request.Format.Word(), Convert.ToHexStringLower(SHA256.HashData(file.Content.Span)), report.FiguresSha256,
            request.From, request.Through, asOf);
        if (request.Deliver is not null)
            await request.Deliver(file.Content, cancellationToken);
        var index = await writer.WriteAsync(
            new WriteTerms(request.Campaign, request.Actor),
            transaction => RecordAsync(transaction, issued, cancellationToken),
            cancellationToken);

        var first = earlier.Find(
            old => old.Data is ReportIssued like && (like.From, like.Through, like.AsOf) == (issued.From, issued.Through, asOf));
        var isSame = first?.Data is ReportIssued match && match.FiguresSha256 == issued.FiguresSha256;
        Notice[] differs = first is null || isSame ? [] :
        [
            new("figures_differ",
                $"The figures differ from those of the report in event {first.Index}, which had the same period and as-of event "
                + $"and was made by Twin {first.Metadata.Software}. Compare the two before handing this one out."),
        ];
        return new IssuedReport(
            FileName(request, asOf), request.Format.ContentType(), file.Content, issued.Sha256,
            issued.FiguresSha256, asOf, index, isSame ? first!.Index : null, [.. file.Warnings, .. differs]);
    }

    private static string FileName(IssueReport request, long asOf) => $"{request.Campaign}-report-{asOf}.{request.Format.Word()}";

    /// <summary>Reads one snapshot and holds no lock, so counts go on arriving while a long report is made.</summary>
    private async Task<(Report Report, long AsOf, List<RecordedEvent> Earlier)> BuildAsync(
        IssueReport request, CancellationToken cancellation)
    {
        await using var record = await DatabaseRecord.OpenAsync(store, request.Campaign, request.Progress, cancellation);
        var check = new DatabaseCheck(record);
        if ((await check.RunAsync(Trust.None, cancellation)).Faults is [var fault, ..])
            throw new RefusalException(
                "ledger", new Notice("damaged_record", $"Twin does not report on a damaged record. {fault.Message.Text}",
                    Remedies.Verify(request.Campaign)));

        var earlier = await ReportsAsync(record.Connection, request.Campaign, 0, cancellation);
        var size = (await record.Connection.CampaignAsOfAsync(request.Campaign, request.AsOf, cancellation)).Events;

        // Reports issued one after another then rest on the same events, and agree to the letter.
        while (request.AsOf is null && earlier.Exists(old => old.Index == size - 1))
            size--;
        var signed = check.Checkpoints.Find(held => held.Checkpoint.Size == size)
            ?? Sign(request.Campaign, [.. check.Leaves.Take((int)size)]);
        var period = new DateRange(request.From, request.Through);
        return (await Report.BuildAsync(record, signed, period, options.CommandLine, cancellation), size - 1, earlier);
    }

    private HeldCheckpoint Sign(string campaign, Hash[] leaves)
    {
        var key = options.Keys.Current();
        return new HeldCheckpoint(Checkpoint.Sign(campaign, leaves.Length, MerkleProofs.Root(leaves), key), key.Verifier);
    }

    private async Task<long> RecordAsync(CampaignTransaction transaction, ReportIssued issued, CancellationToken cancellation)
    {
        var name = transaction.Campaign.Name;
        var since = await ReportsAsync(transaction.Connection, name, issued.AsOf, cancellation);
        if (since.Find(old => issued.Equals(old.Data) && old.Metadata.Actor == transaction.Metadata.Actor) is { } repeated)
            return repeated.Index;
        var events = await transaction.ExecuteAsync(new RecordFacts([issued]), cancellation);

        // Facts wait for the next decision to be signed, and after a report there may never be one.
        var ledger = new LedgerTables(transaction.Connection, name);
        var tree = await ledger.FrontierAsync(transaction.Campaign.Events, cancellation);
        await ledger.SignAsync(tree.Size, tree.Root(), options.Keys.Current(), cancellation);
        return events[0].Index;
    }

    private static ValueTask<List<RecordedEvent>> ReportsAsync(
        NpgsqlConnection connection, string name, long from, CancellationToken cancellation) =>
        connection.EventsAsync(name, new EventRange(from, Types: ["report_issued"]), cancellation)
            .Select(stored => stored.ToRecorded()).ToListAsync(cancellation);
}
