using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace Twin.Console.Tests;

/// <summary>One person at a browser, who finds things by what they say.</summary>
public sealed class Visit : IAsyncDisposable
{
    public const int PatienceMilliseconds = 90_000;

    // What would be cut off at the window's edge, or by a box that scrolls sideways.
    private const string Overflowing = """
        () => [document.documentElement, ...document.querySelectorAll('.scroll')]
          .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.tagName)
        """;

    private readonly ConcurrentQueue<string> complaints = [];
    private readonly bool hasScript;
    private readonly ScratchFolder scratch;

    public Visit(IPage page, bool hasScript, ScratchFolder scratch)
    {
        (Page, this.hasScript, this.scratch) = (page, hasScript, scratch);
        page.SetDefaultTimeout(PatienceMilliseconds);
        page.PageError += (_, error) => complaints.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
                complaints.Enqueue(message.Text);
        };
    }

    public IPage Page { get; }

    public ILocator Link(string text) => Page.GetByRole(AriaRole.Link, new() { Name = text }).First;

    public ILocator Button(string text) => Page.GetByRole(AriaRole.Button, new() { Name = text }).First;

    public ILocator Field(string label) => Page.GetByLabel(label).First;

    public async Task<int> GoAsync(string address) => (await Page.GotoAsync(address)).Status;

    public Task FollowAsync(string text) => Link(text).ClickAsync();

    public Task PressAsync(string text) => Button(text).ClickAsync();

    public Task SeeAsync(string text) => Expect(Page.Locator("body")).ToContainTextAsync(text);

    public async Task SignInAsync(string token)
    {
        Assert.Equal(200, await GoAsync("/sign-in"));
        await Field("Token").FillAsync(token);
        await Page.GetByRole(AriaRole.Button, new() { Name = "Sign in", Exact = true }).ClickAsync();
    }

    /// <returns>The path of the file.</returns>
    public async Task<string> DownloadAsync(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => PressAsync(button));
        var path = scratch.PathOf(download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    /// <summary>The page says this, keeps users' text as text, fits a phone and a desk, and has no serious barrier.</summary>
    public async Task InspectAsync(string text)
    {
        await SeeAsync(text);
        await Page.WaitForLoadStateAsync();
        Assert.Equal(0, await Page.Locator("b").CountAsync());
        if (!hasScript)
            return;
        foreach (var width in new[] { 360, 1280 })
        {
            await Page.SetViewportSizeAsync(width, 720);
            Assert.True(await Page.EvaluateAsync<string[]>(Overflowing) is [], $"{Page.Url} is wider than {width} pixels.");
        }
        var found = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations], Iframes = false });
        Assert.NotEmpty(found.Passes);
        var serious = found.Violations.Where(violation => violation.Impact is "serious" or "critical")
            .Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}").ToList();
        Assert.True(serious is [], $"{Page.Url}\n{string.Join('\n', serious)}");
        Assert.Empty(complaints);
    }

    public async ValueTask DisposeAsync() => await Page.Context.CloseAsync();
}
