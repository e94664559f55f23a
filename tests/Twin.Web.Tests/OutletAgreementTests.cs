using System.Net;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;
using Twin.Application.Reporting;
using Twin.Application.Store;
using Twin.Application.Tokens;
using Twin.Pricing.Assessments;
using Twin.Reports;
using Twin.Testing.Accounts;

namespace Twin.Web.Tests;

/// <summary>Erratic campaigns, stored for real. Every outlet must give what a plain recomputation does.</summary>
public sealed class OutletAgreementTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task The_tool_the_API_the_console_the_metrics_and_the_report_agree(int seed)
    {
        var authority = new RandomAuthority(seed);
        var clock = new SetClock { Now = authority.Campaign.Now };
        await using var served = await Served.StartAsync(clock: clock);
        using var client = await served.AsAsync(Role.Admin);
        var stored = 0;
        for (var step = 1; step <= 40; step++)
        {
            authority.Step();
            if (step % 10 != 0)
                continue;

            stored = await StoreAsync(served, authority.Campaign, stored);
            clock.Now = authority.Campaign.Now;
            await CheckAsync(served, client, authority, withTool: step == 40);
        }
    }

    private static async Task<int> StoreAsync(Served served, Rehearsed campaign, int stored)
    {
        var terms = new WriteTerms(campaign.State.Name, Served.Ana, MayOpen: true);
        await served.Server.Services.GetRequiredService<CampaignWriter>().WriteAsync(terms, async transaction =>
        {
            foreach (var command in campaign.Events.Skip(stored).GroupBy(recorded => recorded.Command))
                await transaction.AppendAsync([.. command], CancellationToken.None);
            return true;
        }, CancellationToken.None);
        return campaign.Events.Count;
    }

    private static async Task CheckAsync(Served served, HttpClient client, RandomAuthority authority, bool withTool)
    {
        var (name, record) = (authority.Campaign.State.Name, authority.Record);
        var status = (await client.AskAsync($"campaigns/{name}")).Expect(200).Json;
        var verdict = status["threshold_verdict"];
        var listed = (await client.AskAsync("campaigns")).Expect(200).Json["campaigns"][0];
        var tariff = (await client.AskAsync($"campaigns/{name}/tariff")).Expect(200).Json;
        var copy = await served.SendAsync(new CopyReport(new IssueReport(name, ReportFormat.Json, Served.Ana)));
        var report = JsonNode.Parse(copy.Content.Span);
        var overview = WebUtility.HtmlDecode((await client.AskAsync($"/campaigns/{name}")).Expect(200).Text);
        var days = record.Latest();

        Assert.True(JsonNode.DeepEquals(verdict, listed["threshold_verdict"]));
        if (withTool)
            Assert.True(JsonNode.DeepEquals(
                verdict, (await served.Tool.DoAsync("status", name, "--json")).Json["threshold_verdict"]));
        foreach (var (at, cordon) in (days?.Scheme ?? record.Scheme).Cordons.Index())
        {
            var judged = verdict["cordons"][at];
            var inbound = days?.Dates.Average(date => record.Flow(days.Scheme, cordon, date).Value);
            var toll = record.InForce(authority.Today)?.Tolls[cordon.Name];
            var label = Enum.GetValues<Compliance>().Single(each => each.Word() == (string)judged["compliance"]).Label();
            var row = report["tables"]["standing"][at];

            Assert.Equal(inbound ?? -1, (double?)judged["inbound"] ?? -1, 1e-6);
            Assert.Equal(((double?)judged["inbound"], (double?)judged["margin"], label),
                ((double?)row["inbound"], (double?)row["margin"], (string)row["verdict"]));
            Assert.Equal(toll, (decimal?)tariff["in_force"]?["tolls"][cordon.Name]);
            await Replies.UntilAsync(async () =>
            {
                var (metrics, own) = (await client.AskAsync("/metrics"), $"cordon=\"{cordon.Name}\"");
                return metrics.Gauge("twin_threshold_excess", own) == (double?)judged["excess"]
                    && metrics.Gauge("twin_cordon_drifted", own) == ((bool)judged["drifted"] ? 1 : 0)
                    && metrics.Gauge("twin_cordon_toll", own) == (double?)toll;
            }, "the scrape, which is kept for a moment, agrees");
            if (inbound is { } flow)
            {
                Assert.Contains(Figures.Flow(flow), overview);
                Assert.Contains(label, overview, StringComparison.OrdinalIgnoreCase);
            }
        }
        foreach (var trial in status["trials"].AsArray())
        {
            var row = report["tables"]["trials"].AsArray().Single(each => (int)each["trial"] == (int)trial["number"]);
            Assert.EndsWith((string)trial["reason"]["summary"], (string)row["reason"]);
        }
    }

    private sealed class SetClock : IClock
    {
        public Instant Now { get; set; }

        public Instant GetCurrentInstant() => Now;
    }
}
