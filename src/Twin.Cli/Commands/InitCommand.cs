using System.CommandLine;
using System.Text;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Files;
using Twin.Files.Schemes;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Commands;

internal sealed class InitCommand : ICliCommand
{
    private const string UsualName = "scheme.yaml";

    public CommandGroup Group => CommandGroup.Start;

    public Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "The file to create.", DefaultValueFactory = _ => UsualName };
        var command = new Command("init", "Write a commented scheme to start from.") { file };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
                path = Path.Combine(path, UsualName);
            var name = Path.GetFileName(path) == UsualName ? "centre" : CampaignName.From(Path.GetFileNameWithoutExtension(path));
            WriteNew(path, SchemeTemplate.For(name));
            if (parsed.WantsJson())
                Terminal.Json(new { File = Path.GetFullPath(path), Name = name });
            else
                Terminal.Line($"Wrote {path}. Set its time zone, entries and threshold, then: twin open {ShellWord.Of(path)}");
        });
        return command;
    }

    private static void WriteNew(string path, string text)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException($"The file needs a name, as in: twin init {UsualName}");
        var created = false;
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
            created = true;
            stream.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception failure) when (WriteFault.Is(failure))
        {
            if (created)
                File.Delete(path);
            throw new InputException(
                Path.Exists(path)
                    ? $"{path} already exists, and was left as it is. Give another name, as in: twin init other.yaml"
                    : WriteFault.Describe(path, failure),
                failure);
        }
    }
}
