using System.Text.RegularExpressions;

namespace Twin.Console.Tests;

public sealed partial class DemoTests(Installation installed)
{
    [Fact]
    public async Task The_installed_tool_runs_its_demo_outside_the_checkout()
    {
        Assert.DoesNotContain(Folders.Checkout, installed.Twin.Assembly, StringComparison.Ordinal);
        var campaigns = (await installed.Twin.DoAsync("demo", "--json")).Json["campaigns"].AsArray();
        Assert.Equal(["converged", "converged", "converged"], campaigns.Select(campaign => (string)campaign["state"]));

        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await cy.FollowAsync("demo-4000");
        await cy.InspectAsync("Simulated");
        await Expect(cy.Page.Locator("figure.chart")).ToHaveCountAsync(4);
        await cy.FollowAsync("Map");
        await cy.SeeAsync("The twin's nodes have no coordinates");

        await cy.FollowAsync("Replay");
        await cy.InspectAsync("campaign ended");
        await cy.Page.EvaluateAsync("window.isSamePage = true");
        await cy.Page.GetByRole(AriaRole.Slider).FillAsync("0");
        await cy.SeeAsync("Event 0: campaign opened");
        await cy.SeeAsync("Not yet chosen");
        await cy.FollowAsync("Decision →");
        await cy.SeeAsync("How the tolls of trial 1 were computed");
        Assert.True(await cy.Page.EvaluateAsync<bool>("window.isSamePage"));
    }

    [Fact]
    public async Task Every_asset_has_a_body()
    {
        using var http = new HttpClient { BaseAddress = new Uri(installed.Url) };
        var cancellation = TestContext.Current.CancellationToken;
        var text = await http.GetStringAsync("/sign-in", cancellation)
            + await http.GetStringAsync("/assets/console.css", cancellation);
        var assets = Asset().Matches(text).Select(match => match.Groups[1].Value).Distinct().ToList();
        Assert.Equal(5, assets.Count);
        foreach (var asset in assets)
            Assert.True((await http.GetByteArrayAsync($"/assets/{asset}", cancellation)).Length > 200, asset);
    }

    [Fact]
    public async Task The_demo_link_signs_in_a_visitor_who_can_approve_and_it_can_be_run_again()
    {
        await using var visitor = await installed.VisitAsync();
        var demo = await installed.ServeAsync("demo", "--serve");
        await visitor.GoAsync((string)demo["link"]);
        Assert.DoesNotContain("token", visitor.Page.Url, StringComparison.Ordinal);

        await visitor.FollowAsync((string)demo["finished"]);
        await visitor.SeeAsync("Converged");
        await visitor.GoAsync($"{visitor.Page.Url}/replay?event=12");
        await Expect(visitor.Page.Locator("dt:text('Method') + dd")).ToHaveTextAsync("Response fitting");
        await visitor.FollowAsync("Map");
        await visitor.InspectAsync("Entries of harbour");
        Assert.NotEmpty(await visitor.Page.Locator(".map > svg path.fall.large").GetAttributeAsync("d"));
        await Expect(visitor.Page.Locator(".map > svg polygon")).ToHaveCountAsync(2);

        await visitor.FollowAsync("All campaigns");
        await visitor.FollowAsync((string)demo["awaiting_approval"]);
        await visitor.FollowAsync("Review and approve");
        await visitor.PressAsync("Approve these tolls");
        await visitor.FollowAsync("Levy the tolls");
        await visitor.Field("First day").FillAsync("2025-06-16");
        await visitor.PressAsync("Levy these tolls");
        await visitor.FollowAsync("Preview the close");
        await visitor.PressAsync("Close through");
        await visitor.SeeAsync("Closed trial 2");

        var again = await installed.ServeAsync("demo", "--serve");
        Assert.Equal((string)demo["finished"], (string)again["finished"]);
        await visitor.GoAsync((string)again["link"]);
        await visitor.FollowAsync((string)again["awaiting_approval"]);
        await visitor.SeeAsync("Trial 2 awaits 1 approval.");
    }

    [Fact]
    public async Task A_scheme_is_opened_with_files_that_it_names_in_a_folder_and_shows_its_forecast()
    {
        var scheme = File.ReadAllText(Folders.Example("seven-node/scheme.yaml"))
            .Replace("link.csv", "my net/link.csv", StringComparison.Ordinal);
        await using var ana = await installed.SignedInAsync("ana", "operator");
        await ana.GoAsync("/open");
        await ana.Field("Scheme").SetInputFilesAsync(installed.Write("foldered.yaml", scheme));
        await ana.Field("Files that it names")
            .SetInputFilesAsync([Folders.Example("seven-node/link.csv"), Folders.Example("seven-node/demand.csv")]);
        await ana.Field("Name (optional)").FillAsync("Süd-2027");
        await ana.PressAsync("Open the campaign");

        var forecast = (double)(await installed.Twin.DoAsync("assign", Folders.Example("seven-node/scheme.yaml"), "--json"))
            .Json["inbound"]["centre"];
        await Expect(ana.Page.Locator("td[data-label=Forecast]")).ToHaveTextAsync($"{forecast:N0}");
    }

    [GeneratedRegex(@"(?:/assets/|url\()([\w.-]+)")]
    private static partial Regex Asset();
}
