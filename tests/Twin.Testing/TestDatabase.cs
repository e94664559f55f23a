using Npgsql;

namespace Twin.Testing;

/// <summary>A fresh, empty database on a real PostgreSQL that the whole test process shares.</summary>
public sealed class TestDatabase : IAsyncDisposable
{
    private static readonly Lazy<Task<string>> Server = new(() => Task.Run(TestServer.StartAsync));

    private readonly string name = $"test_{Guid.NewGuid():N}";

    private TestDatabase(string server) =>
        ConnectionString = new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString;

    /// <summary>As a superuser. It also serves as <c>TWIN_DATABASE</c>.</summary>
    public string ConnectionString { get; }

    public static async Task<TestDatabase> CreateAsync()
    {
        var database = new TestDatabase(await Server.Value);
        await AdministerAsync($"create database {database.name}");
        return database;
    }

    public async ValueTask DisposeAsync() => await AdministerAsync($"drop database if exists {name} with (force)");

    private static async Task AdministerAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(await Server.Value);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 300 };
        await command.ExecuteNonQueryAsync();
    }
}
