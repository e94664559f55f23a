namespace Twin.Files;

/// <summary>Puts a failure to write a file into words, without the names of temporary files.</summary>
internal static class WriteFault
{
    private const int NoSpace = 28;
    private const int LinuxQuotaExceeded = 122;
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
        _ => failure.Message.Split(" : '")[0].TrimEnd('.'),
    };

    /// <summary>The whole message for a file that the user named.</summary>
    public static string Describe(string path, Exception failure) => $"{path} cannot be written: {Cause(failure)}. "
        + (IsDiskFull(failure) ? "Free some space, or choose another place." : "Choose another place.");
}
