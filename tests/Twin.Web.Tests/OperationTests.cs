using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Npgsql;
using Twin.Application.Feeds;
using Twin.Application.Tokens;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

public sealed class OperationTests
{
    [Fact]
    public async Task Asked_to_stop_it_finishes_the_request_in_hand_and_its_log_holds_no_secret()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        var signals = new ConcurrentDictionary<string, bool>();
        await using var collector = await StandIn.StartAsync(context =>
        {
            signals[context.Request.Path] = true;
            return Task.CompletedTask;
        });
        await using var idle = await Served.StartAsync();
        await idle.OpenAsync("centre");
        var token = await idle.TokenAsync(Role.Operator, "olga");
        using var server = new ServerProcess(idle.Tool, "--config",
            idle.Folder.Write("server.yaml", $"log: {{level: debug}}\notlp_endpoint: {collector.Urls.Single()}"));
        await server.RestartAsync();
        using var olga = idle.Client(token);
        (await olga.TellAsync($"{server.Url}/api/v1/campaigns/centre/stop?access_token={token}")).Expect(400);

        Task<Reply> pending;
        Task<int> exit;
        await using (await idle.LockAsync("centre"))
        {
            pending = olga.TellAsync($"{server.Url}/api/v1/campaigns/centre/counts", Counts.Minute(0));
            await Replies.UntilAsync(idle.HasWaiterAsync, "the request waits for the lock");
            exit = server.TerminateAsync();
            await Task.Delay(500, TestContext.Current.CancellationToken);
        }

        (await pending).Expect(200);
        Assert.Equal(0, await exit);
        Assert.DoesNotContain(token, server.Log, StringComparison.Ordinal);
        var entries = server.Log.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!["State"]!);
        Assert.Contains(entries, entry => (string?)entry["Caller"] == "olga" && (int?)entry["Status"] == 400);
        Assert.Equal(["/v1/metrics", "/v1/traces"], signals.Keys.Order());
    }

    [Fact]
    public async Task While_the_database_is_away_senders_are_told_to_come_back_and_no_message_is_blamed()
    {
        await using var served = await Served.StartAsync();
        await served.OpenAsync("centre");
        using HttpClient gantry = await served.AsAsync(Role.Feed), nobody = served.Client();
        Task<Reply> Send() => gantry.TellAsync("campaigns/centre/counts", Counts.Minute(0));

        await served.AdmitAsync(false);
        for (var attempt = 0; attempt < 3; attempt++)
            Assert.NotNull((await Send()).Expect(503).Message.Headers.RetryAfter);
        (await nobody.AskAsync("/healthz")).Expect(200);
        (await nobody.AskAsync("/healthz/ready")).Expect(503);
        await served.AdmitAsync(true);

        await Replies.UntilAsync(async () => (await Send()).Status == 200, "the reading is taken");
        (await nobody.AskAsync("/healthz/ready")).Expect(200);
        Assert.Equal(1, (await served.CampaignAsync("centre")).Readings);
        Assert.Empty(await served.SendAsync(new ListUnread()));
    }

    [Fact]
    public async Task Twin_feed_reaches_an_https_server_whose_authority_it_is_told_to_trust()
    {
        using var folder = new ScratchFolder();
        var pems = Pems.Make(folder, "server");
        await using var served = await Served.StartAsync(new ServerSettings { Tls = pems.Server });
        await served.OpenAsync("centre");
        var file = folder.Write("local.csv", "site,time,count\n5,2025-01-06 07:00,100\n5,2025-01-06 07:15,110\n");
        string[] feed = ["feed", "centre", file, "--server", served.Url, "--token", await served.TokenAsync(Role.Feed)];

        Assert.Contains("--ca-certificate", (await served.Tool.RunAsync(feed)).Expect(2).Errors, StringComparison.Ordinal);
        Assert.Contains("--time-zone", (await served.Tool.RunAsync([.. feed, "--ca-certificate", pems.Authority]))
            .Expect(2).Errors, StringComparison.Ordinal);
        await served.Tool.DoAsync([.. feed, "--ca-certificate", pems.Authority, "--time-zone", "UTC"]);
        Assert.Equal(2, (await served.CampaignAsync("centre")).Readings);
    }

    [Fact]
    public async Task The_restricted_role_of_the_guide_can_serve_but_not_alter_the_record_or_make_a_token()
    {
        await using var owner = await Served.StartAsync();
        var (role, token) = ($"server_{Guid.NewGuid():N}", await owner.TokenAsync(Role.Admin));
        var grants = await File.ReadAllTextAsync(
            Path.Combine(Folders.Checkout, "docker", "restricted-role.sql"), TestContext.Current.CancellationToken);
        await owner.SqlAsync($"create role {role}; {grants.Replace("twin_server", role, StringComparison.Ordinal)}");
        var tool = owner.Tool;
        tool.Environment["TWIN_DATABASE"] = new NpgsqlConnectionStringBuilder(
            tool.Environment["TWIN_DATABASE"])
        { Options = $"-c role={role}" }.ConnectionString;
        using var server = new ServerProcess(tool, "--config", owner.Folder.Write("server.yaml", "feeds: [{name: the Admin}]"));
        await server.RestartAsync();
        using var admin = owner.Client(token);
        var campaigns = $"{server.Url}/api/v1/campaigns";

        (await admin.TellAsync($"{campaigns}?name=centre", "cordons: [{name: centre, entries: [5, 6, 7], threshold: 6000}]"))
            .Expect(201);
        (await admin.TellAsync($"{campaigns}/centre/trials/1/levy", """{"from": "2025-01-06"}""")).Expect(200);
        (await admin.TellAsync($"{campaigns}/centre/counts", "{broken")).Expect(400);
        (await admin.TellAsync($"{campaigns}/centre/counts", Counts.Day(0))).Expect(200);
        (await admin.TellAsync($"{campaigns}/centre/trials/1/close")).Expect(200);
        (await admin.TellAsync($"{campaigns}/centre/rebuild")).Expect(200);
        (await admin.AskAsync($"{campaigns}/centre/bundle")).Expect(200);
        (await admin.AskAsync(new HttpRequestMessage(HttpMethod.Delete, $"{server.Url}/api/v1/tokens/the Admin"))).Expect(200);
        (await admin.AskAsync(campaigns)).Expect(401);
        string[] forbidden = ["delete from twin.mt_events", "drop table twin.ledger_leaves",
            "alter table twin.mt_events disable trigger all", "update twin.tokens set role = 'admin'"];
        foreach (var sql in forbidden)
            Assert.Equal(PostgresErrorCodes.InsufficientPrivilege,
                (await Assert.ThrowsAsync<PostgresException>(() => owner.SqlAsync($"set role {role}; {sql}"))).SqlState);
        (await tool.RunAsync("token", "create", "--name", "eve", "--role", "approver")).Expect(3);
    }

    [Theory]
    [InlineData("limit: {}", "line 1: limit is an unknown key. Did you mean limits?")]
    [InlineData("urls: http://twin.example:80", "one of this machine's IP addresses")]
    [InlineData("urls: https://127.0.0.1:8443", "needs tls.certificate")]
    [InlineData("identity: {authority: 'http://login.example', audience: twin}", "identity.authority must be https")]
    [InlineData("identity: {authority: 'https://login.example'}", "identity.audience is needed")]
    [InlineData("feeds:\n- name: a\n- name: A", "line 3: feeds.name is also that of another feed")]
    [InlineData("feeds: [{name: a, poll: {url: 'https://data.example'}}]", "campaign is needed")]
    [InlineData("feeds: [{name: a, mqtt: {url: 'mqtt://u:sesame@broker.example'}}]", "must not hold a password")]
    [InlineData("feeds: [{name: a, mqtt: {url: 'mqtt://broker.example', username: u, password: sesame}}]", "env")]
    [InlineData("feeds: [{name: a, mqtt: {url: 'mqtt://broker.example', topic: counts}}]", "needs the level {campaign}")]
    [InlineData("feeds: [{name: a, mqtt: {url: 'mqtt://broker.example', username: u, password: {env: TWIN_TEST_UNSET}}}]",
        "is empty or not set")]
    public void Settings_that_would_fail_later_are_refused_now_and_no_password_is_repeated(string text, string message)
    {
        using var folder = new ScratchFolder();

        var fault = Assert.Throws<InputException>(() => ServerSettings.Read(folder.Write("server.yaml", text)));

        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("sesame", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void It_listens_on_loopback_unless_told_otherwise()
    {
        using var folder = new ScratchFolder();

        Assert.True(new Uri(Assert.Single(ServerSettings.Read(folder.Write("server.yaml", "# nothing yet\n")).Urls)).IsLoopback);
    }
}
