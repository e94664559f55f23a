using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Twin.Files.Schemes;

/// <summary>The keys of a scheme file, read off the records in <c>Twin.Pricing.Schemes</c>: one per stored property.</summary>
internal static class SchemeShape
{
    private static readonly ConcurrentDictionary<Type, IReadOnlyDictionary<string, PropertyInfo>> KeysByType = new();

    public static IReadOnlyDictionary<string, PropertyInfo> Keys(Type section) => KeysByType.GetOrAdd(section, type =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.SetMethod is { IsPublic: true } && IsStored(property))
            .ToDictionary(property => JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name)));

    public static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    /// <returns>The type of a list's items; null for anything but a list.</returns>
    public static Type? ItemOf(Type type) => Is(type, typeof(IReadOnlyList<>)) ? type.GenericTypeArguments[0] : null;

    /// <returns>The type of the values under names of the user's choosing; null for anything but such a dictionary.</returns>
    public static Type? ValueOf(Type type) => Is(type, typeof(IReadOnlyDictionary<,>)) ? type.GenericTypeArguments[1] : null;

    public static bool IsSection(Type type) => !ScalarReader.Reads(Plain(type)) && ItemOf(type) is null && ValueOf(type) is null;

    public static bool MayBeNull(PropertyInfo property) =>
        new NullabilityInfoContext().Create(property).WriteState == NullabilityState.Nullable;

    /// <summary>A section that can be written to: a copy of the given one, or else the defaults.</summary>
    public static object Copy(Type section, object? original)
    {
        var copy = Activator.CreateInstance(section)!;
        foreach (var property in original is null ? [] : Keys(section).Values)
            property.SetValue(copy, property.GetValue(original));
        return copy;
    }

    public static IDictionary NewDictionary(Type valueType) =>
        (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(typeof(string), valueType))!;

    /// <summary>The full key of everything that a section holds, at any depth.</summary>
    public static IEnumerable<string> AllKeys(Type section, string key = "") => Keys(section).SelectMany(pair =>
    {
        var child = SchemeFaults.Child(key, pair.Key);
        var type = ItemOf(pair.Value.PropertyType) ?? pair.Value.PropertyType;
        return IsSection(type) ? AllKeys(type, child).Prepend(child) : [child];
    });

    private static bool Is(Type type, Type generic) => type.IsGenericType && type.GetGenericTypeDefinition() == generic;

    /// <summary>A key that is left out of the JSON only at its default is still a key.</summary>
    private static bool IsStored(PropertyInfo property) =>
        property.GetCustomAttribute<JsonIgnoreAttribute>() is not { Condition: JsonIgnoreCondition.Always };
}
