using System.Buffers;
using System.Security.Claims;
using System.Text.Json;
using MediatR;
using Microsoft.AspNetCore.Mvc;
using Twin.Application.Auditing;
using Twin.Application.Calibrating;
using Twin.Application.Forecasting;
using Twin.Application.History;
using Twin.Application.Opening;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Application.Tariffs;
using Twin.Audit;
using Twin.Files.Schemes;
using Twin.Pricing.Assessments;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Web.Access;

namespace Twin.Web.Api;

/// <param name="Next">The value of <c>after</c> for the next page; null on the last.</param>
internal sealed record CampaignPage(IReadOnlyList<CampaignView> Campaigns, string? Next);

/// <param name="Next">The value of <c>from</c> for the next page; null on the last.</param>
internal sealed record EventPage(IReadOnlyList<JsonElement> Events, long? Next);

public sealed record SchemeInForce(Scheme Scheme, IReadOnlyList<InputHash> Inputs);

internal sealed record Fork(int Trial, string Name, IReadOnlyList<string>? Set = null, string? Reason = null);

internal sealed record Calibration(TwinParameter? Sensitivity = null);

/// <summary>Opening campaigns, and looking at them.</summary>
internal static class CampaignRoutes
{
    public static void MapCampaigns(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("").WithTags("Campaigns");
        all.MapGet("/campaigns", ListAsync).Is("list", Permission.Read, "List the campaigns in order of name.");
        all.MapPost("/campaigns", OpenAsync).Is("open", Permission.Operate, "Open a live campaign and propose trial 1.")
            .WithMetadata(Uploads.SchemeBody).IsHeavy().Produces<CampaignView>(StatusCodes.Status201Created)
            .Produces<CampaignView>();
        all.MapPost("/runs", RunAsync).Is("run", Permission.Operate, "Run a whole campaign against its twin.")
            .WithMetadata(Uploads.SchemeBody).IsHeavy();

        var one = all.MapGroup("/campaigns/{name}");
        one.MapGet("", async (string name, [FromQuery(Name = "as_of")] string? asOf, HttpContext context, ISender sender) =>
                context.UnlessKnown(await sender.Send(new GetCampaign(name, Requests.Moment(asOf)), context.RequestAborted)))
            .Is("status", Permission.Read, "The campaign now, or as of an event or a time.")
            .Produces<CampaignView>().Produces(StatusCodes.Status304NotModified);
        one.MapGet("/history", HistoryAsync).Is("history", Permission.Read, "The campaign's events in order.");
        one.MapGet("/tariff", async (string name, [FromQuery] string? on, HttpContext context, ISender sender) =>
                context.UnlessKnown(await sender.Send(new GetTariff(name, Requests.Date(on, "on")), context.RequestAborted)))
            .Is("tariff", Permission.Read, "The tolls in force and those announced.")
            .Produces<Tariff>().Produces(StatusCodes.Status304NotModified);
        one.MapGet("/scheme", SchemeAsync).Is("scheme", Permission.Read, "The scheme in force, and the hashes of its files.");
        one.MapGet("/inputs/{sha256}", InputAsync).Is("input", Permission.Read, "One of the scheme's files.")
            .GivesFile("application/octet-stream");

        one.MapPost("/amendments", AmendAsync)
            .Is("amend", Permission.Operate, "Change the scheme or some of its keys, the method version or the zone rules.")
            .WithMetadata(Uploads.SchemeBody).IsHeavy();
        one.MapPost("/resumption", async (string name, HttpContext context, ISender sender) =>
                context.Response.Tagged(
                    await sender.Send(new RunCampaign(name, null, context.User.Actor()), context.RequestAborted)))
            .Is("resume", Permission.Operate, "Run a simulated campaign on from where it stands.").IsHeavy();
        one.MapPost("/forecast", async (string name, HttpContext context, ISender sender) =>
                context.Response.Tagged(
                    (await sender.Send(new ForecastTrial(name, context.User.Actor()), context.RequestAborted)).Campaign))
            .Is("forecast", Permission.Operate, "Record the twin's forecast of the open trial.").IsHeavy();
        one.MapPost("/calibration", CalibrateAsync).Is("calibrate", Permission.Operate, "Fit the twin to the closed trials.")
            .Takes<Calibration>().IsHeavy();
        one.MapPost("/forks", ForkAsync).Is("fork", Permission.Operate, "Branch a simulated campaign after one of its trials.")
            .Takes<Fork>().IsHeavy();
    }

    private static async Task<CampaignPage> ListAsync(
        [FromQuery] string? after, [FromQuery] int? limit, ClaimsPrincipal caller, ISender sender, CancellationToken cancellation)
    {
        var size = Requests.PageSize(limit);
        var found = await sender.Send(
            new ListCampaigns(after ?? "", caller.Campaigns() is [] ? size + 1 : int.MaxValue), cancellation);
        var reached = found.Where(view => caller.Reaches(view.Name)).ToList();
        return reached.Count > size ? new CampaignPage(reached[..size], reached[size - 1].Name) : new CampaignPage(reached, null);
    }

    private static async Task<CampaignView> OpenAsync(
        [FromQuery] string? name, [FromQuery] string[] set, HttpContext context, ISender sender)
    {
        var change = await sender.Send(
            new StartCampaign(await NewSchemeAsync(name, set, context), context.User.Actor()), context.RequestAborted);
        context.Response.StatusCode = change.Events.Count > 0 ? StatusCodes.Status201Created : StatusCodes.Status200OK;
        context.Response.Headers.Location = $"{ApiSetup.Root}/campaigns/{Uri.EscapeDataString(change.Campaign.Name)}";
        return context.Response.Tagged(change.Campaign);
    }

    private static async Task<CampaignView> RunAsync(
        [FromQuery] string? name, [FromQuery] string[] set, HttpContext context, ISender sender)
    {
        var package = await NewSchemeAsync(name, set, context);
        return context.Response.Tagged(
            await sender.Send(new RunCampaign(package.Scheme.Name, package, context.User.Actor()), context.RequestAborted));
    }

    private static async Task<CampaignView> AmendAsync(
        string name, [FromQuery] string? reason, [FromQuery] string[] set, [FromQuery] bool? upgrade,
        [FromQuery(Name = "update_zone_rules")] bool? updateZoneRules, HttpContext context, ISender sender)
    {
        if (string.IsNullOrWhiteSpace(reason))
        {
            throw new InputException(new Notice(
                "reason_needed", "The record needs a reason.", Remedy.Give("Give it in the query", Parameter.Reason)));
        }
        var request = new AmendCampaign(
            name, context.User.Actor(), await context.Request.SchemeAsync(), set, reason, context.ExpectedEvents())
        {
            Upgrade = upgrade == true,
            UpdateZoneRules = updateZoneRules == true,
        };
        return context.Response.Tagged((await sender.Send(request, context.RequestAborted)).WithWarnings());
    }

    private static async Task<CampaignView> ForkAsync(string name, HttpContext context, ISender sender)
    {
        var fork = await context.Request.JsonAsync<Fork>();
        RequireReach(context.User, fork.Name);
        var request = new ForkCampaign(
            name, fork.Trial, fork.Name, context.User.Actor(), [.. (fork.Set ?? []).OfType<string>()], fork.Reason);
        return context.Response.Tagged(await sender.Send(request, context.RequestAborted));
    }

    private static async Task<CalibrationView> CalibrateAsync(
        string name, [FromQuery(Name = "dry_run")] bool? dryRun, HttpContext context, ISender sender)
    {
        var sensitivity = (await context.Request.JsonAsync<Calibration>()).Sensitivity;
        var request = new CalibrateTwin(name, context.User.Actor()) { Sensitivity = sensitivity, DryRun = dryRun == true };
        return await sender.Send(request, context.RequestAborted);
    }

    private static async Task<EventPage> HistoryAsync(
        string name, [FromQuery] long? from, [FromQuery] int? limit, [FromQuery] int? trial, [FromQuery] string[] type,
        [FromQuery] string? actor,
        ISender sender, CancellationToken cancellation)
    {
        var request = new ReadHistory(name)
        {
            From = from ?? 0,
            Limit = Requests.PageSize(limit),
            Trial = trial,
            Types = type,
            Actor = actor,
        };
        var page = await sender.Send(request, cancellation);
        return new EventPage([.. page.Events.Select(AsJson)], page.Next);
    }

    private static JsonElement AsJson(StoredEvent stored)
    {
        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json))
            stored.WriteTo(writer);
        return JsonElement.Parse(json.WrittenSpan);
    }

    private static async Task<SchemeInForce> SchemeAsync(string name, ISender sender, CancellationToken cancellation)
    {
        var campaign = (await sender.Send(new GetCampaign(name), cancellation)).Campaign;
        return new SchemeInForce(campaign.Scheme, campaign.Inputs);
    }

    private static async Task<IResult> InputAsync(string name, string sha256, ISender sender, CancellationToken cancellation)
    {
        var inputs = (await sender.Send(new GetCampaign(name), cancellation)).Campaign.Inputs;
        return inputs.FirstOrDefault(input => input.Sha256 == sha256) is { } found
            && (await sender.Send(new GetSchemePackage(name), cancellation)).Inputs.TryGetValue(found.Path, out var content)
            ? Results.Bytes(content, "application/octet-stream")
            : throw new NotFoundException($"The scheme of {name} has no file with the hash {UserText.Quote(sha256)}.");
    }

    private static async Task<SchemePackage> NewSchemeAsync(string? name, string[] settings, HttpContext context)
    {
        var package = await context.Request.SchemeAsync()
            ?? throw new InputException("Send the scheme as the body, or with its files as multipart/form-data.");
        var scheme = SchemeFile.With(package.Scheme, settings);
        if (name is not null && CampaignName.Fault(name) is { } fault)
            throw new InputException($"name: {fault}");
        RequireReach(context.User, name ?? scheme.Name);
        return package with { Scheme = scheme with { Name = name ?? scheme.Name } };
    }

    private static void RequireReach(ClaimsPrincipal caller, string campaign)
    {
        if (!caller.Reaches(campaign))
            throw new BadHttpRequestException(
                $"{caller.Actor().Name} is limited to {Prose.List(caller.Campaigns())}.", StatusCodes.Status403Forbidden);
    }
}
