using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;

[assembly: AssemblyFixture(typeof(Twin.Console.Tests.Installation))]

namespace Twin.Console.Tests;

/// <summary>The tool, packed and installed outside the checkout, with one server and one browser for the whole run.</summary>
public sealed class Installation : IAsyncLifetime
{
    private readonly ScratchFolder scratch = new();
    private readonly HttpClient http = new() { Timeout = TimeSpan.FromMilliseconds(Visit.PatienceMilliseconds) };
    private readonly List<Process> servers = [];
    private readonly Dictionary<string, Task<string>> tokens = [];
    private TestDatabase database;
    private IPlaywright playwright;
    private IBrowser browser;

    public Tool Twin { get; private set; }

    public string Url { get; private set; }

    public Provider Provider { get; private set; }

    private static string Chromium => Environment.GetEnvironmentVariable("TWIN_TEST_BROWSER")
        ?? Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .SelectMany(_ => (string[])["chromium", "chromium-browser", "google-chrome"], Path.Combine)
            .FirstOrDefault(File.Exists);

    public async ValueTask InitializeAsync()
    {
        database = await TestDatabase.CreateAsync();
        Twin = new Tool(scratch.Root, database.ConnectionString) { Assembly = await InstallAsync() };
        Provider = await Provider.StartAsync();
        var settings = Write(
            "server.yaml", $"identity: {{authority: '{Provider.Url}', audience: twin, client_id: {Provider.Client}}}");
        Url = (string)(await ServeAsync("serve", "--config", settings))["urls"][0];
        if (Chromium is null)
            return;
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Chromium, Args = ["--disable-gpu", "--disable-quic"] });
        SetDefaultExpectTimeout(Visit.PatienceMilliseconds);
    }

    public string Write(string name, string text) => scratch.Write(name, text);

    /// <summary>Starts a command that serves on a free port until the run ends.</summary>
    /// <returns>What it announces.</returns>
    public async Task<JsonNode> ServeAsync(params string[] command)
    {
        var server = Twin.Start([.. command, "--urls", "http://127.0.0.1:0", "--json"]);
        lock (servers)
            servers.Add(server);
        var (errors, text) = (server.StandardError.ReadToEndAsync(), "");
        while (!text.EndsWith("\n}", StringComparison.Ordinal))
            text += "\n" + (await server.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException(await errors));
        _ = server.StandardOutput.ReadToEndAsync();
        return JsonNode.Parse(text);
    }

    public Task<string> TokenAsync(string name, string role, params string[] more)
    {
        lock (tokens)
            return tokens[name] = tokens.GetValueOrDefault(name) ?? CreateAsync();

        async Task<string> CreateAsync() =>
            (await Twin.DoAsync(["token", "create", "--name", name, "--role", role, .. more])).Output.Trim();
    }

    /// <summary>Calls the API, which sets a scene far sooner than a new process could.</summary>
    public async Task<JsonNode> CallAsync(string name, string role, string path, HttpContent body = null)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, $"{Url}/api/v1/{path}");
        (request.Content, request.Headers.Authorization) = (body, new("Bearer", await TokenAsync(name, role)));
        using var response = await http.SendAsync(request);
        var answer = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, answer);
        return JsonNode.Parse(answer);
    }

    public async Task<Visit> VisitAsync(bool script = true)
    {
        Assert.SkipWhen(browser is null, "No Chromium was found. Install it, or set TWIN_TEST_BROWSER to its path.");
        var context = await browser.NewContextAsync(new() { BaseURL = Url, JavaScriptEnabled = script });
        return new Visit(await context.NewPageAsync(), script, scratch);
    }

    public async Task<Visit> SignedInAsync(string name, string role, bool script = true)
    {
        var visit = await VisitAsync(script);
        await visit.SignInAsync(await TokenAsync(name, role));
        await visit.SeeAsync($"{name} ({role})");
        return visit;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
        http.Dispose();
        foreach (var server in servers)
        {
            server.Kill();
            await server.WaitForExitAsync();
            server.Dispose();
        }
        if (Provider is not null)
            await Provider.DisposeAsync();
        if (database is not null)
            await database.DisposeAsync();
        scratch.Dispose();
    }

    /// <returns>The installed tool's assembly.</returns>
    private async Task<string> InstallAsync()
    {
        var configuration = typeof(Installation).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        var (feed, tools) = (scratch.PathOf("feed"), scratch.PathOf("tools"));
        // Other tests are running the built binaries, so nothing is built and every output goes to the scratch folder.
        await RunAsync(
            "dotnet", "pack", Path.Combine(Folders.Checkout, "src", "Twin.Cli"), "--no-build", "-c", configuration, "-o", feed,
            $"-p:PublishDir={scratch.PathOf("published")}/", $"-p:NuspecOutputPath={scratch.PathOf("nuspec")}/",
            "--disable-build-servers");
        await RunAsync("dotnet", "tool", "install", "Twin.Cli", "--tool-path", tools, "--source", feed);
        await RunAsync(Path.Combine(tools, "twin"), "--version");
        return Directory.GetFiles(Path.Combine(tools, ".store"), "Twin.Cli.dll", SearchOption.AllDirectories).Single();
    }

    private async Task RunAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        new ToolResult(process.ExitCode, said[0], said[1]).Expect(0);
    }
}
