using MediatR;
using Microsoft.AspNetCore.Mvc;
using NodaTime;
using Twin.Application;
using Twin.Application.Changing;
using Twin.Application.History;
using Twin.Application.Reviewing;
using Twin.Application.Status;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Readings;
using Twin.Web.Access;

namespace Twin.Web.Api;

public sealed record Approval(string? Reason = null);

internal sealed record Override(IReadOnlyDictionary<string, decimal> Tolls, string Reason);

public sealed record Levy(string From);

internal sealed record Rescheduling(string From, string Reason);

public sealed record Closing(string? Through = null);

internal sealed record Reasoned(string Reason);

internal sealed record Reopening(string Reason, bool Afresh = false);

/// <summary>One day, or from a day or local time through a day or up to a local time.</summary>
internal sealed record Period(string Reason, string? Day = null, string? From = null, string? Through = null, string? Site = null)
{
    public SitePeriod Read() => (Day, From, Through) switch
    {
        ({ } day, null, null) when Requests.Date(day, "day") is not null => IsoText.Period(Site, day, day),
        (null, { } from, { } through) => IsoText.Period(Site, from, through),
        _ => throw new InputException("Give either day, or both from and through."),
    };
}

internal sealed record Withdrawal(long Event, string Reason);

/// <summary>An imported file by its name, or the events that hold the readings.</summary>
internal sealed record Discard(string Reason, string? File = null, long? FirstEvent = null, long? LastEvent = null);

/// <param name="Count">Null declares the reading missing.</param>
internal sealed record CorrectedReading(
    string Site, OffsetDateTime Start, double? Count, string Class = "", OffsetDateTime? End = null);

internal sealed record Corrections(IReadOnlyList<CorrectedReading?> Readings, string Reason)
{
    public CorrectCounts Read() => new([.. Readings.Select(reading => reading is null
        ? throw new InputException("One of the readings is null. Give its site, start and count.")
        : new NewCount(reading.Site, reading.Class, reading.Start.ToInstant(), reading.End?.ToInstant(), reading.Count))],
        Reason);
}

/// <summary>The commands that need no file. Each answers with the campaign, and adds nothing if it is given again.</summary>
internal static class ChangeRoutes
{
    public static void MapChanges(this RouteGroupBuilder api)
    {
        var trial = api.MapGroup("/campaigns/{name}/trials/{number:int}").WithTags("Trials");
        trial.OnTrial<Approval>("/approval", (number, body) => new ApproveTrial(number, body.Reason))
            .Is("approve", Permission.Approve, "Approve the trial's tolls.");
        trial.OnTrial<Reasoned>("/objection", (number, body) => new ObjectToTrial(number, body.Reason))
            .Is("object", Permission.Approve, "Put a no to the trial's tolls on record, and take back one's approval.");
        trial.MapGet("/review", (string name, int number, HttpContext context, ISender sender) =>
                sender.Send(new ReviewProposal(name, number, context.User.Actor()), context.RequestAborted))
            .Is("review", Permission.Read, "Why the trial has its tolls, the edits behind them, and any bar to approving.")
            .IsHeavy();
        trial.OnTrial<Override>("/override", (number, body) => new OverrideTrial(number, body.Tolls, body.Reason))
            .Is("override", Permission.Operate, "Replace the proposed tolls, which voids their approvals.");
        trial.OnTrial<Levy>("/levy", (number, body) => new LevyTrial(number, Requests.Date(body.From, "from")!.Value))
            .Is("levy", Permission.Operate, "Put the tolls in force from a local date.");
        trial.OnTrial<Rescheduling>("/rescheduling", (number, body) =>
                new RescheduleTrial(number, Requests.Date(body.From, "from")!.Value, body.Reason))
            .Is("reschedule", Permission.Operate, "Move the first day of the levied trial.");
        trial.OnTrial<Reasoned>("/cancellation", (number, body) => new CancelLevy(number, body.Reason))
            .Is("cancel", Permission.Operate, "Take back the levy of a trial that has not closed.");
        trial.OnTrial<Closing>("/close", (number, body) => new CloseTrial(number, Requests.Date(body.Through, "through")))
            .Is("close", Permission.Operate, "Measure the trial, decide, and propose the next.");

        var counts = api.MapGroup("/campaigns/{name}").WithTags("Counts");
        counts.OnCampaign<Corrections>("/corrections", body => body.Read())
            .Is("correct", Permission.Operate, "Replace the values of stored readings.");
        counts.OnCampaign<Period>("/exclusions", body => new ExcludePeriod(body.Read(), body.Reason))
            .Is("exclude", Permission.Operate, "Leave out whole days, or one site for a period.");
        counts.OnCampaign<Period>("/quiet-periods", body => new DeclareQuiet(body.Read(), body.Reason))
            .Is("quiet", Permission.Operate, "Declare that a road was truly quiet or closed.");
        counts.OnCampaign<Withdrawal>("/withdrawals", body => new WithdrawPeriod(body.Event, body.Reason))
            .Is("withdraw", Permission.Operate, "Take back an exclusion or a quiet period.");
        counts.MapPost("/discards", DiscardAsync).Takes<Discard>()
            .Is("discard", Permission.Operate, "Stop counting the readings of an import that was wrong.");

        var campaign = api.MapGroup("/campaigns/{name}").WithTags("Campaigns");
        campaign.OnCampaign<Reasoned>("/stop", body => new StopCampaign(body.Reason))
            .Is("stop", Permission.Operate, "End the campaign where it stands.");
        campaign.OnCampaign<Reopening>("/reopening", body => new ReopenCampaign(body.Reason, body.Afresh))
            .Is("reopen", Permission.Operate, "Go on with an ended campaign.");
    }

    private static RouteHandlerBuilder OnTrial<TBody>(
        this RouteGroupBuilder group, string path, Func<int, TBody, CampaignCommand> read) =>
        group.MapPost(path, async (string name, int number, [FromQuery(Name = "dry_run")] bool? dryRun, [FromQuery] long? seen,
            HttpContext context) =>
            await ChangeAsync(context, name, read(number, await context.Request.JsonAsync<TBody>()), dryRun, seen))
                .Takes<TBody>();

    private static RouteHandlerBuilder OnCampaign<TBody>(
        this RouteGroupBuilder group, string path, Func<TBody, CampaignCommand> read) =>
        group.MapPost(
            path, async (string name, [FromQuery(Name = "dry_run")] bool? dryRun, [FromQuery] long? seen, HttpContext context) =>
            await ChangeAsync(context, name, read(await context.Request.JsonAsync<TBody>()), dryRun, seen)).Takes<TBody>();

    private static async Task<CampaignView> DiscardAsync(
        string name, [FromQuery(Name = "dry_run")] bool? dryRun, [FromQuery] long? seen, HttpContext context, ISender sender)
    {
        var body = await context.Request.JsonAsync<Discard>();
        var span = (body.File, body.FirstEvent, body.LastEvent) switch
        {
            ({ } file, null, null) => await sender.Send(new FindImport(name, file), context.RequestAborted),
            (null, { } first, { } last) => new EventSpan(first, last),
            _ => throw new InputException("Give either file, or both first_event and last_event."),
        };
        return await ChangeAsync(context, name, new DiscardCounts(span.First, span.Last, body.Reason), dryRun, seen);
    }

    private static async Task<CampaignView> ChangeAsync(
        HttpContext context, string name, CampaignCommand command, bool? dryRun, long? seen)
    {
        var change = new ChangeCampaign(name, context.User.Actor(), command, context.ExpectedEvents())
        {
            DryRun = dryRun == true,
        };
        IRequest<CampaignChange> request = seen is { } events ? new ChangeAmidCounts(change, events) : change;
        var result = await context.RequestServices.GetRequiredService<ISender>().Send(request, context.RequestAborted);
        return change.DryRun ? result.WithWarnings() : context.Response.Tagged(result.WithWarnings());
    }

    /// <summary>The campaign, with what the maker of the change should hear among its warnings.</summary>
    public static CampaignView WithWarnings(this CampaignChange change)
    {
        change.Campaign.Warnings.AddRange([.. change.Warnings.Except(change.Campaign.Warnings)]);
        return change.Campaign;
    }
}
