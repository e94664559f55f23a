using System.CommandLine;
using System.Text;
using Twin.Cli;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Cli.Usage;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
string[] typed = args switch
{
    [] => ["--help"],
    ["help", .. var command] => [.. command, "--help"],
    _ => args,
};
try
{
    var parsed = CommandTree.Build().Parse(typed, new ParserConfiguration { ResponseFileTokenReplacer = null });
    UsageFaults.Refuse(parsed, typed);
    var code = await parsed.InvokeAsync(new InvocationConfiguration
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = TimeSpan.FromSeconds(20),
    });
    // The parser answers with a signal's code when a command does not heed it in time.
    return code < ExitCode.Interrupted ? code : throw new OperationCanceledException();
}
catch (Exception failure)
{
    return Failures.Report(failure, asJson: args.Contains(CommonOptions.Json.Name));
}
