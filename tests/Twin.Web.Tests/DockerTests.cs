using System.Diagnostics;
using System.Text.RegularExpressions;
using Twin.Application.Tokens;
using Twin.Web.Settings;
using YamlDotNet.Serialization;

namespace Twin.Web.Tests;

/// <summary>What can be checked without a Docker engine.</summary>
public sealed partial class DockerTests
{
    private static readonly Dictionary<string, Service> Services = new DeserializerBuilder().IgnoreUnmatchedProperties()
        .WithCaseInsensitivePropertyMatching()
        .Build().Deserialize<Compose>(File.ReadAllText(PathOf("compose.yaml"))).Services;

    [Fact]
    public void No_password_has_a_default_and_no_port_is_open_beyond_loopback()
    {
        var passwords = Services.Values.SelectMany(service => service.Environment)
            .Where(variable => variable.Key.Contains("PASSWORD", StringComparison.Ordinal)).ToList();

        Assert.Equal(5, passwords.Count);
        Assert.All(passwords, password => Assert.Matches(Demanded(), password.Value));
        Assert.Equal(
            ["127.0.0.1:1883:1883", "127.0.0.1:8080:8080"], Services.Values.SelectMany(service => service.Ports).Order());
    }

    [Fact]
    public void The_image_ends_as_a_user_other_than_root() =>
        Assert.Equal("USER $APP_UID", File.ReadLines(PathOf("Dockerfile"))
            .Last(line => line.StartsWith("USER", StringComparison.Ordinal)));

    [Fact]
    public async Task The_servers_settings_are_sound_in_the_environment_that_compose_gives_it()
    {
        using var folder = new ScratchFolder();
        var tool = new Tool(folder.Root);
        string[] check = ["serve", "--check", "--config", PathOf("server.yaml")];
        (await tool.RunAsync(check)).Expect(2);

        foreach (var (name, value) in Services["twin"].Environment)
            tool.Environment[name] = value;
        await tool.DoAsync(check);
    }

    [Fact]
    public async Task The_brokers_own_script_lets_units_write_and_the_server_read_and_nobody_else_in()
    {
        var programs = Path.GetDirectoryName(Mosquitto.Find("mosquitto"));
        using var folder = new ScratchFolder();
        var port = Loopback.FreePort();
        string Here(string name) =>
            Regex.Replace(File.ReadAllText(PathOf($"mosquitto/{name}")), "/mosquitto/(data|config)", folder.Root);
        var settings = Here("mosquitto.conf").Replace("listener 1883", $"listener {port} 127.0.0.1", StringComparison.Ordinal);
        folder.Write("mosquitto.conf", $"user {Environment.UserName}\nlog_dest none\n{settings}");
        using var broker = Process.Start(
            new ProcessStartInfo("sh", ["-c", $"PATH=$PATH:{programs}; chown() {{ :; }}\n{Here("start.sh")}"])
            {
                Environment = { ["SERVER_PASSWORD"] = "sesame", ["UNITS_PASSWORD"] = "barley" },
            })!;
        try
        {
            await Loopback.AwaitAsync(broker, port);
            var url = $"mqtt://127.0.0.1:{port}";
            var mqtt = new MqttSettings
            {
                Url = url,
                Username = "twin",
                Password = new() { File = folder.Write("secret", "sesame") },
            };
            await using var served = await Served.StartAsync(new ServerSettings
            {
                Feeds = [new() { Name = "units", Mqtt = mqtt }],
            });
            await served.OpenAsync("centre");
            var token = await served.TokenAsync(Role.Feed);
            string[] feed = ["feed", "centre", folder.Write("one.json", Counts.Minute(0)), "--mqtt", url, "--server", served.Url];
            Task<ToolResult> SendAs(string user, string password, int patience)
            {
                var tool = served.Tool;
                tool.Environment["TWIN_MQTT_PASSWORD"] = password;
                return tool.RunAsync([.. feed, "--token", token, "--username", user, "--patience", $"{patience}"]);
            }

            Assert.Contains("NotAuthorized", (await SendAs("units", "wheat", 1)).Expect(3).Errors, StringComparison.Ordinal);
            Assert.Contains("access list", (await SendAs("twin", "sesame", 60)).Expect(2).Errors, StringComparison.Ordinal);
            (await SendAs("units", "barley", 60)).Expect(0);
            Assert.Equal(1, (await served.CampaignAsync("centre")).Readings);
        }
        finally
        {
            broker.Kill();
        }
    }

    private static string PathOf(string name) => Path.Combine(Folders.Checkout, "docker", name);

    [GeneratedRegex(@"^\$\{\w+:\?[^}]+\}$")]
    private static partial Regex Demanded();

    private sealed class Compose
    {
        public Dictionary<string, Service> Services { get; set; } = [];
    }

    private sealed class Service
    {
        public Dictionary<string, string> Environment { get; set; } = [];

        public List<string> Ports { get; set; } = [];
    }
}
