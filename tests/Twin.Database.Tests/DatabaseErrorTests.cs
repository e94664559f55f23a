using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Twin.Database.Tests;

public sealed class DatabaseErrorTests
{
    [Theory]
    [InlineData(1 << 20, "its disk is full")]
    [InlineData(1 << 30, "the connection was lost")]
    public void A_private_server_that_a_full_disk_brought_down_is_not_called_merely_lost(long freeBytes, string cause) =>
        Assert.Contains(
            cause, DatabaseErrors.Translate(new NpgsqlException("lost", new EndOfStreamException()), null, freeBytes).Message);

    [Fact]
    public void A_lost_private_server_offers_its_log()
    {
        var lost = DatabaseErrors.Translate(new NpgsqlException("lost", new EndOfStreamException()), null, 1 << 30);

        Assert.Equal("private_database_failed", lost.Code);
        Assert.Equal(Operation.DatabaseStatus, Assert.Single(lost.Notices[0].Remedies).Operation);
    }

    [Fact]
    public async Task A_full_pool_and_hosts_of_the_wrong_kind_are_told_apart()
    {
        await using var home = new ScratchHome();
        var server = new NpgsqlConnectionStringBuilder(await home.StartAsync()) { MaxPoolSize = 1, Timeout = 1 };
        async Task<string?> RefusalAsync(NpgsqlDataSource source) => DatabaseErrors.Translate(
            await Assert.ThrowsAsync<NpgsqlException>(async () => await source.OpenConnectionAsync()), "it")?.Message;

        await using var pool = NpgsqlDataSource.Create(server);
        await using var held = await pool.OpenConnectionAsync(TestContext.Current.CancellationToken);
        Assert.Contains("every connection is busy", await RefusalAsync(pool));

        (server.Host, server.TargetSessionAttributes, server.Timeout) = ($"{server.Host},{server.Host}", "standby", 15);
        await using var standbys = NpgsqlDataSource.Create(server);
        Assert.Contains("none of its hosts", await RefusalAsync(standbys));
    }

    [Fact]
    public async Task A_server_that_is_down_silent_or_something_else_is_unavailable()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var setting = $"Host={socket.LocalEndPoint};Password=secret;GSS Encryption Mode=Disable";
        Assert.Contains("no server answers there", await MessageAsync(setting));

        socket.Listen();
        var message = MessageAsync($"{setting};SSL Mode=Require");
        using var client = await socket.AcceptAsync(TestContext.Current.CancellationToken);
        client.Send("HTTP/1.1 400 Bad Request\r\n\r\n"u8);
        Assert.Contains("not PostgreSQL", await message);

        Assert.Contains("did not answer in time", await MessageAsync($"{setting};Timeout=1"));
    }

    [Fact]
    public async Task A_refused_login_names_its_cause()
    {
        await using var home = new ScratchHome();
        await home.QueryAsync("create role ann login password 'right'");
        await home.StopAsync();
        var rules = home.PathOf("data/pg_hba.conf");
        File.WriteAllText(
            rules, "local all ann scram-sha-256\nhost all ann 127.0.0.1/32 scram-sha-256\n" + File.ReadAllText(rules));
        var server = await home.StartAsync();

        Assert.Contains("refused the user name or the password", await MessageAsync($"{server};Username=ann;Password=secret"));
        Assert.Contains("wants a password", await MessageAsync($"{server};Username=ann;Password="));
        Assert.Contains("no such database", await MessageAsync($"{server};Database=absent"));
        Assert.Contains("lacks a privilege", await MessageAsync($"{server};Username=ann;Password=right", "create schema twin"));
        Assert.Contains("no encrypted connection", await MessageAsync($"{server};SSL Mode=Require"));

        await home.StopAsync();
        Assert.Contains("no server answers there", await MessageAsync(server));
    }

    [Theory]
    [InlineData("do $$ begin raise disk_full; end $$", "disk is full")]
    [InlineData("select pg_terminate_backend(pg_backend_pid())", "stopped while in use")]
    [InlineData("set transaction read only; create table t ()", "read-only")]
    [InlineData("select 1 / 0", null)]
    public async Task A_failed_statement_is_translated_only_if_an_operator_can_mend_it(string sql, string? wanted)
    {
        await using var database = await TestDatabase.CreateAsync();
        var failure = await Assert.ThrowsAsync<PostgresException>(() => Sql.RunAsync(database.ConnectionString, sql));

        var translated = DatabaseErrors.Translate(new AggregateException(new IOException("wrapped", failure)), null);

        if (wanted is null)
            Assert.Null(translated);
        else
            Assert.Contains(wanted, translated?.Message);
    }

    [Fact]
    public void Failures_of_other_services_are_left_alone() =>
        Assert.Null(DatabaseErrors.Translate(new IOException("broker", new SocketException((int)SocketError.ConnectionRefused))));

    private static async Task<string?> MessageAsync(string setting, string sql = "select 1")
    {
        var failure = await Assert.ThrowsAnyAsync<Exception>(() => Sql.RunAsync(setting, sql));
        var message = DatabaseErrors.Translate(failure, ConnectionSetting.Describe(setting))?.Message;
        Assert.True(message is not null, failure.ToString());
        Assert.DoesNotContain("secret", message);
        return message;
    }
}
