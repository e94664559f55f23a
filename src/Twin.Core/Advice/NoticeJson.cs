using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Twin.Core;

/// <summary>A notice as programs receive it.</summary>
public sealed record NoticeDetails(string Code, string Text, IReadOnlyList<RemedyDetails> Remedies);

/// <param name="How">In the terms of the outlet that gave it.</param>
public sealed record RemedyDetails(
    string Purpose, string? Operation, string? Subject, IReadOnlyList<ArgumentDetails> Arguments, string How);

public sealed record ArgumentDetails(string Name, string? Value, IReadOnlyList<string> Choices);

/// <summary>
/// In an outlet's JSON a notice is its sentence, and <c>notices</c> gives the codes and remedies of <c>warnings</c>.
/// </summary>
public static class NoticeJson
{
    /// <param name="commandLine">For a remedy under the key <c>command</c>, which is a command line in every outlet.</param>
    /// <param name="nameOf">For the notices under the key <c>assumed</c>, which are worded <see cref="Briefly"/>.</param>
    public static JsonSerializerOptions WordNotices(
        this JsonSerializerOptions options, AdviceWording wording, AdviceWording commandLine,
        Func<Parameter, string?>? nameOf = null)
    {
        nameOf ??= parameter => parameter.Word();
        options.TypeInfoResolver = (options.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver())
            .WithAddedModifier(type => Reword(type, wording, commandLine, nameOf));
        return options;
    }

    /// <summary>An assumption, with the bare names of what would change it in brackets.</summary>
    /// <param name="nameOf">Null for a parameter that the outlet lacks.</param>
    public static string Briefly(this Notice assumption, Func<Parameter, string?> nameOf)
    {
        var names = assumption.Remedies.SelectMany(remedy => remedy.Arguments)
            .Select(argument => nameOf(argument.Name)).OfType<string>().Distinct().ToList();
        return names is [] ? assumption.Text : $"{assumption.Text.TrimEnd('.')} ({string.Join(", ", names)}).";
    }

    public static IReadOnlyList<NoticeDetails> Details(this AdviceWording wording, IEnumerable<Notice> notices) =>
    [
        .. notices.Select(notice =>
            new NoticeDetails(notice.Code, notice.Text, [.. notice.Remedies.Select(remedy => wording.Details(remedy))])),
    ];

    public static RemedyDetails Details(this AdviceWording wording, Remedy remedy) => new(
        remedy.Purpose, remedy.Operation?.Word(), remedy.Subject,
        [.. remedy.Arguments.Select(argument => new ArgumentDetails(argument.Name.Word(), argument.Value, argument.Choices))],
        wording.How(remedy));

    private static void Reword(
        JsonTypeInfo type, AdviceWording wording, AdviceWording commandLine, Func<Parameter, string?> nameOf)
    {
        foreach (var property in type.Properties.Where(property => property.Get is not null).ToList())
        {
            if (property.PropertyType == typeof(Notice))
            {
                Replace(property, Derived<Notice, string>(property, property.Name, wording.Word));
            }
            else if (property.PropertyType == typeof(Remedy) && property.Name == "command")
            {
                Replace(property, Derived<Remedy, string>(property, property.Name, commandLine.How));
                type.Properties.Add(Derived<Remedy, RemedyDetails>(property, "remedy", wording.Details));
            }
            else if (property.PropertyType.IsAssignableTo(typeof(IEnumerable<Notice>)))
            {
                Func<Notice, string> word = property.Name == "assumed" ? notice => notice.Briefly(nameOf) : wording.Word;
                Replace(property, Derived<IEnumerable<Notice>, IReadOnlyList<string>>(
                    property, property.Name, notices => [.. notices.Select(word)]));
                if (property.Name == "warnings")
                {
                    type.Properties.Add(
                        Derived<IEnumerable<Notice>, IReadOnlyList<NoticeDetails>>(property, "notices", wording.Details));
                }
            }
        }

        void Replace(JsonPropertyInfo property, JsonPropertyInfo worded)
        {
            type.Properties[type.Properties.IndexOf(property)] = worded;
        }

        JsonPropertyInfo Derived<TFrom, TTo>(JsonPropertyInfo source, string name, Func<TFrom, TTo> convert)
        {
            var derived = type.CreateJsonPropertyInfo(typeof(TTo), name);
            derived.Get = owner => source.Get!(owner) is TFrom value ? convert(value) : null;
            derived.IsGetNullable = derived.IsSetNullable = source.IsGetNullable;
            derived.ShouldSerialize = source.ShouldSerialize;
            return derived;
        }
    }
}
