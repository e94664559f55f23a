using MediatR;
using Twin.Application.Store;
using Twin.Application.Store.Projections;
using Twin.Files;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;

namespace Twin.Application.History;

/// <summary>The events of the one import of a file that has not been discarded; failing that, of its last.</summary>
/// <param name="File">Its name, or a path that ends in it.</param>
internal sealed record FindImport(string Campaign, string File) : IRequest<EventSpan>;

internal sealed class FindImportHandler(TwinStore store) : IRequestHandler<FindImport, EventSpan>
{
    // A file's batches come in one transaction, and its file_imported event follows them.
    private const string FirstBatch =
        """
        select min(version) - 1 from twin.mt_events
        where stream_id = $1 and version > $2 and version <= $3 and timestamp = $4 and data -> 'source' ->> 'sha256' = $5
        """;

    public async Task<EventSpan> Handle(FindImport request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
        var (name, after) = (UserText.Printable(Path.GetFileName(request.File)), 0L);
        var (found, names) = (new List<(EventSpan Span, string Text)>(), new HashSet<string>());
        var imports = connection.EventsAsync(campaign.Name, new EventRange(Types: ["file_imported"]), cancellationToken);
        await foreach (var (index, data, stamp, _) in imports.Select(stored => stored.ToRecorded()))
        {
            var file = (FileImported)data;
            if (file.Source.Name == name)
            {
                var first = await connection
                    .Sql(FirstBatch, campaign.Name, after, index + 1, stamp.At.ToDateTimeOffset(), file.Source.Sha256)
                    .ValueAsync<long>(cancellationToken);
                found.Add(
                    (new EventSpan(first, index), $"--events {first}-{index}: {file.Tally.New:N0} new, by {stamp.Actor.Name}"
                    + $" at {stamp.At.InZone(campaign.Scheme.Zone):uuuu-MM-dd HH:mm}"));
            }
            names.Add(file.Source.Name);
            after = index + 1;
        }
        return found.FindAll(import => !campaign.HasDiscarded(import.Span.Last)) switch
        {
            [var only] => only.Span,
            [] when found.Count > 0 => found[^1].Span,
            [] => throw new NotFoundException(
                $"No file named {UserText.Quote(name)} brought readings to {campaign.Name}.{Spelling.Hint(name, names)}"),
            var several => throw new InputException(
                [$"{name} was imported {several.Count} times. Choose one:", .. several.Select(import => import.Text)]),
        };
    }
}
