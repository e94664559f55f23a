using MediatR;
using Microsoft.AspNetCore.Mvc;
using Twin.Application;
using Twin.Application.Auditing;
using Twin.Application.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Web.Access;

namespace Twin.Web.Api;

/// <summary>What an auditor kept from before: verifier keys and a checkpoint, as text.</summary>
internal sealed record Kept(IReadOnlyList<string?>? Keys = null, string? Checkpoint = null)
{
    public Trust Read()
    {
        List<VerifierKey> keys =
        [
            .. (Keys ?? []).Select(key => VerifierKey.Parse(key?.Trim() ?? "")
                ?? throw new InputException(new Notice("bad_key", "keys: one is no verifier key. Give a key's whole text.",
                    Remedy.Do("To see this server's", Operation.Key)))),
        ];
        return new Trust(keys, ReadCheckpoint(Checkpoint));
    }

    public static Checkpoint? ReadCheckpoint(string? text)
    {
        try
        {
            return text is null ? null : Audit.Signing.Checkpoint.Parse(text.ReplaceLineEndings("\n").Trim() + "\n");
        }
        catch (FormatException fault)
        {
            throw new InputException($"checkpoint: {fault.Message}. Give the text of an earlier checkpoint.");
        }
    }
}

/// <summary>An event that the ledger holds, or an earlier checkpoint that it extends.</summary>
internal sealed record ToProve(long? Event = null, string? Checkpoint = null);

internal sealed record KeyReply(string Key);

/// <summary>A check that finds a fault has still been made: it answers 200, and its body says no.</summary>
internal static class AuditRoutes
{
    public static void MapAudit(this RouteGroupBuilder api)
    {
        api.MapGet("/key", (TwinOptions options) => new KeyReply(options.Keys.Current().Verifier.ToString()))
            .Is("key", Permission.Read, "The public key that verifies this server's checkpoints.").WithTags("Audit");

        var audit = api.MapGroup("/campaigns/{name}").WithTags("Audit").RequireRateLimiting(Routes.HeavyWork);
        audit.MapGet("/explanation",
            (string name, [FromQuery] int? trial, [FromQuery] string? on, ISender sender, CancellationToken cancellation) =>
                sender.Send(new ExplainCampaign(new StoredCampaign(name), trial, Requests.Date(on, "on")), cancellation))
            .Is("explain", Permission.Read, "From counts to tolls in sentences: for the campaign, a trial or a date.");
        audit.MapGet("/replay",
            (string name, [FromQuery(Name = "rerun_twin")] bool? rerunTwin, ISender sender, CancellationToken cancellation) =>
                sender.Send(new ReplayCampaign(new StoredCampaign(name), rerunTwin == true), cancellation))
            .Is("replay", Permission.Read, "Redo every decision from the readings, and compare.");
        audit.MapGet("/verification", (string name, ISender sender, CancellationToken cancellation) =>
                sender.Send(new VerifyCampaign(new StoredCampaign(name)), cancellation))
            .Is("verify", Permission.Read, "Check that the record is what was signed.");
        audit.MapPost("/verification", async (string name, HttpRequest request, ISender sender, CancellationToken cancellation) =>
                await sender.Send(
                    new VerifyCampaign(new StoredCampaign(name), (await request.JsonAsync<Kept>()).Read()), cancellation))
            .Is("verify_against", Permission.Read, "Check the record against keys and a checkpoint that you kept.").Takes<Kept>();
        audit.MapGet("/what-if", (string name, [FromQuery] string[] set, [FromQuery(Name = "as_counted")] bool? asCounted,
            ISender sender, CancellationToken cancellation) =>
                sender.Send(new AskWhatIf(new StoredCampaign(name), set, asCounted != true), cancellation))
            .Is("what_if", Permission.Read, "What each decision would have been with today's counts, or under other settings.");
        audit.MapGet("/checkpoint", (string name, ISender sender, CancellationToken cancellation) =>
            sender.Send(new SignLedger(name), cancellation))
            .Is("checkpoint", Permission.Read, "The ledger's head, signed.");
        audit.MapPost("/proof", ProveAsync).Is("prove", Permission.Read, "A short proof, to check with no database.")
            .Takes<ToProve>().GivesFile("text/plain");
        audit.MapGet("/bundle", ExportAsync).Is("export", Permission.Read, "The bundle for an auditor.")
            .GivesFile("application/zip");
    }

    private static async Task<IResult> ProveAsync(
        string name, HttpRequest request, ISender sender, CancellationToken cancellation)
    {
        var wanted = await request.JsonAsync<ToProve>();
        return Results.Text(
            await sender.Send(new ProveLedger(name, wanted.Event, Kept.ReadCheckpoint(wanted.Checkpoint)), cancellation));
    }

    private static async Task<IResult> ExportAsync(
        string name, HttpResponse response, ISender sender, CancellationToken cancellation)
    {
        var file = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        response.RegisterForDisposeAsync(file);
        var bundle = await sender.Send(new ExportBundle(name, file), cancellation);
        response.Headers["Twin-Faults"] = $"{bundle.Faults.Count}";
        file.Position = 0;
        return Results.File(file, "application/zip", $"{name}.zip");
    }
}
