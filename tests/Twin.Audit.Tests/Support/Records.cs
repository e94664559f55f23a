using System.Text.Json;
using System.Text.Json.Nodes;
using NodaTime;
using Twin.Audit.Replaying;
using Twin.Pricing.Commands;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Audit.Tests.Support;

internal static class Records
{
    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    /// <summary>
    /// One cordon with a threshold of 1,000, whose inflow is 1,500 untolled and meets the threshold at a toll of 2.50.
    /// </summary>
    public static Rehearsed Converged(Func<Scheme, Scheme>? change = null)
    {
        var scheme = Rehearsed.SchemeOf(1000);
        var rehearsed = new Rehearsed(change?.Invoke(scheme) ?? scheme);
        rehearsed.Run(tolls => [1500 - 200 * tolls[0]]);
        return rehearsed;
    }

    /// <summary>A search by <c>fit</c> in which the first of two cordons levels off above its threshold.</summary>
    public static Rehearsed OutOfReach()
    {
        var rehearsed = new Rehearsed(
            Rehearsed.SchemeOf(1000, 1000) with { Method = new MethodSettings { Name = MethodName.Fit } });
        rehearsed.Run(tolls => [1050 + 900 / (1 + tolls[0] * tolls[0]), 1500 / (1 + 0.2 * tolls[1])]);
        return rehearsed;
    }

    /// <summary>As <see cref="Converged"/>, but version 1 gives way after trial 1, to zone rules that move the clocks.</summary>
    public static List<StoredEvent> UpgradedMidway()
    {
        var rehearsed = new Rehearsed(Rehearsed.SchemeOf(1000));
        rehearsed.Trial([[1500]], exact: true);
        rehearsed.Do(new AmendScheme(rehearsed.State.Scheme, [], "new clocks")
        {
            ZoneRules = new ZoneRules("UTC", "2099a", Offset.FromHours(4), []),
        });
        rehearsed.Run(tolls => [1500 - 200 * tolls[0]]);
        return [.. rehearsed.Events.Select(recorded => StoredEvent.From(recorded with
        {
            Data = recorded.Data switch
            {
                CampaignOpened opened => opened with { MethodVersion = 1, ZoneRules = null },
                SchemeAmended amended => amended with { Upgrade = new VersionUpgrade(1, ["zone_rules"]) },
                var other => other,
            },
        }))];
    }

    public static List<StoredEvent> Stored(this Rehearsed rehearsed) => [.. rehearsed.Events.Select(StoredEvent.From)];

    public static int IndexOf<T>(this Rehearsed rehearsed, int skip = 0) =>
        (int)rehearsed.Events.Where(recorded => recorded.Data is T).Skip(skip).First().Index;

    public static List<StoredEvent> Edit(this List<StoredEvent> events, int index, Action<JsonNode> edit)
    {
        var data = JsonNode.Parse(events[index].Data.Span)!;
        edit(data);
        events[index] = events[index] with { Data = JsonSerializer.SerializeToUtf8Bytes(data) };
        return events;
    }

    /// <summary>Closes the gaps that an insertion or a deletion left, as a careful forger would.</summary>
    public static List<StoredEvent> Renumbered(this IEnumerable<StoredEvent> events)
    {
        var firsts = new Dictionary<Cause, long>();
        return [.. events.Select((stored, index) =>
        {
            firsts.TryAdd(stored.Command, index);
            return stored with { Index = index, Command = stored.Command with { FirstIndex = firsts[stored.Command] } };
        })];
    }

    public static Task<ReplayResult> ReplayAsync(this IEnumerable<StoredEvent> events) =>
        Replay.RunAsync(events.ToAsyncEnumerable(), cancellation: Cancellation);
}
