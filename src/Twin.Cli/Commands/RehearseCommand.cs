using System.CommandLine;
using System.Globalization;
using Twin.Application.Rehearsing;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Commands;

internal sealed class RehearseCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Simulate;

    public Command Create()
    {
        var runs = new Option<string>("--runs")
        {
            Description = $"Campaigns for each choice. Default: {Rehearse.UsualRuns}.",
            HelpName = "N",
        };
        var days = List("--counted-days", "Counted days a trial to compare, such as 5,10,20. Default: the scheme's.");
        var tolerances = List("--tolerance", "Tolerances to compare, such as 0.02,0.03. Default: the scheme's.");
        var methods = List("--method", "pc or fit. Default: both.");
        var command = new Command(
            "rehearse", "Play many noisy campaigns on the twin with both methods, before anyone is charged. No database.")
        {
            CampaignOptions.Scheme, runs, days, tolerances, methods, CampaignOptions.Set,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var count = parsed.GetValue(runs) is { } text ? Read(runs, text, WholeNumber, "a whole number") : Rehearse.UsualRuns;
            var request = new Rehearse(parsed.ReadScheme(), count)
            {
                CountedDays = Values(parsed, days, WholeNumber, "a whole number"),
                Tolerances = Values(parsed, tolerances, Share, "a share such as 0.02, with a decimal point"),
                Methods = Values(parsed, methods, Method, "a method: give pc or fit"),
                Progress = Terminal.Progress,
            };
            RehearsalPrinter.Print(await TwinHost.SendAsync(request, cancellation), parsed.WantsJson());
            return ExitCode.Done;
        });
        return command;
    }

    private static Option<string[]> List(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "LIST",
    };

    private static List<T> Values<T>(ParseResult parsed, Option<string[]> option, Func<string, T?> read, string wanted)
        where T : struct =>
        [.. (parsed.GetValue(option) ?? []).SelectMany(Items).Select(text => Read(option, text, read, wanted))];

    /// <summary>No list begins with zero, so that comma is a decimal one, and the text is refused whole.</summary>
    private static string[] Items(string list) => list is ['0', ',', ..] ? [list] : list.Split(',');

    private static T Read<T>(Option option, string text, Func<string, T?> read, string wanted) where T : struct =>
        read(text.Trim()) ?? throw new InputException($"{option.Name}: {UserText.Quote(text)} is not {wanted}.");

    private static int? WholeNumber(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static double? Share(string text) =>
        double.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number / (text.EndsWith('%') ? 100 : 1)
            : null;

    private static MethodName? Method(string text) =>
        Enum.GetValues<MethodName>().Where(method => method.Word() == text).Select(MethodName? (method) => method)
            .FirstOrDefault();
}
