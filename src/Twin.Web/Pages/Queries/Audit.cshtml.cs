using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Twin.Application.Auditing;
using Twin.Application.Reporting;
using Twin.Audit.Replaying;
using Twin.Audit.Signing;
using Twin.Audit.Verifying;
using Twin.Reports;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

[EnableRateLimiting(Api.Routes.HeavyWork)]
internal sealed class AuditPage : CampaignPage
{
    public Verification? Verification { get; private set; }

    public ReplayResult? Replay { get; private set; }

    public override PageLink? FieldFor(RemedyArgument argument) => argument.Name switch
    {
        Parameter.Key => new("Signer's key", "#key"),
        Parameter.Checkpoint => new("Earlier checkpoint", "#checkpoint"),
        Parameter.From => new("From", "#from"),
        Parameter.Through => new("Through", "#through"),
        Parameter.AsOf => new("As of event", "#as-of"),
        _ => null,
    };

    public Task<IActionResult> OnPostCheckAsync() => AttemptAsync(async () =>
    {
        var trust = new Trust(
            Field("key") is { } key ? [ParseKey(key)] : [],
            Field("checkpoint") is { } note ? Checkpoint.Parse(note.ReplaceLineEndings("\n") + "\n") : null);
        Verification = await SendAsync(new VerifyCampaign(new StoredCampaign(Name), trust));
        Replay = await SendAsync(new ReplayCampaign(new StoredCampaign(Name)));
        return Page();
    });

    public async Task<IActionResult> OnPostBundleAsync()
    {
        var file = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        Response.RegisterForDisposeAsync(file);
        var bundle = await SendAsync(new ExportBundle(Name, file));
        file.Position = 0;
        return File(file, "application/zip", bundle.Faults is [] ? $"{Name}.zip" : $"{Name}-damaged.zip");
    }

    public Task<IActionResult> OnPostReportAsync() => AttemptAsync(async () =>
    {
        var format = ReportFormats.ByEnding(Field("format") ?? "")
            ?? throw new InputException("Choose PDF, HTML, Excel or JSON.");
        var order = new IssueReport(Name, format, User.Actor())
        {
            From = DateField("from"),
            Through = DateField("through"),
            AsOf = Field("as-of"),
        };
        if (!May(Permission.Operate))
        {
            var copy = await SendAsync(new CopyReport(order));
            return File(copy.Content.ToArray(), copy.ContentType, copy.FileName);
        }
        var issued = await SendAsync(order);
        return File(issued.Content.ToArray(), issued.ContentType, issued.FileName);
    });

    private static VerifierKey ParseKey(string text) => VerifierKey.Parse(text) ?? throw new InputException(new Notice(
        "bad_key", "That is no verifier key. Paste its whole line.", Remedy.Do("To see this server's", Operation.Key)));
}
