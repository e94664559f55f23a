using System.Text.Json;
using NodaTime;
using Npgsql;
using Twin.Application.Changing;
using Twin.Application.History;
using Twin.Application.Opening;
using Twin.Application.Rebuilding;
using Twin.Application.Simulation;
using Twin.Application.Status;
using Twin.Application.Store;
using Twin.Files.Schemes;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;

namespace Twin.Application.Tests.Store;

public class StoreTests : TestApp
{
    private static readonly LocalDate Monday = new(2025, 1, 6);

    [Theory]
    [InlineData("update twin.mt_events set data = '{}'")]
    [InlineData("delete from twin.mt_events")]
    [InlineData("truncate twin.mt_events cascade")]
    [InlineData("delete from twin.mt_streams")]
    [InlineData("set session_replication_role = replica; delete from twin.mt_events")]
    [InlineData("delete from twin.inputs")]
    public async Task PostgreSQL_refuses_to_change_the_record(string sql)
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));

        var refusal = await Assert.ThrowsAsync<PostgresException>(() => SqlAsync(sql));

        Assert.Contains("append-only", refusal.Message);
    }

    [Fact]
    public async Task Dropping_and_rebuilding_every_projection_changes_no_answer()
    {
        await SendAsync(
            new RunCampaign("test", SchemeFile.Read(Folders.Example("seven-node/scheme.yaml"), SchemeNeeds.Campaign), Ana));
        const string Projections = """
            select (select data::text from twin.mt_doc_campaign)
              || (select md5(string_agg(r::text, '' order by day, site, class)) from twin.reading_days r)
            """;
        var (answer, tables) = (Json(await StatusAsync()), await SqlAsync(Projections));

        await SqlAsync("drop table twin.mt_doc_campaign, twin.reading_days");
        Assert.Empty((await Assert.ThrowsAsync<RefusalException>(() => StatusAsync())).Offers(Operation.Rebuild));
        await SendAsync(new RebuildProjections());

        Assert.Equal(answer, Json(await StatusAsync()));
        Assert.Equal(tables, await SqlAsync(Projections));
        Assert.Equal(answer, Json(await StatusAsync(asOf: "2199-01-01")));
        Assert.Equal("proposed", (await DoAsync(new ReopenCampaign("the store still takes commands"))).Campaign.State);
    }

    [Fact]
    public async Task A_rebuild_stops_at_an_event_that_it_cannot_read_and_leaves_the_projection_as_it_was()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await SqlAsync("""
            alter table twin.mt_events disable trigger twin_append_only;
            update twin.mt_events set data = jsonb_set(data, '{trial}', '"one"') where version = 2
            """);

        var fault = await Assert.ThrowsAnyAsync<TwinException>(() => SendAsync(new RebuildProjections()));

        Assert.Contains("Event 1 ", fault.Message);
        Assert.Single((await StatusAsync()).Trials);
    }

    [Fact]
    public async Task Of_racing_commands_that_conflict_one_wins_and_the_rest_are_refused()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));

        var outcomes = await Task.WhenAll(Enumerable.Range(0, 6).Select(day => Task.Run(async () =>
            await Record.ExceptionAsync(() => DoAsync(new LevyTrial(null, Monday.PlusDays(day)))))));

        Assert.Single(outcomes, outcome => outcome is null);
        Assert.All(outcomes.OfType<Exception>(),
            refusal => Assert.Equal("levied", Assert.IsType<RefusalException>(refusal).Rule));
        Assert.Equal(3, (await StatusAsync()).Events);
    }

    [Fact]
    public async Task Racing_commands_that_do_not_conflict_all_land_even_on_a_new_database()
    {
        var package = new SchemePackage(Rehearsed.SchemeOf(1000), new Dictionary<string, byte[]>());
        var hosts = new[] { Sender, NewHost(), NewHost() };

        await Task.WhenAll(Enumerable.Range(0, 9).Select(day => Task.Run(async () =>
        {
            await hosts[day % 3].Send(new StartCampaign(package, Ana));
            var period = SitePeriod.Days(null, Monday.PlusDays(day), Monday.PlusDays(day));
            await hosts[day % 3].Send(new ChangeCampaign("test", Ana, new ExcludePeriod(period, "why")));
        })));

        var status = await StatusAsync();
        Assert.Equal((11, 9), (status.Events, status.Exclusions.Count));
    }

    [Fact]
    public async Task A_command_given_on_an_old_view_of_the_campaign_is_refused()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));

        await Assert.ThrowsAsync<StaleCampaignException>(
            () => SendAsync(new ChangeCampaign("test", Ana, new StopCampaign("why"), ExpectedEvents: 1)));
    }

    [Fact]
    public async Task Events_come_back_with_the_actor_time_software_and_command_that_they_were_given()
    {
        var decided = (await OpenAsync(Rehearsed.SchemeOf(1000))).Events;

        var stored = (await SendAsync(new ReadHistory("test"))).Events;

        Assert.Equal(decided.Select(one => (one.Index, one.Metadata, one.Command)),
            stored.Select(one => (one.Index, one.Metadata, one.Command)));
        Assert.Equal(new Cause("open_campaign", 0), stored[1].Command);
    }

    [Fact]
    public async Task The_state_can_be_seen_as_of_any_event_or_time()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        var levied = (await DoAsync(new LevyTrial(null, Monday))).Events[0];
        await DoAsync(new StopCampaign("why"));

        Assert.Equal("proposed", (await StatusAsync("1")).State);
        Assert.Equal("levied", (await StatusAsync("2")).State);
        Assert.Equal("levied", (await StatusAsync(NodaTime.Text.InstantPattern.ExtendedIso.Format(levied.Metadata.At))).State);
        await Assert.ThrowsAsync<NotFoundException>(() => StatusAsync("4"));
        await Assert.ThrowsAsync<NotFoundException>(() => StatusAsync("2001-01-01"));
        await Assert.ThrowsAsync<InputException>(() => StatusAsync("yesterday"));
    }

    [Fact]
    public async Task A_store_from_a_newer_release_is_refused()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await SqlAsync("update twin.store_version set version = version + 1");

        var refusal = await Assert.ThrowsAsync<UnavailableException>(() => NewHost().Send(new ListCampaigns(), Cancellation));

        Assert.Contains("Upgrade Twin", refusal.Message);
    }

    [Theory]
    [InlineData(" ", "why")]
    [InlineData("ana\u001b[2J", "why")]
    [InlineData("ana", "")]
    [InlineData("ana", "a\0b")]
    public async Task An_actor_and_a_reason_must_be_plain_text(string actor, string reason) =>
        await Assert.ThrowsAsync<InputException>(
        () => SendAsync(new ChangeCampaign("test", new Actor(actor, ActorKind.Stated), new StopCampaign(reason))));

    private static string Json(CampaignView view) => JsonSerializer.Serialize(view, TwinJson.Options);

    [Fact]
    public async Task The_last_page_of_history_names_no_next_one_even_when_it_is_full()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));

        var first = await SendAsync(new ReadHistory("test") { Limit = 1 });
        var last = await SendAsync(new ReadHistory("test") { Limit = 1, From = first.Next!.Value });

        Assert.Equal((0, 1), (Assert.Single(first.Events).Index, Assert.Single(last.Events).Index));
        Assert.Null(last.Next);
    }

    [Fact]
    public async Task A_cap_under_the_tolls_already_levied_is_pointed_out()
    {
        await OpenAsync(Rehearsed.SchemeOf(1000));
        await DoAsync(new OverrideTrial(null, new Dictionary<string, decimal> { ["c0"] = 5 }, "council"));
        await DoAsync(new LevyTrial(null, new NodaTime.LocalDate(2025, 1, 6)));

        var amended = await SendAsync(new AmendCampaign("test", Ana, null, ["rules.max_toll=3"], "court"));

        Assert.Equal(Operation.Cancel, Assert.Single(Assert.Single(amended.Warnings).Remedies).Operation);
    }

    [Fact]
    public async Task A_list_of_hosts_serves_as_one_database()
    {
        var host = NewHost(options => options with
        {
            ConnectionString = async cancellation =>
            {
                var setting = new NpgsqlConnectionStringBuilder(await options.ConnectionString(cancellation));
                (setting.Host, setting.TargetSessionAttributes) = ($"{setting.Host},{setting.Host}", "read-write");
                return setting.ConnectionString;
            },
        });
        var package = new SchemePackage(Rehearsed.SchemeOf(1000), new Dictionary<string, byte[]>());

        Assert.Equal(2, (await host.Send(new StartCampaign(package, Ana), Cancellation)).Campaign.Events);
    }
}
