using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Twin.Application.Opening;
using Twin.Files;
using Twin.Files.Schemes;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages;

[Authorize(Permission.Operate)]
[EnableRateLimiting(Api.Routes.HeavyWork)]
internal sealed partial class OpenPage : ConsolePage
{
    public override PageLink? FieldFor(RemedyArgument argument) =>
        argument.Name == Parameter.Name ? new PageLink("Name", "#campaign") : null;

    public Task<IActionResult> OnPostAsync() => AttemptAsync(async () =>
    {
        var file = await SentFile.ReadAsync(Request, "scheme") is [var first, ..]
            ? first
            : throw new InputException("Choose a scheme file.");
        if (file.Bytes.Length > SchemeFile.MaxBytes)
            throw new InputException($"{file.Name} is too large to be a scheme. The twin's files go in the second field.");
        var text = TextInput.Decode(file.Bytes, file.Name);
        var package = SchemeFile.Parse(
            text, file.Name, ByPath(await SentFile.ReadAsync(Request, "inputs"), text), SchemeNeeds.Campaign);
        if (package.Scheme.InputPaths().CountBy(SentFile.NameIn).FirstOrDefault(name => name.Value > 1).Key is { } shared)
            throw new InputException(
                $"The scheme names two files called {shared}, and a browser sends no folders. Rename one of them.");

        var name = Field("campaign") ?? package.Scheme.Name;
        if (!User.Reaches(name))
            return Refuse(StatusCodes.Status403Forbidden, $"You may open only {Prose.List(User.Campaigns())}.");
        var change = await SendAsync(
            new StartCampaign(package with { Scheme = package.Scheme with { Name = name } }, User.Actor()));
        return LocalRedirect(new Links(name).Overview + (change.Events is [] ? "" : "?recorded=0"));
    });

    /// <summary>
    /// A browser sends a file's name alone, so each file is offered in every folder that the scheme seems to mention.
    /// </summary>
    private static Dictionary<string, byte[]> ByPath(IReadOnlyList<SentFile> files, string scheme)
    {
        if (files.CountBy(file => file.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
            throw new InputException($"Two of the files are called {repeated}. Send each once.");
        var folders = Folder().Matches(scheme).Select(match => match.Groups[1].Value).Distinct().Take(100).Prepend("");
        return folders.SelectMany(_ => files, (folder, file) => KeyValuePair.Create(folder + file.Name, file.Bytes))
            .ToDictionary();
    }

    [GeneratedRegex("""(?:network|trips|nodes|polygon)["']?\s*:\s*["']?([^\r\n"',{}#]{0,300}[/\\])""")]
    private static partial Regex Folder();
}
