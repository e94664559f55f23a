using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Twin.Application;
using Twin.Application.Importing;
using Twin.Counts;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Web.Access;
using Twin.Web.Advice;
using Twin.Web.Pages.Shared;
using Twin.Web.Settings;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
[EnableRateLimiting(Api.Routes.HeavyWork)]
internal sealed class UploadPage(ServerSettings settings, TwinOptions options) : CampaignPage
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
            CountFile.Open(file.Open, file.Name, Answered(Scheme.Counting.File), Campaign.Zone).Readings().Take(SampleSize)
                .ToArray())];
        return Page();
    });

    /// <summary>Once the files are stored, the form that could read them another way is gone.</summary>
    public IEnumerable<Notice> WarningsOf(CountReceipt receipt) => ReceiptWarnings.Of(receipt, Name).Select(warning =>
        warning with { Remedies = [.. warning.Remedies.Where(remedy => !IsStored || remedy.Operation is not null)] });

    public override PageLink? FieldFor(RemedyArgument argument)
    {
        if (FileQuestions.For(argument.Name) is not { } question)
            return null;
        return new PageLink(argument.Value is null ? question.Label : $"{question.Label} ({argument.Value})", $"#{question.Key}");
    }

    /// <summary>The questions that a refusal or a warning raises, with its choices, and those already answered.</summary>
    public List<FileQuestion> AskedQuestions()
    {
        var raised = Faults.Concat(Result?.Files.SelectMany(file => file.Warnings) ?? [])
            .SelectMany(notice => notice.Remedies).Where(remedy => remedy.Operation is null)
            .SelectMany(remedy => remedy.Arguments).ToLookup(argument => FileQuestions.For(argument.Name)?.Key);
        return
        [
            .. FileQuestions.All.Where(question => raised.Contains(question.Key) || Field(question.Key) is not null)
                .Select(question => WithChoices(question, [.. raised[question.Key].SelectMany(argument => argument.Choices)])),
        ];
    }

    private FileQuestion WithChoices(FileQuestion question, List<string> choices)
    {
        if (question.Choices.Length > 0 || choices.Count == 0)
            return question;
        if (Field(question.Key) is { } answer)
            choices.Add(answer);
        return question with { Choices = [.. choices.Distinct().Select(choice => new FileChoice(choice, choice))] };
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
        if (packed.Length > settings.Limits.BodyBytes - RoomForOtherFields)
        {
            throw new InputException("These files are too large to preview. Send fewer at a time, or use the command line: "
                + options.Command(Operation.Import, Name, Parameter.CountFile));
        }
        (Files, Packed) = (files, packed);
    }

    private CountFileOptions Answered(CountFileOptions stored) =>
        FileQuestions.All.Aggregate(
            stored, (file, question) => Field(question.Key) is { } text ? question.Answer(file, text) : file);
}
