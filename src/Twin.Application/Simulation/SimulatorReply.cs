using System.Text.Json;
using Twin.Files;
using Twin.Pricing.Schemes;

namespace Twin.Application.Simulation;

/// <summary>
/// Reads <c>{"days": [{"5": 2100.5, "6": 1980}]}</c>: vehicles an hour by entry, one object for each counted day.
/// </summary>
internal static class SimulatorReply
{
    private const int MostDays = 400;
    private const double LargestFlow = 1e7;
    private const string Shape =
        "It must write one JSON object such as {\"days\": [{\"5\": 2100.5}]}, and anything else to standard error.";

    /// <summary>Every entry of the scheme must have a flow on every day; other links are ignored.</summary>
    public static List<Dictionary<string, double>> Read(byte[] reply, Scheme scheme, int trial)
    {
        var text = TextInput.Decode(reply, "the simulator's reply");
        using var document = Parse();
        if (document.RootElement is not { ValueKind: JsonValueKind.Object } root
            || !root.TryGetProperty("days", out var days) || days.ValueKind != JsonValueKind.Array)
        {
            throw Bad($"has no list of days. {Shape}");
        }
        var (count, least) = (days.GetArrayLength(), scheme.Counting.CountedDays);
        if (count != 1 && (count < least || count > MostDays))
            throw Bad($"has {count} days. Give one exact day, or from {least} (counting.counted_days) to {MostDays}.");
        var entries = scheme.Entries().ToList();
        return [.. days.EnumerateArray()
            .Select((day, at) => entries.ToDictionary(entry => entry, entry => Flow(day, at + 1, entry)))];

        JsonDocument Parse()
        {
            try
            {
                return JsonDocument.Parse(text, new JsonDocumentOptions { AllowDuplicateProperties = false });
            }
            // A key that escapes half a surrogate pair is an invalid operation to the parser.
            catch (Exception fault) when (fault is JsonException or InvalidOperationException)
            {
                throw Bad(string.IsNullOrWhiteSpace(text)
                    ? $"is empty. {Shape}"
                    : $"is not JSON with distinct keys: {UserText.Quote(text.Trim())}. {Shape}");
            }
        }

        double Flow(JsonElement day, int number, string entry)
        {
            if (day.ValueKind != JsonValueKind.Object || !day.TryGetProperty(entry, out var value))
                throw Bad($"has no flow for entry {UserText.Quote(entry)} on day {number}.");
            return value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out var flow) && flow is >= 0 and <= LargestFlow
                ? flow
                : throw Bad($"gives entry {UserText.Quote(entry)} the flow {UserText.Quote(value.GetRawText())} on day {number}. "
                    + $"A flow is a number from 0 to {LargestFlow:N0}.");
        }

        InputException Bad(string fault) => new($"The simulator's reply to trial {trial} {fault}\n{OutsideSimulator.Resume}");
    }
}
