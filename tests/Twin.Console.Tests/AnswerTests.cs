using System.Net.Http.Json;

namespace Twin.Console.Tests;

/// <summary>The pages draw the verdict, the tariff and the reason that the record gives.</summary>
public sealed class AnswerTests(Installation installed)
{
    private static readonly double[] Days = [-12, 12, 16, -24, 8];

    [Fact]
    public async Task A_stopped_campaign_shows_its_last_tolls_with_their_own_counts()
    {
        await OpenAsync("halted", "method: {first_toll: 2, tolerance: 0.01}");
        await RunWeekAsync("halted", 1, 5400);
        await RunWeekAsync("halted", 2, 3950);
        await installed.ChangeAsync("halted/trials/3/override", new { tolls = new { centre = 1 }, reason = "The mayor" });
        await RunWeekAsync("halted", 3, 4655);
        await installed.ChangeAsync("halted/stop", new { reason = "An election" });
        await using var cy = await installed.SignedInAsync("cy", "viewer");

        await cy.GoAsync("/campaigns/halted");

        await cy.InspectAsync("Inbound is the mean of 5 counted days of trial 3");
        await SeeTileAsync(cy, "Toll in force 1.00 EUR", "4,655 vehicles an hour, at a toll of 1.00 EUR", "Not met, +16.4%");
    }

    [Fact]
    public async Task A_converged_campaign_that_drifts_is_not_green()
    {
        await OpenAsync("drifting", "method: {start: {centre: 9}}");
        await RunWeekAsync("drifting", 1, 4004);
        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await cy.GoAsync("/campaigns/drifting");
        await Expect(cy.Page.Locator(".tag.good")).ToHaveTextAsync(["Converged", "Met, +0.1%"]);

        await CountAsync("drifting", 2, 4268);

        await cy.GoAsync("/campaigns/drifting");
        await cy.InspectAsync("5 counted days after trial 1");
        await SeeTileAsync(cy, "4,268", "Not met, drifted, +6.7%");
        await Expect(cy.Page.Locator(".tag.good")).ToHaveCountAsync(0);
        await cy.GoAsync("/campaigns/drifting/replay?event=1");
        await Expect(cy.Page.Locator("main")).Not.ToContainTextAsync("drifted");
        await cy.GoAsync("/");
        await cy.InspectAsync("drifting");
        var row = cy.Page.Locator("tr", new() { HasText = "drifting" });
        await Expect(row).ToContainTextAsync("Not met, drifted +6.7% On 5 counted days after trial 1");
        await Expect(row.Locator(".good")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task An_approver_sees_ten_corrections_with_their_effect_and_objects_after_approving()
    {
        await OpenAsync("redone", "method: {first_toll: 1}\nrules: {approvals: 1, notice_days: 14}");
        await installed.LevyAsync("redone", 1, "2025-01-06");
        await CountAsync("redone", 1, 3900);
        var readings = Readings(1, 4950).Where(one => one.Start.Hour < 9).Select(one => new { one.Site, one.Start, one.Count });
        await installed.CallAsync(
            "cara", "admin", "campaigns/redone/corrections", JsonContent.Create(new { readings, reason = "A <b>recount</b>" }));
        await installed.ChangeAsync("redone/trials/1/close", new { });

        await using var cara = await installed.SignedInAsync("cara", "admin");
        await cara.GoAsync("/campaigns/redone/approve");
        await cara.SeeAsync("cara changed the counts behind trial 2");
        await Expect(cara.Button("Approve these tolls")).ToHaveCountAsync(0);

        await using var bo = await installed.SignedInAsync("bo", "approver");
        await bo.GoAsync("/campaigns/redone");
        await bo.FollowAsync("Review the changes");
        await bo.InspectAsync("Its size is the scheme's first_toll");
        foreach (var text in new[] { "A <b>recount</b>", "3,900", "4,600", "notice of these tolls may not be given" })
            await bo.SeeAsync(text);
        var corrected = (await installed.ReadAsync("redone/history?actor=cara"))["events"][0]["index"];
        await Expect(bo.Page.Locator(".edits a")).ToHaveAttributeAsync("href", $"/campaigns/redone/replay?event={corrected}");
        await bo.PressAsync("Approve these tolls");
        await bo.FollowAsync("Object to the tolls");
        await bo.Field("Why you object").FillAsync("It is <b>odd</b>");
        await bo.PressAsync("Record my objection");
        await bo.InspectAsync("bo objects to trial 2: “It is <b>odd</b>”");
        await bo.SeeAsync("Trial 2 awaits 1 approval.");

        await installed.CallAsync("di", "approver", "campaigns/redone/trials/2/approval", JsonContent.Create(new { }));
        await cara.GoAsync("/campaigns/redone/levy");
        await cara.InspectAsync("bo objects to trial 2");
        await cara.SeeAsync("then say that no notice was given");
    }

    [Fact]
    public async Task An_announced_levy_is_not_in_force_and_one_in_force_keeps_its_terms()
    {
        await OpenAsync("announced", "rules: {notice_days: 14}");
        await RunWeekAsync("announced", 1, 5000);
        await installed.ChangeAsync("announced/trials/2/levy", new { from = $"{DateTime.UtcNow.AddDays(20):yyyy-MM-dd}" });
        await AmendAsync("announced", "counting.hours=06:00-09:00");
        await using var ana = await installed.SignedInAsync("ana", "operator");

        await ana.GoAsync("/campaigns/announced");

        await SeeTileAsync(ana, "07:00-10:00, at gate", "Toll in force 0.00 EUR", "Announced toll: 1.00 EUR, not in force until");
        await ana.FollowAsync("Move or cancel the levy");
        await ana.InspectAsync("A day in the past is refused.");
    }

    [Fact]
    public async Task No_page_fails_on_a_campaign_without_trials()
    {
        await installed.Twin.DoAsync("open", Folders.Example("seven-node/scheme.yaml"), "--name", "bare");
        await installed.ChangeAsync("bare/stop", new { reason = "Too soon" });
        await AmendAsync("bare", "cordons.centre.threshold=4100");
        await CountAsync("bare", 1, 4000, site: "5");
        Assert.Empty((await installed.ReadAsync("bare"))["trials"].AsArray());
        await using var cara = await installed.SignedInAsync("cara", "admin");
        string[] pages =
        [
            "replay", "replay?event=0", "quality", "days/2025-01-06", "map", "audit", "approve", "override", "levy", "reschedule",
            "close", "upload", "exclude", "discard", "stop", "",
        ];

        foreach (var page in pages)
            Assert.True(await cara.GoAsync($"/campaigns/bare/{page}") == 200, page);
        await cara.InspectAsync("none levied");
    }

    private static async Task SeeTileAsync(Visit visit, params string[] texts)
    {
        foreach (var text in texts)
            await Expect(visit.Page.Locator(".cordon")).ToContainTextAsync(text, new() { UseInnerText = true });
    }

    private static IEnumerable<Hour> Readings(int week, double flow, string site = "gate") =>
        from day in Enumerable.Range(0, Days.Length)
        from hour in Enumerable.Range(7, 3)
        let start = new DateTime(2024, 12, 30, hour, 0, 0, DateTimeKind.Utc).AddDays(7 * week + day)
        select new Hour(site, start, start.AddHours(1), flow + Days[(day + week) % Days.Length]);

    private async Task OpenAsync(string name, string more) => await installed.CallAsync(
        "ana", "operator", "campaigns", new StringContent(
        $$"""
        name: {{name}}
        currency: EUR
        cordons: [{name: centre, entries: [gate], threshold: 4000}]
        counting: {settling_days: 0, counted_days: 5}
        {{more}}
        """, null, "application/yaml"));

    private async Task AmendAsync(string name, string setting) => await installed.CallAsync(
        "ana", "operator", $"campaigns/{name}/amendments?reason=council&set={setting}", new StringContent(""));

    private Task CountAsync(string name, int week, double flow, string site = "gate") =>
        installed.ChangeAsync($"{name}/counts", new { readings = Readings(week, flow, site) });

    /// <summary>Each trial has the week of its number.</summary>
    private async Task RunWeekAsync(string name, int trial, double flow)
    {
        var monday = Readings(trial, flow).First().Start;
        await installed.ChangeAsync($"{name}/trials/{trial}/levy", new { from = $"{monday:yyyy-MM-dd}" });
        await CountAsync(name, trial, flow);
        await installed.ChangeAsync($"{name}/trials/{trial}/close", new { });
    }

    private sealed record Hour(string Site, DateTime Start, DateTime End, double Count);
}
