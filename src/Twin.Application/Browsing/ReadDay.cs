using MediatR;
using NodaTime;
using Twin.Application.Store;
using Twin.Pricing.Readings;

namespace Twin.Application.Browsing;

/// <summary>The readings of a local date, with those of its counted hours that run past midnight, by site and time.</summary>
/// <param name="Site">Null for all.</param>
public sealed record ReadDay(string Campaign, LocalDate Date, string? Site = null) : IRequest<IReadOnlyList<DayReading>>;

/// <param name="InCountedHours">It overlaps the hours of a cordon that its site is an entry of.</param>
public readonly record struct DayReading(StoredReading Stored, bool InCountedHours);

internal sealed class ReadDayHandler(TwinStore store) : IRequestHandler<ReadDay, IReadOnlyList<DayReading>>
{
    public async Task<IReadOnlyList<DayReading>> Handle(ReadDay request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
        var scheme = campaign.Scheme;
        var zone = campaign.Zone;
        var bands = scheme.Cordons
            .SelectMany(
                cordon => cordon.Entries, (cordon, site) => (Site: site, Band: scheme.HoursOf(cordon).On(request.Date, zone)))
            .ToLookup(entry => entry.Site, entry => entry.Band);
        var end = bands.SelectMany(site => site).Select(band => band.End).Append(Start(request.Date.PlusDays(1))).Max();
        return
        [
            .. campaign.ReadingsIn(new Interval(Start(request.Date), end), new ReadingIndex(connection, campaign.Name))
                .Where(stored => request.Site is null || stored.Reading.Site == request.Site)
                .OrderBy(stored => stored.Reading.Site, StringComparer.Ordinal).ThenBy(stored => stored.Reading.Start)
                .Select(stored => new DayReading(
                    stored,
                    bands[stored.Reading.Site].Any(band => stored.Reading.Start < band.End && band.Start < stored.Reading.End))),
        ];

        Instant Start(LocalDate date) =>
            zone.ResolveLocal(date.AtMidnight(), NodaTime.TimeZones.Resolvers.LenientResolver).ToInstant();
    }
}
