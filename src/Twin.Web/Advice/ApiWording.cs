using System.Text.Json;

namespace Twin.Web.Advice;

/// <summary>Words a remedy as a method, a route and keys. Three dots stand for what the caller supplies.</summary>
/// <param name="commandLine">For what the API cannot do.</param>
internal sealed class ApiWording(AdviceWording commandLine) : AdviceWording
{
    private const string Blank = "...";
    private const int MostChoices = 20;

    /// <returns>Null if no route has a key for it.</returns>
    public static string? KeyOf(Parameter parameter) => HasKey(parameter) ? Members(parameter)[0].Key : null;

    public override string How(Remedy remedy)
    {
        // Only the body of a verification takes a key, whichever request led to the advice.
        var operation = remedy.Operation ?? (ArgumentOf(remedy, Parameter.Key) is null ? null : Operation.Verify);
        var how = operation is { } other ? Request(remedy, other) : Keys(remedy);
        if (how is null)
            return $"on the command line, {commandLine.How(remedy)}";
        return string.Join(' ', remedy.Arguments.Where(argument => argument.Choices.Count > 0)
            .Select(argument => $"(one of {Prose.List(argument.Choices.Select(Quoted), MostChoices, "or")})").Prepend(how));
    }

    private static string? Keys(Remedy remedy)
    {
        if (!remedy.Arguments.All(argument => HasKey(argument.Name)))
            return null;
        var keys = remedy.Arguments.SelectMany(Members)
            .Select(member => member.Text is null ? member.Key : $"{member.Key}={UserText.Printable(member.Text)}");
        return $"send {Prose.List(keys)}";
    }

    private static string? Request(Remedy remedy, Operation operation)
    {
        if (ApiOperation.For(remedy, operation) is not { } route)
            return null;

        var campaign = remedy.Subject ?? ArgumentOf(remedy, Parameter.Campaign)?.Value;
        var path = route.Path
            .Replace("{number}", ArgumentOf(remedy, Parameter.Trial)?.Value ?? "{number}", StringComparison.Ordinal)
            .Replace("{name}", campaign is null ? "{name}" : Uri.EscapeDataString(campaign), StringComparison.Ordinal);
        var query = Among(route.Query).Select(member => $"{member.Key}={Uri.EscapeDataString(member.Text ?? Blank)}").ToList();
        var request = $"{route.Method} {ApiOperation.Root}{path}{(query is [] ? "" : "?")}{string.Join('&', query)}";

        if (route.Upload is { } file && ArgumentOf(remedy, file) is not null)
            return $"{request} with the {file.Word().Replace('_', ' ')}";
        var body = Among(route.Body).ToList();
        if (Among(route.Reading).ToList() is [_, ..] reading)
            body.Insert(0, new Member("readings", null, $"[{JsonObject(reading)}]"));
        return body is [] ? request : $"{request} {JsonObject(body)}";

        IEnumerable<Member> Among(IReadOnlyList<Parameter> taken) =>
            remedy.Arguments.Where(argument => taken.Contains(argument.Name)).SelectMany(Members);
    }

    private static Member[] Members(RemedyArgument argument)
    {
        var (key, value) = (argument.Name.Word(), argument.Value);
        return argument.Name switch
        {
            Parameter.Afresh or Parameter.DayFirst or Parameter.DecimalComma or Parameter.DryRun or Parameter.MonthFirst
                or Parameter.Rates or Parameter.RerunTwin or Parameter.UpdateZoneRules or Parameter.Upgrade =>
                [Bare(key, "true")],
            Parameter.DecimalPoint => [Bare("decimal_comma", "false")],
            Parameter.NoRates => [Bare("rates", "false")],
            Parameter.Count or Parameter.Event or Parameter.Trial => [Bare(key, value)],
            Parameter.Events => [Bare("first_event", value?.Split('-')[0]), Bare("last_event", value?.Split('-')[^1])],
            Parameter.Key => [new("keys", value, $"[{Quoted(value)}]")],
            Parameter.Set => [new(key, value, $"[{Quoted(value)}]")],
            Parameter.Toll => [new("tolls", null, $"{{{Blank}}}")],
            Parameter.Out => [Text("format", Path.GetExtension(value)?.TrimStart('.'))],
            _ => [Text(key, value)],
        };

        static Member Bare(string key, string? value) => new(key, value, value ?? Blank);

        static Member Text(string key, string? value) => new(key, value, Quoted(value));
    }

    private static bool HasKey(Parameter parameter) => parameter != Parameter.Out
        && ApiOperation.All.Values.Any(route => route.Query.Contains(parameter) || route.Body.Contains(parameter)
            || route.Reading.Contains(parameter));

    private static RemedyArgument? ArgumentOf(Remedy remedy, Parameter name) =>
        remedy.Arguments.FirstOrDefault(argument => argument.Name == name);

    private static string JsonObject(IEnumerable<Member> members) =>
        $"{{{string.Join(", ", members.Select(member => $"\"{member.Key}\": {member.Json}"))}}}";

    private static string Quoted(string? text) => text is null ? Blank : JsonSerializer.Serialize(text, TwinJson.Options);

    /// <param name="Text">Its value as a query holds it; null if the caller supplies it.</param>
    /// <param name="Json">Its value as a body holds it.</param>
    private sealed record Member(string Key, string? Text, string Json);
}
