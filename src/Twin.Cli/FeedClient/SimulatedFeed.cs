using System.Text.Json;
using NodaTime;
using Twin.Application.Status;
using Twin.Cli.Output;
using Twin.Pricing.Assessments;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Traffic;
using Twin.Traffic.Days;
using Twin.Web.Api;

namespace Twin.Cli.FeedClient;

/// <summary>
/// The twin as a live city. A day depends on its date and tolls alone, so playing again only repeats what is stored.
/// </summary>
internal sealed class SimulatedFeed(FeedClientSettings settings, ServerClient server, ReadingSender sender)
{
    private const int MostDays = 1000;

    private (int Trial, Awaited Step)? announced;

    /// <returns>The state in which the campaign ended.</returns>
    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        var (scheme, days) = await LoadAsync(cancellation);
        for (var (counted, approved) = (0, 0); ;)
        {
            var campaign = await server.GetAsync<CampaignReply>("", cancellation);
            if (campaign.Next is not { } next)
                return campaign.State;
            var trial = campaign.Trials[^1];
            if (next.Awaiting == Awaited.Run)
                throw new InputException(
                    $"{settings.Campaign} is simulated, and takes no feed. Open a live campaign with twin open.");

            if (next.Awaiting == Awaited.Approval && approved != trial.Number)
            {
                foreach (var token in settings.ApproverTokens)
                {
                    await server.PostAsync<CampaignReply>(
                        $"/trials/{trial.Number}/approval", Json(new Approval()), cancellation, token);
                }
                approved = trial.Number;
            }
            else if (next.Awaiting == Awaited.Levy && settings.Levy)
            {
                await LevyAsync(scheme, campaign, cancellation);
            }
            else if (trial.From is not null && counted != trial.Number)
            {
                await CountAsync(scheme, days, campaign, cancellation);
                counted = trial.Number;
            }
            else
            {
                await WaitAsync(trial.Number, next.Awaiting, cancellation);
            }
        }
    }

    private async Task<(Scheme, SimulatedDays)> LoadAsync(CancellationToken cancellation)
    {
        var (scheme, hashes) = await server.GetAsync<SchemeInForce>("/scheme", cancellation);
        if (scheme.Twin is null)
            throw new InputException($"The scheme of {settings.Campaign} has no twin to play. Name a count file instead.");
        var inputs = new Dictionary<string, byte[]>();
        foreach (var input in hashes)
            inputs[input.Path] = await server.GetBytesAsync($"/inputs/{input.Sha256}", cancellation);
        var city = City.Load(new SchemePackage(scheme, inputs));
        return (scheme,
            new SimulatedDays(new Equilibria(city, Terminal.Progress, cancellation), city.Settings.Days ?? new DaySettings()));
    }

    private async Task LevyAsync(Scheme scheme, CampaignReply campaign, CancellationToken cancellation)
    {
        var earliest = (await server.GetAsync<Tariff>("/tariff", cancellation)).On.PlusDays(scheme.Rules.NoticeDays);
        var from = LocalDate.Max(earliest, campaign.Trials.Max(trial => trial.Through)?.PlusDays(1) ?? earliest);
        await server.PostAsync<CampaignReply>(
            $"/trials/{campaign.Trials[^1].Number}/levy", Json(new Levy(from.Iso())), cancellation);
    }

    /// <summary>Sends day after day until the trial could close, which takes longer where detectors are out.</summary>
    private async Task CountAsync(Scheme scheme, SimulatedDays days, CampaignReply campaign, CancellationToken cancellation)
    {
        var trial = campaign.Trials[^1];
        List<TollPeriod> tolls = [.. campaign.Trials.Where(levied => levied.From is not null)
            .Select(levied => new TollPeriod(levied.From!.Value, levied.Tolls))];
        var dates = Enumerable.Range(scheme.Counting.SettlingDays, MostDays).Select(trial.From!.Value.PlusDays)
            .Where(scheme.Counting.Counts);
        var couldClose = false;
        foreach (var (index, date) in dates.Index())
        {
            List<Reading> readings =
            [
                .. from band in scheme.Cordons.Select(scheme.HoursOf).Distinct()
                   let hours = band.On(date, DateTimeZoneProviders.Tzdb[scheme.TimeZone])
                   from flow in days.Flows(band, date, tolls)
                   select new Reading(flow.Key, "", hours.Start, hours.End, flow.Value * hours.Duration.TotalHours),
            ];
            await sender.DeliverAsync(readings, cancellation);
            if (!couldClose)
            {
                couldClose = index + 1 >= scheme.Counting.CountedDays && await ClosesAsync(trial.Number, date, cancellation);

                // The autopilot waits for the rest of a day with a hole until a later one comes.
                if (!couldClose || (!settings.Close && readings.Exists(reading => reading.Count is null)))
                    continue;
            }
            Terminal.Note($"Trial {trial.Number}: played {Figures.Count(index + 1, "day")} at "
                + $"{Figures.ByCordon(trial.Tolls, Figures.Toll)}.");
            return;
        }
        throw new InputException(
            $"Trial {trial.Number} cannot close even after {MostDays} days. Check the scheme's counting and twin.days.");
    }

    private async Task<bool> ClosesAsync(int trial, LocalDate through, CancellationToken cancellation)
    {
        try
        {
            await server.PostAsync<CampaignReply>($"/trials/{trial}/close{(settings.Close ? "" : "?dry_run=true")}",
                Json(new Closing(through.Iso())), cancellation);
            return true;
        }
        catch (ServerRefusal refusal) when (refusal.Rule is "counting.counted_days" or "closed" or "ended")
        {
            return refusal.Rule != "counting.counted_days";
        }
    }

    private Task WaitAsync(int trial, Awaited step, CancellationToken cancellation)
    {
        var sentence = step switch
        {
            Awaited.Approval => $"Trial {trial} awaits approval: by an approver, or with --approver-token.",
            Awaited.Levy => $"Trial {trial} awaits its levy: by an operator, or with --levy.",
            _ => $"Trial {trial} awaits its close: by an operator, by the autopilot, or with --close.",
        };
        if (announced != (trial, step))
            Terminal.Note(sentence);
        announced = (trial, step);
        return Task.Delay(250, cancellation);
    }

    private static byte[] Json<T>(T body) => JsonSerializer.SerializeToUtf8Bytes(body, TwinJson.Options);

    private sealed record CampaignReply(string State, IReadOnlyList<TrialReply> Trials, NextReply? Next);

    private sealed record NextReply(Awaited Awaiting);

    private sealed record TrialReply(
        int Number, IReadOnlyDictionary<string, decimal> Tolls, LocalDate? From, LocalDate? Through);
}
