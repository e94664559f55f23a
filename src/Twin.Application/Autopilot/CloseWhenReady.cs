using MediatR;
using NodaTime;
using Twin.Application.Changing;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Application.Autopilot;

/// <summary>
/// Closes a live campaign's levied trial if enough usable days are in, which proposes the next. It never approves or levies.
/// The answer is null unless this very request closed one.
/// </summary>
/// <param name="Grace">How long the missing readings of the last day are waited for.</param>
public sealed record CloseWhenReady(string Campaign, Duration Grace) : IRequest<CampaignChange?>;

internal sealed class CloseWhenReadyHandler(TwinStore store, TwinOptions options, ISender sender)
    : IRequestHandler<CloseWhenReady, CampaignChange?>
{
    private const int MostDays = 1000;

    private static readonly Duration Old = Duration.FromDays(2);
    private static readonly Actor Autopilot = new("autopilot", ActorKind.Service);

    public async Task<CampaignChange?> Handle(CloseWhenReady request, CancellationToken cancellationToken)
    {
        CloseTrial? close;
        await using (var connection = await store.OpenAsync(cancellationToken))
        {
            var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
            close = Due(campaign, new ReadingIndex(connection, campaign.Name), options.Clock.GetCurrentInstant(), request.Grace);
        }
        if (close is null)
            return null;

        try
        {
            // It names the trial, so a server that comes second closes nothing.
            return await sender.Send(new ChangeCampaign(request.Campaign, Autopilot, close),
                cancellationToken) is { Events.Count: > 0 } change ? change : null;
        }
        catch (RefusalException refusal) when (refusal.Rule is "closed" or "ended" or "counting.counted_days")
        {
            return null;
        }
    }

    internal static CloseTrial? Due(Campaign campaign, IReadingArchive archive, Instant now, Duration grace)
    {
        if (campaign is not { Kind: CampaignKind.Live, Ending: null, LatestReading: { } latest }
            || campaign.OpenTrial is not { From: { } from } trial)
            return null;
        var scheme = campaign.Scheme;
        var days = campaign.Measure(
            from, LocalDate.Min(campaign.DateOf(latest), from.PlusDays(MostDays)), archive).Days.ToList();

        // A day is usable before all of it is in, and the rest should be counted rather than estimated.
        var isArriving = now < campaign.UpdatedAt + grace;
        if (isArriving && latest + Old < now)
        {
            // An archive may come site by site, so that its later days all lack the same one.
            days = days[..(days.FindLastIndex(day => day.EstimatedShare == 0) + 1)];
        }
        else if (days is [.., { EstimatedShare: > 0 } last])
        {
            // The clock says nothing of a day that the twin plays ahead of the calendar.
            var awaitedUntil = scheme.Cordons.Max(cordon => scheme.HoursOf(cordon).On(last.Date, campaign.Zone).End) + grace;
            if ((now < awaitedUntil && campaign.DateOf(now) >= last.Date) || (isArriving && latest < awaitedUntil))
                days.RemoveAt(days.Count - 1);
        }
        return days.Count >= scheme.Counting.CountedDays ? new CloseTrial(trial.Number, days[^1].Date) : null;
    }
}
