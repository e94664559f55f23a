using System.Net.Sockets;
using System.Security.Authentication;
using Npgsql;
using Twin.Pricing.Errors;
using static Npgsql.PostgresErrorCodes;

namespace Twin.Database;

/// <summary>Puts the failures of a database that an operator can mend into words.</summary>
internal static class DatabaseErrors
{
    private const string CheckSetting = $"Check {DatabaseLocator.Variable}";

    // The server needs a new 16 MB file now and then for its write-ahead log, and ends every connection if it gets none.
    private const long LeastFreeBytes = 32 << 20;

    /// <returns>Null if neither the exception nor any inside it is such a failure.</returns>
    public static UnavailableException? Translate(Exception failure) =>
        Chain(failure).Any(IsFromNpgsql) ? Translate(failure, DatabaseLocator.ConfiguredServer) : null;

    /// <param name="server">Null for the private database.</param>
    /// <param name="freeBytes">What is left on the private database's disk. Default: the disk is asked.</param>
    internal static UnavailableException? Translate(Exception failure, string? server, long? freeBytes = null)
    {
        var advice = Chain(failure).FirstOrDefault(IsFromNpgsql) switch
        {
            null => null,
            PostgresException refusal => Refusal(refusal, server is null),
            var lost => Unreached(lost, server is null),
        };
        if (advice is not null && server is null && (freeBytes ?? FreeBytes()) < LeastFreeBytes)
            advice = "its disk is full. Every finished step is stored. Free some space, and run the command again.";
        return advice is null ? null : new($"Cannot use {server ?? "the private database"}: {advice}", failure);
    }

    private static long? FreeBytes() =>
        Path.Join(TwinHome.Resolve(), "database") is var folder && Directory.Exists(folder)
            ? new DriveInfo(folder).AvailableFreeSpace
            : null;

    private static string? Refusal(PostgresException refusal, bool isPrivate) => refusal.SqlState switch
    {
        InvalidPassword => $"the server refused the user name or the password. {CheckSetting}.",
        InvalidAuthorizationSpecification =>
            $"the server does not admit this user ({refusal.MessageText}). {CheckSetting} and the server's pg_hba.conf.",
        InvalidCatalogName => $"there is no such database. {CheckSetting}, or create the database with createdb.",
        InsufficientPrivilege => $"the user lacks a privilege ({refusal.MessageText}). Have an administrator grant it: "
            + "Twin needs CREATE on the database at first, and the use of everything in the schema twin.",
        DiskFull => "its disk is full, so the step was not stored. Free some space, and run the command again.",
        TooManyConnections => "it has no connection to spare. Try again shortly, or raise max_connections on the server.",
        ReadOnlySqlTransaction => $"it is read-only, as a standby is. {CheckSetting}: it must name the primary server.",
        CannotConnectNow => "it is starting, stopping or recovering. Try again in a moment.",
        AdminShutdown or CrashShutdown => "it was stopped while in use. Every finished step is stored. "
            + (isPrivate ? "Run the command again." : "Run the command again once the server is back."),

        // The classes of connection, resource and system faults.
        ['0', '8', ..] or ['5', '3', ..] or ['5', '8', ..] or DataCorrupted or IndexCorrupted =>
            $"the server reports \"{refusal.MessageText}\". {SeeLog(isPrivate)}",
        _ => null,
    };

    private static string? Unreached(Exception lost, bool isPrivate)
    {
        var causes = Chain(lost).ToList();
        bool Says(string words) => causes.Any(cause => cause.Message.Contains(words, StringComparison.OrdinalIgnoreCase));

        if (Says("No password has been provided"))
            return $"the server wants a password. Add it to {DatabaseLocator.Variable}, or set PGPASSWORD.";
        if (Says("Unknown message code") || Says("unknown response"))
            return $"what answers there is not PostgreSQL. {CheckSetting}, above all its port.";
        if (causes.OfType<AuthenticationException>().Any() || Says("SSL"))
            return $"no encrypted connection could be made ({causes[^1].Message.TrimEnd('.')}). {CheckSetting}: sslmode.";
        if (Says("pool has been exhausted"))
            return "every connection is busy. Try again shortly.";

        var cause = causes.FindLast(cause => cause is SocketException or TimeoutException or IOException) switch
        {
            SocketException { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData } =>
                "the host's name is unknown",
            SocketException { SocketErrorCode: SocketError.AccessDenied } => "this user may not open its socket",
            SocketException { SocketErrorCode: SocketError.ConnectionReset or SocketError.Shutdown } or IOException =>
                "the connection was lost",
            SocketException => "no server answers there",
            TimeoutException => "it did not answer in time",
            _ => Says("No suitable host") || Says("Unable to connect") ? "none of its hosts is fit for use" : null,
        };
        return cause is null ? null
            : isPrivate ? $"{cause}. Run the command again, which starts it. {SeeLog(isPrivate)}"
            : $"{cause}. Check that the server is running, and the host and port in {DatabaseLocator.Variable}.";
    }

    private static string SeeLog(bool isPrivate) =>
        isPrivate ? "twin database status says where its log is." : "The server's log says more.";

    // Npgsql lets some failures to connect pass unwrapped.
    private static bool IsFromNpgsql(Exception failure) => failure is NpgsqlException
        || (failure is SocketException or TimeoutException or AuthenticationException or FileNotFoundException
            && failure.StackTrace?.Contains("Npgsql.Internal.NpgsqlConnector", StringComparison.Ordinal) == true);

    private static IEnumerable<Exception> Chain(Exception? failure) => failure switch
    {
        null or TwinException or OperationCanceledException => [],
        AggregateException many => many.InnerExceptions.SelectMany(Chain),
        _ => Chain(failure.InnerException).Prepend(failure),
    };
}
