using System.CommandLine;
using Twin.Cli.Usage;

namespace Twin.Cli.Tests;

public sealed class UsageTests
{
    private static readonly Command Root = CommandTree.Build();

    [Theory]
    [InlineData("stauts x", "twin has no command \"stauts\". Did you mean \"status\"?")]
    [InlineData("database sotp", "twin database has no command \"sotp\". Did you mean \"stop\"?")]
    [InlineData("database", "twin database needs one of: status, start, stop.")]
    [InlineData("--json", "twin needs a command.")]
    [InlineData("init --force", "twin init has no option --force.")]
    [InlineData("status --jsno", "Did you mean \"--json\"?")]
    [InlineData("run --smulator x scheme.yaml", "Did you mean \"--simulator\"?")]
    [InlineData("import x a.csv --dayfirst", "Did you mean \"--day-first\"?")]
    [InlineData("import x a.csv -dry-run", "Did you mean \"--dry-run\"?")]
    [InlineData("import x a.csv \u2013dry-run", "Did you mean \"--dry-run\"?")]
    [InlineData("import x a.csv --timezone=UTC", "has no option --timezone. Did you mean \"--time-zone\"?")]
    [InlineData("close x --actor --dry-run", "--actor needs a value, but --dry-run follows it.")]
    [InlineData("run scheme.yaml --name", "--name needs a value")]
    [InlineData("levy x", "--from is missing. Usage: twin levy CAMPAIGN --from DATE")]
    [InlineData("status", "CAMPAIGN is missing. Usage: twin status CAMPAIGN")]
    [InlineData("explain x --trial 1,5", "--trial takes a whole number, not \"1,5\".")]
    [InlineData("levy x --from a --from b", "--from is given more than once.")]
    [InlineData("stop x --reason road works", "\"works\" is one word too many. Put quotes around")]
    public void A_slip_is_named_with_its_cure(string line, string fault) =>
        Assert.Contains(fault, Assert.Throws<InputException>(() => Check(line.Split(' '))).Message);

    [Theory]
    [InlineData("import", "x", "--", "--odd.csv")]
    [InlineData("stop", "x", "--reason=--odd")]
    [InlineData("stop", "x", "--reason", "--odd as it seems")]
    [InlineData("exclude", "x", "--site", "-A1", "--reason", "-")]
    [InlineData("--json", "status", "x")]
    [InlineData("levy", "--help")]
    [InlineData("--help")]
    [InlineData("--version", "--json")]
    public void What_only_looks_like_a_slip_passes(params string[] line) => Assert.Null(Record.Exception(() => Check(line)));

    [Fact]
    public void No_command_takes_an_unknown_option_for_a_file_or_a_name()
    {
        static IEnumerable<Command> All(Command command) => command.Subcommands.SelectMany(All).Prepend(command);
        Assert.All(All(Root), command => Assert.Contains(
            "has no option --nonsense",
            Assert.Throws<InputException>(() => Check([.. command.FullName().Split(' ')[1..], "--nonsense"])).Message));
    }

    private static void Check(string[] line) => UsageFaults.Refuse(Root.Parse(line), line);
}
