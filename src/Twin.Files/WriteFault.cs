using System.Runtime.InteropServices;

namespace Twin.Files;

/// <summary>Puts a failure to write a file into words, without the names of temporary files.</summary>
public static class WriteFault
{
    private const int NoSpace = 28;
    private const int LinuxQuotaExceeded = 122;
    private const int LinuxWouldBlock = 11;
    private const int WindowsErrors = unchecked((int)0x80070000);
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    public static bool Is(Exception failure) => failure is IOException or UnauthorizedAccessException;

    public static bool IsDiskFull(Exception failure) =>
        failure is IOException { HResult: NoSpace or LinuxQuotaExceeded or WindowsDiskFull };

    /// <summary>A clause, such as "the disk is full".</summary>
    public static string Cause(Exception failure) => failure switch
    {
        _ when IsDiskFull(failure) => "the disk is full",
        DirectoryNotFoundException or FileNotFoundException => "its folder does not exist",
        UnauthorizedAccessException => "you may not write there",
        PathTooLongException => "its name is too long",
        IOException { HResult: LinuxWouldBlock } when OperatingSystem.IsLinux() => "another program is using it",
        _ => (SystemMessage(failure.HResult) ?? failure.Message).TrimEnd('.'),
    };

    /// <summary>The whole message for a file that the user named.</summary>
    public static string Describe(string path, Exception failure) => $"{path} cannot be written: {Cause(failure)}. "
        + (IsDiskFull(failure) ? "Free some space, or choose another place." : "Choose another place.");

    /// <summary>The system's words for its own error code. Unlike the exception's, they hold no path.</summary>
    private static string? SystemMessage(int code)
    {
        if (!OperatingSystem.IsWindows())
            return code > 0 ? Marshal.GetPInvokeErrorMessage(code) : null;
        return (code & ~0xFFFF) == WindowsErrors ? Marshal.GetPInvokeErrorMessage(code & 0xFFFF) : null;
    }
}
