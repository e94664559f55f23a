using System.Reflection;
using System.Text.Json;

namespace Twin.Pricing.Events;

/// <summary>Events by their stored names, and their stored form.</summary>
public static class EventTypes
{
    public static IReadOnlyDictionary<string, Type> ByName { get; } = typeof(CampaignEvent).Assembly.GetTypes()
        .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(CampaignEvent)))
        .ToDictionary(type => type.GetCustomAttribute<StoredAsAttribute>()!.Name);

    /// <summary>
    /// The names of all that are no <see cref="Fact"/>: a replay decides these again, and each is signed at once.
    /// </summary>
    public static IReadOnlyList<string> Decisions { get; } =
        [.. ByName.Where(type => !type.Value.IsAssignableTo(typeof(Fact))).Select(type => type.Key)];

    private static readonly Dictionary<Type, string> Names = ByName.ToDictionary(pair => pair.Value, pair => pair.Key);

    public static string NameOf(CampaignEvent data) => Names[data.GetType()];

    public static byte[] Serialize(CampaignEvent data) => JsonSerializer.SerializeToUtf8Bytes(data, data.GetType(),
        TwinJson.Options);

    /// <exception cref="JsonException">The data does not have the event's shape.</exception>
    /// <exception cref="InputException">The name is unknown.</exception>
    public static CampaignEvent Deserialize(string name, ReadOnlySpan<byte> json)
    {
        if (!ByName.TryGetValue(name, out var type))
            throw new InputException($"The event type \"{name}\" is unknown. If a newer Twin wrote it, upgrade this one.");
        return (CampaignEvent?)JsonSerializer.Deserialize(json, type, TwinJson.Options)
            ?? throw new JsonException("The data is null.");
    }
}
