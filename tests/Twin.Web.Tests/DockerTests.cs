using System.Text.RegularExpressions;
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
