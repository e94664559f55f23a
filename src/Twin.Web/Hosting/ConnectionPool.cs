using Npgsql;
using Twin.Application;
using Twin.Web.Settings;

namespace Twin.Web.Hosting;

internal static class ConnectionPool
{
    /// <summary>Npgsql's own 100 are all that a stock PostgreSQL admits, so one burst would shut out everyone else.</summary>
    private const int MostConnections = 24;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    /// <summary>The defaults that suit a process which lives long and shares its database.</summary>
    public static TwinOptions ForServing(this TwinOptions options, ServerSettings settings) => options with
    {
        // Its callers are told to try again, rather than left hanging.
        LockWait = options.LockWait < LongestWait ? options.LockWait : LongestWait,
        ConnectionString = async cancellation =>
        {
            var database = new NpgsqlConnectionStringBuilder(await options.ConnectionString(cancellation));

            // A broker's session holds one connection for as long as it lasts.
            if (!database.ShouldSerialize("Maximum Pool Size"))
                database.MaxPoolSize = Math.Max(
                    database.MinPoolSize, MostConnections + settings.Feeds.Count(feed => feed.Mqtt is not null));

            // A commit that waits for a host which has vanished holds up its campaign's feeds.
            if (!database.ShouldSerialize("TCP Keepalive Time") && database.Host is [not ('/' or '@'), ..])
                (database.TcpKeepAliveTime, database.TcpKeepAliveInterval) = (15, 5);

            // Twin leaves nothing in a session, and a reset would throw away PostgreSQL's cached plans at every commit.
            if (!database.ShouldSerialize("No Reset On Close"))
                database.NoResetOnClose = true;
            return database.ConnectionString;
        },
    };
}
