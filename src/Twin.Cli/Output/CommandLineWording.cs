namespace Twin.Cli.Output;

/// <summary>Words a remedy as a command to paste, or as the options to add to the one just given.</summary>
internal sealed class CommandLineWording : AdviceWording
{
    private const int MostChoices = 20;

    public static CommandLineWording Instance { get; } = new();

    public static string CommandOf(Operation operation) => operation switch
    {
        Operation.CreateKey => "key new",
        Operation.CreateToken => "token create",
        Operation.ListTokens => "token list",
        Operation.DatabaseStatus => "database status",
        Operation.StartDatabase => "database start",
        Operation.StopDatabase => "database stop",
        Operation.ListFeeds => "feeds list",
        Operation.ListUnread => "feeds unread",
        Operation.RetryUnread => "feeds retry",
        Operation.ObjectTo => "object",
        _ => Hyphenated(operation),
    };

    /// <returns>Null for a file, which is an argument.</returns>
    public static string? OptionOf(Parameter parameter) =>
        parameter is Parameter.Scheme or Parameter.CountFile ? null : $"--{Hyphenated(parameter)}";

    public override string How(Remedy remedy)
    {
        var words = remedy.Arguments.Select(argument => Word(argument, remedy.Operation));
        if (remedy.Operation is { } operation)
        {
            var subject = remedy.Subject is { } name ? Quoted(name) : SubjectPlaceholder(operation);
            words = ["twin", CommandOf(operation), subject, .. words];
        }
        var choices = remedy.Arguments.Where(argument => argument.Choices.Count > 0)
            .Select(argument => $"(one of {Prose.List(argument.Choices.Select(Quoted), MostChoices, "or")})");
        return string.Join(' ', words.Concat(choices).Where(word => word != ""));
    }

    private static string Word(RemedyArgument argument, Operation? operation)
    {
        var value = argument.Value is { } given ? Quoted(given) : Placeholder(argument, operation);
        if (OptionOf(argument.Name) is not { } option)
            return value;

        // By itself, such a value would be taken for an option.
        return argument.Value is ['-', ..] ? $"{option}={value}" : $"{option} {value}".TrimEnd();
    }

    private static string SubjectPlaceholder(Operation operation) => operation switch
    {
        Operation.Explain or Operation.Replay or Operation.Verify or Operation.WhatIf => "CAMPAIGN-OR-BUNDLE",
        Operation.Amend or Operation.Approve or Operation.Calibrate or Operation.Cancel or Operation.Checkpoint
            or Operation.Close or Operation.Correct or Operation.Discard or Operation.Exclude or Operation.Export
            or Operation.Forecast or Operation.Fork or Operation.History or Operation.Import or Operation.Levy
            or Operation.ObjectTo or Operation.Override or Operation.Prove or Operation.Quiet or Operation.Reopen
            or Operation.Report or Operation.Reschedule or Operation.Resume or Operation.Status or Operation.Stop
            or Operation.Withdraw => "CAMPAIGN",
        _ => "",
    };

    /// <returns>Nothing for a switch.</returns>
    private static string Placeholder(RemedyArgument argument, Operation? operation) => argument.Name switch
    {
        Parameter.Afresh or Parameter.DayFirst or Parameter.DecimalComma or Parameter.DecimalPoint or Parameter.DryRun
            or Parameter.MonthFirst or Parameter.NoRates or Parameter.Rates or Parameter.RerunTwin or Parameter.UpdateZoneRules
            or Parameter.Upgrade => "",
        Parameter.Count when operation is Operation.Correct => "NUMBER",
        Parameter.Class when operation is Operation.Correct => "NAME",
        Parameter.File when operation is Operation.Discard => "NAME",
        Parameter.Name when operation is Operation.CreateToken => "WHO",
        Parameter.Site when operation is Operation.Counts or Operation.Import || argument.Choices.Count > 0 => "COLUMN",
        Parameter.Class or Parameter.Count or Parameter.Date or Parameter.Time => "COLUMN",
        Parameter.Campaign or Parameter.Encoding or Parameter.Sheet or Parameter.Site or Parameter.SiteName => "NAME",
        Parameter.Checkpoint or Parameter.Config or Parameter.CountFile or Parameter.Out or Parameter.SiteTable => "FILE",
        Parameter.From or Parameter.On or Parameter.Through => "DATE",
        Parameter.End or Parameter.Start => "TIME",
        Parameter.CountedDays or Parameter.Tolerance => "LIST",
        Parameter.Actor => "WHO",
        Parameter.AsOf => "EVENT_OR_TIME",
        Parameter.Event => "INDEX",
        Parameter.Events => "FIRST-LAST",
        Parameter.Expires => "WHEN",
        Parameter.Interval => "LENGTH",
        Parameter.Reason => "TEXT",
        Parameter.Runs => "N",
        Parameter.Set => "KEY=VALUE",
        Parameter.Simulator => "\"COMMAND\"",
        Parameter.SimulatorTimeout => "SECONDS",
        Parameter.TimeZone => "ZONE",
        Parameter.Toll => "CORDON=AMOUNT",
        Parameter.Trial => "K",
        Parameter.Urls => "URL",
        Parameter.Where => "COLUMN=VALUE",
        var other => other.Word().ToUpperInvariant(),
    };

    private static string Quoted(string text) => ShellWord.Of(UserText.Printable(text));

    private static string Hyphenated(Enum value) => value.Word().Replace('_', '-');
}
