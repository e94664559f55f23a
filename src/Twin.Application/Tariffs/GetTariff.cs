using MediatR;
using NodaTime;
using Twin.Application.Store;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Application.Tariffs;

/// <param name="On">A local date; null for today.</param>
public sealed record GetTariff(string Campaign, LocalDate? On = null) : IRequest<Tariff>;

/// <summary>
/// What a charging system needs. Only levied tolls appear as in force or announced, and they hold until others replace them.
/// </summary>
/// <param name="Announced">The next that begins after the date.</param>
/// <param name="Concluded">The final tolls of an ended campaign, which need not be those last levied.</param>
public sealed record Tariff(
    string Campaign, CampaignKind Kind, string? Currency, string TimeZone, LocalDate On, IReadOnlyList<TariffCordon> Cordons,
    LeviedTolls? InForce, LeviedTolls? Announced, IReadOnlyDictionary<string, decimal>? Concluded);

/// <param name="Hours">The band in which its inflow is counted.</param>
public sealed record TariffCordon(string Name, IReadOnlyList<string> Entries, TimeBand Hours);

/// <param name="StartsAt">The start of its first day.</param>
/// <param name="Event">The index of the event that levied it.</param>
public sealed record LeviedTolls(
    int Trial, IReadOnlyDictionary<string, decimal> Tolls, LocalDate From, Instant StartsAt, long Event);

internal sealed class GetTariffHandler(TwinStore store, TwinOptions options) : IRequestHandler<GetTariff, Tariff>
{
    public async Task<Tariff> Handle(GetTariff request, CancellationToken cancellationToken)
    {
        await using var connection = await store.OpenAsync(cancellationToken);
        var campaign = await connection.CampaignAsync(request.Campaign, cancellationToken);
        var (scheme, date) = (campaign.Scheme, request.On ?? campaign.DateOf(options.Clock.GetCurrentInstant()));
        return new Tariff(
            campaign.Name, campaign.Kind, scheme.Currency, scheme.TimeZone, date,
            [.. scheme.Cordons.Select(cordon => new TariffCordon(cordon.Name, cordon.Entries, scheme.HoursOf(cordon)))],
            Levied(campaign.Trials.FindLast(trial => trial.From <= date)),
            Levied(campaign.Trials.Find(trial => trial.From > date)),
            scheme.InOrder(campaign.Ending?.Tolls));

        LeviedTolls? Levied(Trial? trial) => trial is { From: { } from, Levied: { } act }
            ? new LeviedTolls(trial.Number, scheme.InOrder(trial.Tolls), from, campaign.StartOf(from), act.Event)
            : null;
    }
}
