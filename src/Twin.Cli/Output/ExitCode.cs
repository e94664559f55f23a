namespace Twin.Cli.Output;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A run did not converge, or a check found a fault.</summary>
    public const int No = 1;

    public const int BadInput = 2;

    public const int Unavailable = 3;

    /// <summary>A fault in Twin itself (EX_SOFTWARE).</summary>
    public const int Bug = 70;

    public const int Interrupted = 130;
}
