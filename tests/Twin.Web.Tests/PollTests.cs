using System.Collections.Concurrent;
using Twin.Application.Feeds;
using Twin.Pricing.Events;
using Twin.Web.Settings;

namespace Twin.Web.Tests;

public sealed class PollTests
{
    [Fact]
    public async Task Two_servers_fetch_each_version_once_and_recover_from_a_failing_source()
    {
        using var folder = new ScratchFolder();
        var (version, answers) = (1, new ConcurrentQueue<int>());
        await using var source = await StandIn.StartAsync(async context =>
        {
            var (request, response, now) = (context.Request, context.Response, version);
            response.StatusCode = request.Headers["X-Key"] != "sesame" || request.Headers.AcceptEncoding != "gzip" ? 401
                : now == 0 ? 503 : request.Headers.IfNoneMatch == $"\"{now}\"" ? 304 : 200;
            answers.Enqueue(response.StatusCode);
            if (response.StatusCode != 200)
                return;
            (response.Headers.ETag, response.Headers.ContentEncoding, response.ContentType) = ($"\"{now}\"", "gzip", "text/csv");
            await response.Body.WriteAsync(
                CountApiTests.Pack($"site,time,count\n5,0{now}/04/2025 07:00,100\n5,0{now}/04/2025 07:15,110\n"));
        });
        await using var idle = await Served.StartAsync();
        await idle.OpenAsync("centre");
        var poll = new PollSettings
        {
            Url = $"{source.Urls.Single()}/counts.csv",
            EverySeconds = 0.1,
            Headers = new Dictionary<string, SecretSource> { ["X-Key"] = new() { File = folder.Write("key", "sesame") } },
        };
        var settings = new ServerSettings
        {
            Feeds = [new() { Name = "portal", Campaign = "centre", File = new() { DayFirst = true }, Poll = poll }],
        };
        await using var first = await Served.StartAsync(settings, beside: idle);
        await using var second = await Served.StartAsync(settings, beside: idle);

        await Replies.UntilAsync(
            () => Task.FromResult(answers.Count(status => status == 304) >= 3), "the source is asked whether it has changed");
        version = 0;
        await Replies.UntilAsync(async () => (await idle.CampaignAsync("centre")).Warnings.Exists(
            warning => warning.Text.Contains("answered 503", StringComparison.Ordinal)), "status warns");
        version = 2;
        await idle.UntilReadingsAsync("centre", 4);

        Assert.Equal(2, answers.Count(status => status == 200));
        Assert.Null(Assert.Single(await idle.SendAsync(new ListFeeds())).Fault);
        Assert.All(await idle.EventsAsync("centre", "counts_observed"), stored =>
            Assert.Equal(new CountSource(SourceKind.Poll, "portal"), ((CountsObserved)stored.Data).Source));
    }

    [Fact]
    public async Task A_source_that_asks_for_a_rest_gets_it_and_a_redirection_is_not_followed()
    {
        var asked = new ConcurrentQueue<string>();
        await using var source = await StandIn.StartAsync(context =>
        {
            asked.Enqueue(context.Request.Path);
            (context.Response.StatusCode,
                context.Response.Headers.RetryAfter) = (context.Request.Path == "/busy" ? 429 : 302, "3600");
            context.Response.Headers.Location = "/elsewhere";
            return Task.CompletedTask;
        });
        FeedSettings Feed(string name) => new()
        {
            Name = name,
            Campaign = "centre",
            Poll = new() { Url = $"{source.Urls.Single()}/{name}?key=sesame", EverySeconds = 0.1 },
        };
        await using var served = await Served.StartAsync(new ServerSettings { Feeds = [Feed("busy"), Feed("moved")] });

        await Replies.UntilAsync(async () => await served.SqlAsync(
            "select count(*) from twin.polls where due > now() + interval '59 minutes'") is 2L, "both rest");

        Assert.Equal(["/busy", "/moved"], asked.Order());
        Assert.All(await served.SendAsync(new ListFeeds()), feed =>
            Assert.DoesNotContain("sesame", feed.Fault!, StringComparison.Ordinal));
    }
}
