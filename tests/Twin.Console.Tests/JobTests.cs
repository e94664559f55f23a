using System.Security.Cryptography;

namespace Twin.Console.Tests;

public sealed class JobTests(Installation installed)
{
    [Theory]
    [InlineData("town", true)]
    [InlineData("town-without-script", false)]
    public async Task An_analyst_and_an_approver_take_a_campaign_from_its_scheme_to_its_end(string name, bool script)
    {
        await using var ana = await installed.SignedInAsync("ana", "operator", script);
        await using var bo = await installed.SignedInAsync("bo", "approver", script);

        await ana.FollowAsync("Open a campaign");
        await ana.Field("Scheme").SetInputFilesAsync(installed.Write("misspelt.yaml", "cordon: []"));
        await ana.PressAsync("Open the campaign");
        await ana.InspectAsync("misspelt.yaml, line 1");
        await ana.Field("Scheme").SetInputFilesAsync(installed.Scheme(name));
        await ana.PressAsync("Open the campaign");
        await ana.SeeAsync("That is a step for an approver.");

        await bo.GoAsync($"/campaigns/{name}");
        await bo.FollowAsync("Review and approve");
        await bo.InspectAsync($"You approve: 0.00 EUR for {Town.Cordon}");
        await bo.PressAsync("Approve these tolls");
        await bo.SeeAsync("Approved trial 1");

        await ana.GoAsync($"/campaigns/{name}");
        await ana.FollowAsync("Levy the tolls");
        await ana.InspectAsync(Town.Cordon);
        await ana.Field("First day").FillAsync("2025-05-05");
        await ana.PressAsync("Levy these tolls");
        await ana.FollowAsync("Move or cancel the levy");
        await ana.InspectAsync("levied from 5 May 2025");
        await ana.Field("New first day").FillAsync("2025-05-12");
        await ana.Field("Reason").FillAsync("The signs came late");
        await ana.PressAsync("Move the first day");

        await ana.FollowAsync("Upload counts");
        await ana.Field("Count files").SetInputFilesAsync(Town.May);
        await ana.PressAsync("Preview");
        await ana.InspectAsync("Nothing has been stored yet");
        Assert.Equal(0, (int)(await installed.ReadAsync(name))["readings"]);
        await ana.PressAsync("Store");
        await ana.FollowAsync("See their quality");
        await ana.InspectAsync(Town.Cordon);

        await ana.FollowAsync("north-gate, Thu 29 May 2025");
        await ana.FollowAsync("Exclude this day");
        await ana.Field("Reason").FillAsync("Ascension <b>Day</b>");
        await ana.PressAsync("Exclude");
        await ana.InspectAsync("Ascension <b>Day</b>");

        await ana.FollowAsync("Overview");
        await ana.FollowAsync("Preview the close");
        await ana.InspectAsync("Left out: excluded");
        await ana.SeeAsync("Trial 2 would be proposed. The first move.");
        await ana.SeeAsync("traffic in trial 1 was 25.2% above the threshold");
        await ana.PressAsync("Close through 30 May 2025");
        await ana.InspectAsync("Trial 2 awaits 1 approval.");

        await ana.FollowAsync("Override the tolls");
        await ana.Field($"Toll for {Town.Cordon}").FillAsync("1,50");
        await ana.Field("Reason").FillAsync("The council asked for less");
        await ana.PressAsync("Override the tolls");
        await ana.InspectAsync("Write it with a decimal point");
        await ana.Field($"Toll for {Town.Cordon}").FillAsync("1.50");
        await ana.PressAsync("Override the tolls");

        await ana.SeeAsync("Proposed next: 1.50 EUR");
        await bo.GoAsync($"/campaigns/{name}/approve");
        await bo.SeeAsync("Set by ana in place of the method's proposal: “The council asked for less”.");
        await bo.PressAsync("Approve these tolls");
        await bo.SeeAsync("Approved trial 2");
        await installed.ChangeAsync($"{name}/trials/2/levy", new { from = "2025-06-16" });
        await ana.GoAsync($"/campaigns/{name}/reschedule");
        await ana.Field("Why it is cancelled").FillAsync("A court order");
        await ana.PressAsync("Cancel the levy");
        await ana.SeeAsync("Not levied");

        await ana.FollowAsync("Stop the campaign");
        await ana.InspectAsync("it can be reopened");
        await ana.Field("Reason").FillAsync("Bridge works");
        await ana.PressAsync("Stop the campaign");
        await ana.SeeAsync("Ended as stopped");

        var status = await installed.ReadAsync(name);
        Assert.Equal("stopped", (string)status["state"]);
        Assert.Equal("bo", (string)status["trials"][0]["approvers"][0]);
        Assert.Equal(1.5m, (decimal)status["trials"][1]["tolls"][Town.Cordon]);
        Assert.Equal("Ascension <b>Day</b>", (string)Assert.Single(status["exclusions"].AsArray())["reason"]);

        await ana.FollowAsync("Reopen the campaign");
        await ana.Field("Reason").FillAsync("A new bridge");
        await ana.Field("Start afresh").CheckAsync();
        await ana.PressAsync("Reopen the campaign");
        await ana.SeeAsync("Next step");
        await ana.FollowAsync("Replay");
        await Expect(ana.Page.Locator("dt:text('Trials that inform it') + dd")).ToHaveTextAsync("0");
    }

    [Fact]
    public async Task An_auditor_goes_from_a_toll_to_its_readings_checks_the_record_and_takes_it_away()
    {
        await installed.CountAsync("audited");
        await installed.ChangeAsync("audited/exclusions", new { day = "2025-05-29", reason = "Ascension Day" });
        await installed.ChangeAsync("audited/trials/1/close", new { });
        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await cy.InspectAsync(Town.Cordon);

        await cy.FollowAsync("audited");
        await cy.FollowAsync("2.00 EUR");
        await cy.InspectAsync("How the tolls of trial 2 were computed");
        await cy.SeeAsync("Its size is the scheme's first_toll, not an estimate");
        await cy.FollowAsync("the days of trial 1");
        await cy.InspectAsync("Inbound by day");
        await cy.FollowAsync("Mon 12 May 2025");
        await cy.InspectAsync("which left it out: settling");
        await Expect(cy.Page.Locator("tr", new() { HasText = "07:00 to 08:00" }).First).ToContainTextAsync("1,236");

        await cy.FollowAsync("Map");
        await cy.SeeAsync("This campaign has no twin");

        await cy.FollowAsync("Audit and reports");
        var key = (await installed.Twin.DoAsync("key")).Output.Trim();
        await cy.Page.GetByText("Check against what you were given").ClickAsync();
        await cy.Field("Signer's key").FillAsync(key);
        await cy.PressAsync("Verify and replay");
        await cy.InspectAsync("The record is intact");
        await cy.SeeAsync("confirmed by your key");
        await cy.SeeAsync("Every decision replays exactly");

        var report = "";
        foreach (var (format, start) in new[] { ("Excel", "PK"), ("JSON", "{"), ("PDF", "%PDF") })
        {
            report = await cy.DownloadAsync($"Download {format}");
            Assert.StartsWith(start, File.ReadAllText(report), StringComparison.OrdinalIgnoreCase);
        }
        var copy = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(report)));
        await using var ana = await installed.SignedInAsync("ana", "operator");
        await ana.GoAsync("/campaigns/audited/audit");
        await ana.DownloadAsync("Download PDF");
        var events = (await installed.ReadAsync("audited/history"))["events"].AsArray();
        var issued = Assert.Single(events, one => (string)one["type"] == "report_issued");
        Assert.Equal(("ana", copy), ((string)issued["actor"], (string)issued["data"]["sha256"]));

        var bundle = await cy.DownloadAsync("Download the bundle");
        await installed.Twin.DoAsync("verify", bundle, "--key", key);
        await installed.Twin.DoAsync("replay", bundle);

        await cy.Page.GotoAsync(new Uri(await cy.DownloadAsync("Download HTML")).AbsoluteUri);
        await cy.InspectAsync($"{Town.Cordon} has no toll, and the threshold is not met.");
    }
}
