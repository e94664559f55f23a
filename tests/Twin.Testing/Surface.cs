using System.Text.Json.Nodes;
using Xunit;

namespace Twin.Testing;

/// <summary>
/// What outside programs may rely on, kept a line at a time under <c>tests/surface</c>. A line can be added, and never removed.
/// </summary>
internal static class Surface
{
    /// <summary>Set <c>TWIN_RECORD=1</c> to record what is new.</summary>
    public static bool IsRecording => Environment.GetEnvironmentVariable("TWIN_RECORD") == "1";

    public static void Holds(string name, IEnumerable<string> lines)
    {
        var path = Path.Combine(Folders.Checkout, "tests", "surface", name);
        var (recorded, now) =
            (File.Exists(path) ? File.ReadAllLines(path) : [], lines.Distinct().Order(StringComparer.Ordinal).ToList());
        var (gone, added) = (recorded.Except(now).ToList(), now.Except(recorded).ToList());

        Assert.True(gone.Count == 0, $"A breaking change: programs rely on these lines of {name}.\n{string.Join('\n', gone)}");
        if (IsRecording)
            File.WriteAllText(path, string.Concat(now.Select(line => line + "\n")));
        else
            Assert.True(added.Count == 0,
                $"New in {name}. Run the tests with TWIN_RECORD=1 to promise these lines.\n{string.Join('\n', added)}");
    }

    /// <summary>The path and kind of every value that is not null, such as <c>.trials[].number: Number</c>.</summary>
    public static IEnumerable<string> ShapeOf(JsonNode? node, string path) => node switch
    {
        null => [],
        JsonObject members => members.SelectMany(member => ShapeOf(member.Value, $"{path}.{member.Key}")),
        JsonArray items => items.SelectMany(item => ShapeOf(item, $"{path}[]")),
        _ => [$"{path}: {(node.AsValue().TryGetValue<bool>(out _) ? "Boolean" : node.GetValueKind().ToString())}"],
    };
}
