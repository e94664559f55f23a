using System.Text.Json;
using NodaTime;
using Twin.Application.History;
using Twin.Pricing.Events;

namespace Twin.Web.Tests;

internal static class Counts
{
    /// <summary>Seven in the morning on a Monday.</summary>
    public static readonly Instant Morning = Instant.FromUtc(2025, 1, 6, 7, 0);

    public static string Reading(string site, Instant start, int minutes, double count) =>
        JsonSerializer.Serialize(new { site, start = $"{start}", end = $"{start + Duration.FromMinutes(minutes)}", count });

    public static string Message(params IEnumerable<string> readings) => $$"""{"readings": [{{string.Join(", ", readings)}}]}""";

    public static string Minute(int minute, string site = "5", double count = 30) =>
        Message(Reading(site, Morning + Duration.FromMinutes(minute), 1, count));

    /// <summary>The whole counted band of one day, at each entry of the seven-node city.</summary>
    public static string Day(int day) =>
        Message("567".Select(site => Reading($"{site}", Morning + Duration.FromDays(day), 180, 7500 + 40 * day + site)));

    public static async Task<List<RecordedEvent>> EventsAsync(this Served served, string campaign, string type) =>
        [.. (await served.SendAsync(new ReadHistory(campaign) { Types = [type], Limit = 1000 })).Events.Select(
            stored => stored.ToRecorded())];

    public static Task UntilReadingsAsync(this Served served, string campaign, long readings) =>
        Replies.UntilAsync(
            async () => (await served.CampaignAsync(campaign)).Readings >= readings, $"{campaign} has {readings} readings");
}
