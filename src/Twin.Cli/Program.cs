using System.CommandLine;
using System.Text;
using Twin.Cli;
using Twin.Cli.Output;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var parsed = CommandTree.Build().Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    CommandTree.RefuseBadUsage(parsed);
    return await parsed.InvokeAsync(new InvocationConfiguration
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = TimeSpan.FromSeconds(20),
    });
}
catch (Exception failure)
{
    return Failures.Report(failure, asJson: args.Contains(CommonOptions.Json.Name));
}
