using Npgsql;

namespace Twin.Application.Store;

internal static class CampaignLock
{
    /// <summary>Holds off every other writer of the campaign until the transaction ends.</summary>
    public static Task LockCampaignAsync(this NpgsqlConnection connection, string name, CancellationToken cancellation) =>
        connection.Sql("select from twin.mt_streams where id = $1 for update", name.Replace('\0', ' ')).RunAsync(cancellation);
}
