using System.Security.Authentication;
using Npgsql;

namespace Twin.Database;

internal enum NpgsqlFault
{
    Other,
    NoPassword,
    NotPostgres,
    NoEncryption,
    PoolExhausted,
    NoSuitableHost,
}

/// <summary>
/// Tells apart the failures that Npgsql finds by itself. Most are a bare <see cref="NpgsqlException"/> with no code, so only
/// their words differ. A test provokes each, so that an upgrade that rewords one is noticed.
/// </summary>
internal static class NpgsqlFaults
{
    /// <param name="causes">An exception, and all those inside it.</param>
    public static NpgsqlFault Classify(IReadOnlyList<Exception> causes)
    {
        bool Says(string words) => causes.Any(cause => cause.Message.Contains(words, StringComparison.OrdinalIgnoreCase));

        if (Says("No password has been provided"))
            return NpgsqlFault.NoPassword;
        if (Says("Unknown message code") || Says("unknown response"))
            return NpgsqlFault.NotPostgres;
        if (causes.OfType<AuthenticationException>().Any() || Says("SSL"))
            return NpgsqlFault.NoEncryption;
        if (Says("pool has been exhausted"))
            return NpgsqlFault.PoolExhausted;
        if (causes.Any(cause => cause is NpgsqlException { InnerException: AggregateException }) || Says("No suitable host"))
            return NpgsqlFault.NoSuitableHost;
        return NpgsqlFault.Other;
    }
}
