using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Twin.Application.Importing;
using Twin.Counts;
using Twin.Pricing;
using Twin.Pricing.Errors;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;
using Twin.Web.Settings;

namespace Twin.Web.Pages.Acting;

[Authorize(Permission.Operate)]
[EnableRateLimiting(Api.Routes.HeavyWork)]
internal sealed class UploadPage(ServerSettings settings) : CampaignPage
{
    private const int SampleSize = 5;
    private const int RoomForOtherFields = 1 << 16;

    public IReadOnlyList<SentFile> Files { get; private set; } = [];

    /// <summary>The files, for the form that confirms them or reads them another way.</summary>
    public string? Packed { get; private set; }

    public ImportResult? Result { get; private set; }

    public bool IsStored { get; private set; }

    /// <summary>The first readings of each file.</summary>
    public IReadOnlyList<Reading[]> Samples { get; private set; } = [];

    /// <summary>How the files are to be read, as one text. They are stored only as they were previewed.</summary>
    public string Answers =>
        string.Join('&', FileQuestions.All.Select(question => Uri.EscapeDataString(Field(question.Key) ?? "")));

    public Task<IActionResult> OnPostAsync() => AttemptAsync(async () =>
    {
        await ReceiveAsync();
        var store = Field("store") is not null && Field("previewed") == Answers;
        Result = await SendAsync(
            new ImportFiles(Name, User.Actor(), [.. Files.Select(file => new FileToImport(file.Name, file.Open))])
            {
                Options = Answered,
                DryRun = !store,
            });
        IsStored = store;
        Samples = [.. Files.Select(file =>
            CountFile.Open(file.Open, file.Name, Answered(Scheme.Counting.File), Scheme.Zone).Readings().Take(SampleSize)
                .ToArray())];
        return Page();
    });

    public static IEnumerable<string> Warnings(CountReceipt receipt)
    {
        foreach (var warning in receipt.Warnings)
            yield return warning;
        if (receipt.Tally.Foreign > 0)
            yield return "These sites are no entry of the scheme, so their readings are not kept: "
                + $"{string.Join(", ", receipt.ForeignSites)}.";
        foreach (var conflict in receipt.Conflicts)
            yield return $"Readings conflict at {conflict}.";
        if (receipt.Tally.Conflicting > 0)
            yield return "Readings that disagree are kept on record, but set aside until twin correct says which value holds.";
        if (receipt.ForClosedTrials > 0)
            yield return $"For closed trials, whose decisions stand: {Figures.Count(receipt.ForClosedTrials, "reading")}.";
    }

    private async Task ReceiveAsync()
    {
        if (Field("packed") is { } returned)
        {
            (Files, Packed) = (SentFile.Unpack(returned, settings.Limits.BodyBytes), returned);
            return;
        }
        var files = await SentFile.ReadAsync(Request, "files");
        if (files is [])
            throw new InputException("Choose at least one count file.");
        var packed = SentFile.Pack(files);
        (Files, Packed) = packed.Length <= settings.Limits.BodyBytes - RoomForOtherFields
            ? (files, packed)
            : throw new InputException("These files are too large to preview. Send fewer at a time, or use twin import.");
    }

    private CountFileOptions Answered(CountFileOptions stored) =>
        FileQuestions.All.Aggregate(
            stored, (file, question) => Field(question.Key) is { } text ? question.Answer(file, text) : file);
}
