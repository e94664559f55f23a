using System.Net.Sockets;
using System.Security.Authentication;
using Npgsql;
using static Npgsql.PostgresErrorCodes;

namespace Twin.Database;

/// <summary>Puts the failures of a database that an operator can mend into words.</summary>
public static class DatabaseErrors
{
    private const string CheckSetting = $"Check {DatabaseLocator.Variable}";

    private const string IdleInTransactionTimeout = "25P03";
    private const string TransactionTimeout = "25P04";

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
            advice = Unavailable("its disk is full. Every finished step is stored. Free some space, and run the command again.");
        return advice is null ? null : new(advice.After($"Cannot use {server ?? "the private database"}: "), failure);
    }

    private static Notice Unavailable(string text) => new("unavailable", text);

    private static long? FreeBytes() =>
        Path.Join(TwinHome.Resolve(), "database") is var folder && Directory.Exists(folder)
            ? new DriveInfo(folder).AvailableFreeSpace
            : null;

    private static Notice? Refusal(PostgresException refusal, bool isPrivate)
    {
        if (KnownRefusal(refusal, isPrivate) is { } advice)
            return Unavailable(advice);

        // The classes of connection, rollback, resource, state, intervention and system faults.
        if (refusal.SqlState[..2] is not ("08" or "40" or "53" or "55" or "57" or "58" or "72")
            && refusal.SqlState is not (DataCorrupted or IndexCorrupted))
            return null;
        var report = $"the server reports \"{refusal.MessageText}\".";
        return isPrivate ? SeePrivateLog(report) : Unavailable($"{report} The server's log says more.");
    }

    private static string? KnownRefusal(PostgresException refusal, bool isPrivate) => refusal.SqlState switch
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
        QueryCanceled or TransactionTimeout =>
            "it cut the step short, so nothing was stored. Try again; if it recurs, raise the server's statement_timeout "
            + "or transaction_timeout.",
        IdleInTransactionTimeout =>
            "it ended the step, which had stood idle while others waited for it. Nothing was stored. Run the command again.",
        LockNotAvailable => "another writer holds what the step needs, so nothing was stored. Try again shortly.",
        CannotConnectNow => "it is starting, stopping or recovering. Try again in a moment.",
        AdminShutdown or CrashShutdown => "it was stopped while in use. Every finished step is stored. "
            + (isPrivate ? "Run the command again." : "Run the command again once the server is back."),
        _ => null,
    };

    private static Notice? Unreached(Exception lost, bool isPrivate)
    {
        var causes = Chain(lost).ToList();
        var fault = NpgsqlFaults.Classify(causes);
        var advice = fault switch
        {
            NpgsqlFault.NoPassword => $"the server wants a password. Add it to {DatabaseLocator.Variable}, or set PGPASSWORD.",
            NpgsqlFault.NotPostgres => $"what answers there is not PostgreSQL. {CheckSetting}, above all its port.",
            NpgsqlFault.NoEncryption =>
                $"no encrypted connection could be made ({causes[^1].Message.TrimEnd('.')}). {CheckSetting}: sslmode.",
            NpgsqlFault.PoolExhausted => "every connection is busy. Try again shortly.",
            _ => null,
        };
        if (advice is not null)
            return Unavailable(advice);

        var cause = causes.FindLast(cause => cause is SocketException or TimeoutException or IOException) switch
        {
            SocketException { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData } =>
                "the host's name is unknown",
            SocketException { SocketErrorCode: SocketError.AccessDenied } => "this user may not open its socket",
            SocketException { SocketErrorCode: SocketError.ConnectionReset or SocketError.Shutdown } or IOException =>
                "the connection was lost, as when the server stops, or ends a program that stood still",
            SocketException => "no server answers there",
            TimeoutException => "it did not answer in time",
            _ => fault == NpgsqlFault.NoSuitableHost ? "none of its hosts is fit for use" : null,
        };
        if (cause is null)
            return null;
        return isPrivate
            ? SeePrivateLog($"{cause}. Run the command again, which starts the server if need be.")
            : Unavailable($"{cause}. Check that the server is running, and the host and port in {DatabaseLocator.Variable}.");
    }

    private static Notice SeePrivateLog(string text) =>
        new("private_database_failed", text, Remedy.Do("To find its log", Operation.DatabaseStatus));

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
