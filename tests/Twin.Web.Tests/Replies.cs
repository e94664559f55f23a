using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Twin.Web.Tests;

internal sealed record Reply(HttpResponseMessage Message, string Text)
{
    public int Status => (int)Message.StatusCode;

    public JsonNode Json => JsonNode.Parse(Text)!;

    /// <summary>The value of the one series of a scrape that has this name and these labels; null if there is none.</summary>
    public double? Gauge(string name, params string[] labels) => Text.Split('\n')
        .Where(line => line.StartsWith(name + "{", StringComparison.Ordinal) && labels.All(line.Contains))
        .Select(line => (double?)double.Parse(line[(line.LastIndexOf('}') + 2)..].Split(' ')[0], CultureInfo.InvariantCulture))
        .SingleOrDefault();

    /// <summary>An error must also come as problem details.</summary>
    public Reply Expect(int status, string? words = null)
    {
        Assert.True(
            Status == status, $"{Message.RequestMessage?.RequestUri?.AbsolutePath} gave {Status}, wanted {status}: {Text}");
        if (status >= 400)
        {
            Assert.Equal("application/problem+json", Message.Content.Headers.ContentType?.MediaType);
            Assert.Equal(status, (int)Json["status"]!);
        }
        if (words is not null)
            Assert.Contains(words, status >= 400 ? (string)Json["detail"]! : Text, StringComparison.Ordinal);
        return this;
    }
}

internal static class Replies
{
    public static Task<Reply> AskAsync(this HttpClient client, string path) =>
        client.AskAsync(new HttpRequestMessage(HttpMethod.Get, path));

    public static Task<Reply> TellAsync(
        this HttpClient client, string path, string? body = null, string type = "application/json") =>
        client.TellAsync(path, body is null ? null : new StringContent(body, Encoding.UTF8, type));

    public static Task<Reply> TellAsync(this HttpClient client, string path, HttpContent? content) =>
        client.AskAsync(new HttpRequestMessage(HttpMethod.Post, path) { Content = content });

    public static async Task<Reply> AskAsync(this HttpClient client, HttpRequestMessage request)
    {
        var response = await client.SendAsync(request);
        return new Reply(response, await response.Content.ReadAsStringAsync());
    }

    /// <summary>Waits for something that a background task brings about.</summary>
    public static async Task UntilAsync(Func<Task<bool>> holds, string what)
    {
        for (var deadline = DateTime.UtcNow.AddSeconds(60); !await holds(); await Task.Delay(50))
            Assert.True(DateTime.UtcNow < deadline, $"Waited in vain until {what}.");
    }
}
