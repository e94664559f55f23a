using Twin.Database;
using Twin.Files;
using Twin.Pricing.Errors;

namespace Twin.Cli.Output;

/// <summary>Turns whatever ended a command into a short message and an exit code.</summary>
internal static class Failures
{
    public static int Report(Exception failure, bool asJson)
    {
        failure = DatabaseErrors.Translate(failure) ?? failure;
        var (code, kind, message) = failure switch
        {
            OperationCanceledException => (ExitCode.Interrupted, "interrupted",
                "Interrupted. No step was stored by halves; give the same command again to finish."),
            UnavailableException => (ExitCode.Unavailable, "unavailable", failure.Message),
            RefusalException => (ExitCode.BadInput, "refused", failure.Message),
            NotFoundException => (ExitCode.BadInput, "not_found", failure.Message),
            IOException when WriteFault.IsDiskFull(failure) => (ExitCode.BadInput, "bad_input",
                "The output cannot be written: the disk is full. Free some space. Whatever the command stored is kept."),
            TwinException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, "bad_input", failure.Message),
            _ => (ExitCode.Bug, "internal", $"This is a fault in Twin; please report it.\n{failure}"),
        };
        Terminal.Error(message);
        try
        {
            if (asJson)
                Terminal.JsonError(new { Kind = kind, Message = message, (failure as RefusalException)?.Rule });
        }
        catch (Exception unwritten) when (WriteFault.Is(unwritten))
        {
            // Standard output is what failed. The exit code still tells.
        }
        return code;
    }
}
