using System.CommandLine;
using System.Globalization;
using NodaTime;
using Twin.Application;
using Twin.Application.Simulation;
using Twin.Files.Schemes;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Options;

/// <summary>Arguments and options that several commands share, and how their text is read.</summary>
internal static class CampaignOptions
{
    public static Argument<string> Campaign { get; } = new("campaign") { Description = "The campaign's name; see twin list." };

    public static Argument<string> Scheme { get; } = new("scheme") { Description = "A scheme file; twin init writes one." };

    public static Option<string> Name { get; } = new("--name") { Description = "The campaign's name, in place of the scheme's." };

    public static Option<string[]> Set { get; } = new("--set")
    {
        Description = "Change a key of the scheme, such as cordons.centre.threshold=5000. It can be repeated.",
        HelpName = "KEY=VALUE",
    };

    public static Option<string> Actor { get; } = new("--actor")
    {
        Description = "Who acts, for the record. Default: your login name.",
        HelpName = "WHO",
    };

    public static Option<string> Reason { get; } = new("--reason")
    {
        Description = "Why, for the record.",
        HelpName = "TEXT",
        Required = true,
    };

    public static Option<int?> Trial { get; } = new("--trial")
    {
        Description = "The trial that you mean. Default: the open one.",
        HelpName = "K",
    };

    public static Option<bool> DryRun { get; } = new("--dry-run") { Description = "Show what would happen, and store nothing." };

    public static Option<string> Simulator { get; } = new("--simulator")
    {
        Description = "Your own model in place of the twin: a command that reads tolls and writes flows, as JSON, once a trial.",
        HelpName = "COMMAND",
    };

    public static Option<int> SimulatorTimeout { get; } = new("--simulator-timeout")
    {
        Description = "How long the simulator may take over one trial.",
        HelpName = "SECONDS",
        DefaultValueFactory = _ => 600,
    };

    public static string CampaignName(this ParseResult parsed) => parsed.GetRequiredValue(Campaign);

    public static Actor ActingAs(this ParseResult parsed) =>
        new(parsed.GetValue(Actor) ?? Environment.UserName, ActorKind.Stated);

    public static string GivenReason(this ParseResult parsed) => parsed.GetRequiredValue(Reason);

    public static SimulatorCommand? GivenSimulator(this ParseResult parsed) =>
        parsed.GetValue(Simulator) is { } text
            ? new SimulatorCommand(text, TimeSpan.FromSeconds(parsed.GetValue(SimulatorTimeout)))
            : null;

    /// <summary>The scheme file, after <c>--set</c> and <c>--name</c>.</summary>
    public static SchemePackage ReadScheme(this ParseResult parsed)
    {
        var package = SchemeFile.Read(parsed.GetRequiredValue(Scheme), SchemeNeeds.Campaign, parsed.GetValue(Set));
        if (parsed.GetValue(Name) is not { } name)
            return package;
        return Pricing.Schemes.CampaignName.Fault(name) is { } fault
            ? throw new InputException($"--name: {fault}")
            : package with { Scheme = package.Scheme with { Name = name } };
    }

    public static Option<string> DateOption(string name, string description, bool required = false) =>
        new(name) { Description = description, HelpName = "DATE", Required = required };

    public static LocalDate? Date(this ParseResult parsed, Option<string> option) => parsed.GetValue(option) is not { } text
        ? null
        : IsoText.Date(text) ?? throw new InputException(
            $"{option.Name}: {UserText.Quote(text)} is no date. Write year, month and day, like 2027-03-01.");

    /// <summary>
    /// Reads a repeated option of the form <c>CORDON=AMOUNT</c>. A cordon's name may itself hold an equals sign.
    /// </summary>
    public static Dictionary<string, decimal> Tolls(this ParseResult parsed, Option<string[]> option)
    {
        var tolls = new Dictionary<string, decimal>();
        foreach (var text in parsed.GetValue(option) ?? [])
        {
            var split = text.LastIndexOf('=');
            const NumberStyles Plain = NumberStyles.Float & ~NumberStyles.AllowExponent;
            if (split < 1 || !decimal.TryParse(text.AsSpan(split + 1), Plain, CultureInfo.InvariantCulture, out var amount))
                throw new InputException(
                    $"{option.Name}: write {UserText.Quote(text)} as CORDON=AMOUNT, with a decimal point, like centre=1.50.");
            if (!tolls.TryAdd(text[..split], amount))
                throw new InputException($"{option.Name}: {UserText.Quote(text.AsSpan(0, split))} is given twice.");
        }
        return tolls;
    }
}
