using MediatR;
using Twin.Application.Store;
using Twin.Files;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Application.History;

/// <summary>The events of the one import of a file that has not been discarded; failing that, of its last.</summary>
/// <param name="File">Its name, or a path that ends in it.</param>
public sealed record FindImport(string Campaign, string File) : IRequest<EventSpan>;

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
        var name = UserText.Printable(Path.GetFileName(request.File));
        var found = new List<(EventSpan Span, Remedy Choice)>();
        var names = new HashSet<string>();
        var after = 0L;
        var imports = connection.EventsAsync(campaign.Name, new EventRange(Types: ["file_imported"]), cancellationToken);
        await foreach (var (index, data, metadata, _) in imports.Select(stored => stored.ToRecorded()))
        {
            var file = (FileImported)data;
            if (file.Source.Name == name)
            {
                var first = await connection
                    .Sql(FirstBatch, campaign.Name, after, index + 1, metadata.At.ToDateTimeOffset(), file.Source.Sha256)
                    .ValueAsync<long>(cancellationToken);
                var which = $"For the {file.Tally.New:N0} new readings that {metadata.Actor.Name} imported at "
                    + $"{metadata.At.InZone(campaign.Zone):uuuu-MM-dd HH:mm}";
                found.Add((new EventSpan(first, index), Remedy.Give(which, Parameter.Events.Is($"{first}-{index}"))));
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
            var several => throw new InputException(new Notice(
                "imported_several_times", $"{name} was imported {several.Count} times. Choose one.",
                [.. several.Select(import => import.Choice)])),
        };
    }
}
