using System.CommandLine;
using System.Diagnostics;
using Twin.Cli.Output;
using Twin.Cli.Usage;

namespace Twin.Cli.Tests;

public sealed class CommandLineWordingTests
{
    private static readonly Command Root = CommandTree.Build();

    [Fact]
    public void Every_operation_is_a_command_and_is_shown_with_the_campaign_that_it_needs() =>
        Assert.All(Enum.GetValues<Operation>(), operation =>
        {
            var command = CommandOf(operation);
            var needed = command.Arguments.Where(argument => argument.Arity.MinimumNumberOfValues > 0)
                .Select(argument => argument.Placeholder()).Where(name => name.StartsWith("CAMPAIGN", StringComparison.Ordinal));

            Assert.NotNull(command.Action);
            Assert.Equal(string.Join(' ', needed.Prepend(command.FullName())), How(Remedy.Do("", operation)));
        });

    [Fact]
    public void Every_parameter_is_an_option_or_an_argument_and_has_a_placeholder_unless_it_is_a_switch()
    {
        var commands = Enum.GetValues<Operation>().Select(CommandOf).ToList();

        Assert.All(Enum.GetValues<Parameter>(), parameter =>
        {
            var words = How(Remedy.Give("", parameter)).Split(' ');
            if (CommandLineWording.OptionOf(parameter) is null)
            {
                Assert.Contains(Assert.Single(words), commands.SelectMany(each => each.Arguments).Select(Synopses.Placeholder));
                return;
            }
            var options = commands.SelectMany(each => each.Options).Where(option => option.Name == words[0]).ToList();
            Assert.NotEmpty(options);
            Assert.All(options, option => Assert.Equal(words.Length - 1, option.Arity.MinimumNumberOfValues));
        });
    }

    [Fact]
    public void The_next_step_is_worded_as_the_first_release_worded_it()
    {
        static string Next(Operation operation, params RemedyArgument[] given) => How(Remedy.Do("Next", operation, "a", given));

        Assert.Equal("twin resume a", Next(Operation.Resume));
        Assert.Equal("twin resume a --simulator \"COMMAND\"", Next(Operation.Resume, Parameter.Simulator));
        Assert.Equal("twin approve a --actor WHO", Next(Operation.Approve, Parameter.Actor));
        Assert.Equal("twin levy a --from DATE", Next(Operation.Levy, Parameter.From));
        Assert.Equal("twin import a FILE", Next(Operation.Import, Parameter.CountFile));
        Assert.Equal("twin close a", Next(Operation.Close));
    }

    [Fact]
    public void Choices_are_listed_and_an_assumption_names_only_its_options()
    {
        var assumed = new Notice("zone", "Times are in UTC.", Remedy.Give("To change", Parameter.TimeZone));

        Assert.Equal("--count COLUMN (one of cars or vans)", How(Remedy.Give("", Parameter.Count.OneOf(["cars", "vans"]))));
        Assert.Equal("Times are in UTC (--time-zone).", Terminal.Assumption(assumed));
    }

    [Theory]
    [InlineData("north gate")]
    [InlineData("$(echo a) `echo b`; echo c")]
    [InlineData("St John's \"Road\" *")]
    [InlineData("--dry-run")]
    [InlineData("=1+1")]
    public async Task A_sites_name_comes_through_a_shell_as_it_is(string site)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs a POSIX shell.");
        var line = How(Remedy.Do("", Operation.Exclude, "city", Parameter.Site.Is(site), Parameter.Reason));
        using var shell = Process.Start(
            new ProcessStartInfo("/bin/sh", ["-c", $"printf '%s\\n' {line}"]) { RedirectStandardOutput = true });
        var typed = (await shell.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken)).Split('\n')[1..^1];

        var parsed = Root.Parse(typed);

        UsageFaults.Refuse(parsed, typed);
        Assert.Equal(site, parsed.GetValue<string>("--site"));
    }

    private static string How(Remedy remedy) => CommandLineWording.Instance.How(remedy);

    private static Command CommandOf(Operation operation) => CommandLineWording.CommandOf(operation).Split(' ')
        .Aggregate(Root, (parent, word) => Assert.Single(parent.Subcommands, command => command.Name == word));
}
