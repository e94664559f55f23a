using FluentValidation;
using MediatR;
using NodaTime;
using Twin.Application.Store;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Measuring;

namespace Twin.Application.Browsing;

/// <summary>The state of each entry's counts on each of these days, both included.</summary>
public sealed record ReadQuality(string Campaign, LocalDate From, LocalDate Through) : IRequest<QualityGrid>;

internal sealed class ReadQualityValidator : AbstractValidator<ReadQuality>
{
    public ReadQualityValidator() => RuleFor(request => Period.DaysBetween(request.From, request.Through))
        .InclusiveBetween(0, QualityGrid.MostDays - 1).OverridePropertyName("through")
        .WithMessage($"Give 1 to {QualityGrid.MostDays} days, earliest first.");
}

internal sealed class ReadQualityHandler(TwinStore store) : IRequestHandler<ReadQuality, QualityGrid>
{
    private const int NearbyDays = 14;

    public async Task<QualityGrid> Handle(ReadQuality request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
        var archive = new ReadingIndex(connection, campaign.Name);
        var dates = new DateInterval(request.From, request.Through).ToList();

        // Traffic under one toll is no yardstick for traffic under another.
        var parts = dates.GroupBy(date => Peers(campaign, date, request))
            .Select(part => (Dates: part, campaign.Quality(part.Key.Start, part.Key.End, archive).Rows)).ToList();
        return new QualityGrid(dates, [.. parts[0].Rows.Select((row, at) => row with { Cells = [.. Cells(at)] })]);

        IEnumerable<QualityCell> Cells(int row) =>
            parts.SelectMany(part => part.Rows[row].Cells.Where(cell => part.Dates.Contains(cell.Date)))
                .OrderBy(cell => cell.Date);
    }

    /// <summary>
    /// The days that a day is compared with: those that its trial counts, or else those nearby that are in none.
    /// </summary>
    private static DateInterval Peers(Campaign campaign, LocalDate date, ReadQuality request)
    {
        var before = campaign.Trials.FindLast(trial => trial.From <= date);
        var next = campaign.Trials.Find(trial => trial.From > date)?.From;
        LocalDate? first, last;
        if (before is { From: { } from } && !(before.Through < date))
        {
            var settled = from.PlusDays(campaign.Scheme.Counting.SettlingDays);
            var latest = campaign.LatestReading is { } time
                ? LocalDate.Max(campaign.DateOf(time), request.Through)
                : request.Through;
            (first, last) = (date < settled ? from : settled, before.Through ?? latest);
        }
        else
        {
            first = new[] { before?.Through?.PlusDays(1), request.From.PlusDays(-NearbyDays) }.Max();
            last = new[] { next?.PlusDays(-1), request.Through }.Min();
        }
        return Period.DaysBetween(first!.Value, last!.Value) < QualityGrid.MostDays && first.Value.Year >= 1900
            ? new DateInterval(first.Value, last.Value)
            : new DateInterval(request.From, request.Through);
    }
}
