using Twin.Database;
using Twin.Files;

namespace Twin.Cli.Output;

/// <summary>Turns whatever ended a command into a short message and an exit code.</summary>
internal static class Failures
{
    public static int Report(Exception failure, bool asJson)
    {
        failure = DatabaseErrors.Translate(failure) ?? failure;
        var notices = NoticesOf(failure);
        var message = (failure as TwinException)?.Describe(Terminal.Wording) ?? notices[0].Text;
        var (exitCode, kind) = failure switch
        {
            OperationCanceledException => (ExitCode.Interrupted, "interrupted"),
            UnavailableException => (ExitCode.Unavailable, "unavailable"),
            RefusalException => (ExitCode.BadInput, "refused"),
            NotFoundException => (ExitCode.BadInput, "not_found"),
            TwinException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, "bad_input"),
            _ => (ExitCode.Bug, "internal"),
        };
        Terminal.Error(message);
        try
        {
            if (asJson)
            {
                var rule = (failure as RefusalException)?.Rule;
                Terminal.JsonError(new Error(kind, message, rule, notices[0].Code, Terminal.Wording.Details(notices)));
            }
        }
        catch (Exception unwritten) when (WriteFault.Is(unwritten))
        {
            // Standard output is what failed. The exit code still tells.
        }
        return exitCode;
    }

    private static IReadOnlyList<Notice> NoticesOf(Exception failure) => failure switch
    {
        TwinException known => known.Notices,
        OperationCanceledException =>
            [new("interrupted", "Interrupted. No step was stored by halves; give the same command again to finish.")],
        IOException when WriteFault.IsDiskFull(failure) =>
        [
            new("disk_full",
                "The output cannot be written: the disk is full. Free some space. Whatever the command stored is kept."),
        ],
        IOException or UnauthorizedAccessException => [new(InputException.BadInput, failure.Message)],
        _ => [new("internal", $"This is a fault in Twin; please report it.\n{failure}")],
    };

    private sealed record Error(string Kind, string Message, string? Rule, string Code, IReadOnlyList<NoticeDetails> Notices);
}
