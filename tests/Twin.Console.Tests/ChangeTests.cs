using Npgsql;

namespace Twin.Console.Tests;

/// <summary>What happens to an open page when the campaign changes under it.</summary>
public sealed class ChangeTests(Installation installed)
{
    [Fact]
    public async Task An_approval_holds_for_the_tolls_that_were_shown_whatever_counts_arrive()
    {
        await installed.OpenAsync("moving");
        await using var bo = await installed.SignedInAsync("bo", "approver");
        await bo.GoAsync("/campaigns/moving/approve");

        var tolls = new Dictionary<string, int> { [Town.Cordon] = 3 };
        await installed.ChangeAsync("moving/trials/1/override", new { tolls, reason = "Meanwhile" });
        await bo.PressAsync("Approve these tolls");
        await bo.SeeAsync("was changed by someone else meanwhile");
        await bo.SeeAsync("Nobody has approved yet.");
        await bo.SeeAsync("You approve: 3.00 EUR");

        await installed.ImportAsync("moving", Town.May);
        await bo.PressAsync("Approve these tolls");
        await bo.SeeAsync("Approved trial 1");
    }

    [Fact]
    public async Task A_close_is_refused_once_its_preview_no_longer_holds_and_the_grid_follows_the_counts()
    {
        await installed.CountAsync("closing");
        await using var ana = await installed.SignedInAsync("ana", "operator");
        await ana.GoAsync("/campaigns/closing/close");
        await Expect(ana.Link("Exclude a day")).ToHaveAttributeAsync(
            "href", "/campaigns/closing/exclude?from=2025-05-29&through=2025-05-29");

        await installed.ChangeAsync("closing/exclusions", new { day = "2025-05-29", reason = "Ascension Day" });
        await ana.PressAsync("Close through");
        await ana.SeeAsync("was changed by someone else meanwhile");
        await ana.SeeAsync("Left out: excluded");

        await ana.FollowAsync("Counts");
        await ana.SeeAsync("the latest from 30 May 2025");
        // The grid starts a week before the first trial, when no counts were due.
        await ana.SeeAsync("5 May 2025 to 1 Jun 2025");
        await Expect(ana.Page.Locator(".grid .missing")).ToHaveCountAsync(0);
        await ana.Page.EvaluateAsync("window.isSamePage = true");
        await installed.ImportAsync("closing", Town.June);
        await Expect(ana.Link("north-gate, Mon 16 Jun 2025")).ToBeVisibleAsync();
        Assert.True(await ana.Page.EvaluateAsync<bool>("window.isSamePage"));
    }

    [Fact]
    public async Task A_refresh_waits_for_a_click_that_has_begun()
    {
        await installed.OpenAsync("pressed");
        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await cy.GoAsync("/campaigns/pressed");
        await cy.Link("Get the report").HoverAsync();
        await cy.Page.Mouse.DownAsync();
        await cy.Page.RunAndWaitForRequestFinishedAsync(
            () => installed.ImportAsync("pressed", Town.May),
            new() { Predicate = request => request.Url.EndsWith("/pressed", StringComparison.Ordinal) });
        await cy.Page.EvaluateAsync("new Promise(resolve => setTimeout(resolve, 200))");
        await cy.Page.Mouse.UpAsync();
        await cy.SeeAsync("Report for the regulator");
    }

    [Fact]
    public async Task The_grid_compares_a_day_with_its_own_trial_and_not_with_other_tolls()
    {
        await installed.OpenAsync("stepped");
        await installed.LevyAsync("stepped", 1, "2025-02-10");
        var rows =
            from day in Enumerable.Range(0, 33)
            from site in new[] { "north-gate", "river-bridge", "station-road" }
            from hour in Enumerable.Range(7, 3)
            select $"{site},{new DateTime(2025, 2, 10, hour, 0, 0).AddDays(day):s},{(day < 28 ? 1000 : 700) + day % 5 + hour}";
        await installed.ImportAsync("stepped", installed.Write("stepped.csv", $"site,start,count\n{string.Join('\n', rows)}"));
        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await cy.GoAsync("/campaigns/stepped/quality");
        await Expect(cy.Page.Locator(".grid .unusual")).ToHaveCountAsync(15);

        await installed.ChangeAsync("stepped/trials/1/close", new { through = "2025-03-09" });
        await installed.LevyAsync("stepped", 2, "2025-03-10");
        await cy.GoAsync("/campaigns/stepped/quality");
        await Expect(cy.Page.Locator(".grid .complete")).ToHaveCountAsync(60);
        await Expect(cy.Page.Locator(".grid .span")).ToHaveTextAsync(["Trial 1", "Trial 2"]);
    }

    [Fact]
    public async Task The_grid_misses_counts_from_the_first_trials_first_day()
    {
        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await installed.OpenAsync("late");
        await installed.LevyAsync("late", 1, "2025-05-08");
        await installed.ImportAsync("late", Town.May);
        await cy.GoAsync("/campaigns/late/quality");
        await Expect(cy.Page.Locator(".grid .missing")).ToHaveCountAsync(6);
    }

    [Fact]
    public async Task A_file_that_leaves_doubt_is_asked_about_and_stored_as_previewed_and_can_be_discarded()
    {
        await installed.OpenAsync("doubt");
        await using var ana = await installed.SignedInAsync("ana", "operator");
        await ana.GoAsync("/campaigns/doubt/upload");
        await ana.Field("Count files").SetInputFilesAsync(
            installed.Write("doubt.csv", "site,start,count\nnorth-gate,03/04/2025 07:00,10\nnorth-gate,03/04/2025 08:00,12\n"));
        await ana.PressAsync("Preview");
        await ana.InspectAsync("could be 3 April or 4 March");

        await ana.Field("Order of dates").SelectOptionAsync("Month first");
        await ana.PressAsync("Preview again");
        await ana.SeeAsync("4 Mar 2025, 07:00");
        await ana.Field("Order of dates").SelectOptionAsync("Day first");
        await ana.PressAsync("Store 2 new readings");
        await ana.SeeAsync("3 Apr 2025, 07:00");
        await ana.SeeAsync("Nothing has been stored yet");
        await ana.PressAsync("Store 2 new readings");
        await ana.SeeAsync("Stored 2 new readings");

        await ana.FollowAsync("See their quality");
        await ana.FollowAsync("Discard an upload");
        await ana.Field("Name of the file").FillAsync("doubt.csv");
        await ana.Field("Reason").FillAsync("It was March after all");
        await ana.PressAsync("Discard its readings");
        await ana.SeeAsync("Discarded the readings of event");
        await ana.GoAsync("/campaigns/doubt/days/2025-04-03");
        await ana.SeeAsync("There are no readings here.");
    }

    [Fact]
    public async Task A_refusal_brings_forward_the_fields_that_would_cure_it_with_their_choices()
    {
        await installed.OpenAsync("unnamed");
        await using var ana = await installed.SignedInAsync("ana", "operator");
        await ana.GoAsync("/campaigns/unnamed/upload");
        await ana.Field("Count files").SetInputFilesAsync(
            installed.Write("loop.csv", "start,count\n2025-05-12 07:00,10\n2025-05-12 08:00,12\n"));
        await ana.PressAsync("Preview");
        await ana.InspectAsync("If the file is all of one site: Name of its one site");
        await Expect(ana.Field("Encoding")).ToBeHiddenAsync();

        await ana.Field("Name of its one site").SelectOptionAsync("river-bridge");
        await ana.PressAsync("Preview again");
        await ana.PressAsync("Store 2 new readings");
        await ana.SeeAsync("Stored 2 new readings");
    }

    [Fact]
    public async Task A_remedy_is_a_link_only_for_those_who_may_follow_it_and_while_it_can_help()
    {
        await installed.CountAsync("advised");
        await using var ana = await installed.SignedInAsync("ana", "operator");
        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await ana.GoAsync("/campaigns/advised/close?through=2025-05-20");
        await ana.InspectAsync("on the command line, twin amend advised --set counting.counted_days=DAYS --reason TEXT");
        await Expect(ana.Link("Upload counts")).ToHaveAttributeAsync("href", "/campaigns/advised/upload");

        await installed.ChangeAsync("advised/trials/1/close", new { });
        await installed.ChangeAsync("advised/stop", new { reason = "A pause" });
        await ana.GoAsync("/campaigns/advised");
        await ana.SeeAsync("Once the trial is closed its figures stand");
        await ana.SeeAsync("To go on: Reopen the campaign");
        await Expect(ana.Page.Locator(".callout a")).ToHaveCountAsync(0);
        await Expect(ana.Page.Locator("dt:text('Method version') + dd")).ToHaveTextAsync("2");
        await cy.GoAsync("/campaigns/advised");
        await cy.SeeAsync("The search can be taken up again.");
        await Expect(cy.Page.Locator("body")).Not.ToContainTextAsync("To go on");
    }

    [Fact]
    public async Task The_overview_shows_a_feed_once_it_has_sent_counts()
    {
        await installed.OpenAsync("fed");
        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await cy.GoAsync("/campaigns/fed");
        var counts = new StringContent(File.ReadAllText(Town.May), null, "text/csv");
        await installed.CallAsync("gantries", "feed", "campaigns/fed/counts", counts);
        await cy.InspectAsync("gantries");
        await cy.SeeAsync("285 readings");
    }

    [Fact]
    public async Task A_record_that_was_edited_in_the_database_fails_its_check()
    {
        await installed.OpenAsync("edited");
        await using var cy = await installed.SignedInAsync("cy", "viewer");
        await cy.GoAsync("/campaigns/edited/audit");
        await using var database = NpgsqlDataSource.Create(installed.Twin.Environment["TWIN_DATABASE"]);
        await using var edit = database.CreateCommand("""
            alter table twin.mt_events disable trigger user;
            update twin.mt_events set data = jsonb_set(data, '{role}', '"repeat"')
            where stream_id = 'edited' and type = 'trial_proposed';
            alter table twin.mt_events enable trigger user
            """);
        await edit.ExecuteNonQueryAsync(TestContext.Current.CancellationToken);

        await cy.PressAsync("Verify and replay");
        await cy.SeeAsync("The record is not what was signed");
        await cy.SeeAsync("The replay differs from the record");
    }
}
