using Twin.Database;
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
            OperationCanceledException => (ExitCode.Interrupted, "interrupted", "Interrupted. Every finished step is stored."),
            UnavailableException => (ExitCode.Unavailable, "unavailable", failure.Message),
            RefusalException => (ExitCode.BadInput, "refused", failure.Message),
            NotFoundException => (ExitCode.BadInput, "not_found", failure.Message),
            TwinException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, "bad_input", failure.Message),
            _ => (ExitCode.Bug, "internal", $"This is a fault in Twin; please report it.\n{failure}"),
        };
        Terminal.Error(message);
        if (asJson && !Terminal.HasPrintedJson)
            Terminal.Json(new { Error = new { Kind = kind, Message = message, (failure as RefusalException)?.Rule } });
        return code;
    }
}
