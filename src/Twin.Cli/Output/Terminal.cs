using System.Diagnostics;
using System.Text.Json;
using Twin.Files;
using Twin.Pricing;

namespace Twin.Cli.Output;

/// <summary>Results go to standard output, all else to standard error, and no text can steer the terminal.</summary>
internal static class Terminal
{
    private static readonly Lock Writing = new();
    private static bool progressShown;

    public static bool HasPrintedJson { get; private set; }

    /// <summary>One line that rewrites itself on a terminal, and a line every few seconds elsewhere.</summary>
    public static IProgress<string> Progress { get; } = new ProgressLine();

    public static JsonWriterOptions JsonLayout => new() { Indented = true, Encoder = TwinJson.Options.Encoder };

    public static void Line(string text = "") => Write(Console.Out, text);

    public static void Note(string text) => Write(Console.Error, text);

    public static void Warn(string text) => Note("warning: " + text);

    public static void Error(string text) => Note("error: " + text.Replace("\n", "\n       ", StringComparison.Ordinal));

    public static void Json<T>(T value)
    {
        using var writer = BeginJson();
        JsonSerializer.Serialize(writer, value, TwinJson.Options);
        EndJson(writer);
    }

    /// <summary>For a document too large to hold in memory. Flush now and then, and finish with <see cref="EndJson"/>.</summary>
    public static Utf8JsonWriter BeginJson()
    {
        lock (Writing)
            ClearProgress();
        HasPrintedJson = true;
        return new Utf8JsonWriter(Console.OpenStandardOutput(), JsonLayout);
    }

    public static void EndJson(Utf8JsonWriter writer)
    {
        writer.Flush();
        Console.Out.WriteLine();
    }

    private static void Write(TextWriter target, string text)
    {
        lock (Writing)
        {
            ClearProgress();
            target.WriteLine(string.Join('\n', text.Split('\n').Select(line => UserText.Printable(line))));
        }
    }

    private static void ClearProgress()
    {
        if (progressShown)
            Console.Error.Write("\r\e[K");
        progressShown = false;
    }

    private sealed class ProgressLine : IProgress<string>
    {
        private long lastShown = Stopwatch.GetTimestamp();

        public void Report(string value)
        {
            lock (Writing)
            {
                if (Stopwatch.GetElapsedTime(lastShown).TotalSeconds < (Console.IsErrorRedirected ? 5 : 0.2))
                    return;
                lastShown = Stopwatch.GetTimestamp();
                if (Console.IsErrorRedirected)
                {
                    Note(value);
                    return;
                }
                var line = UserText.Printable(value);
                Console.Error.Write("\r\e[K" + line[..Math.Min(line.Length, Math.Max(Console.WindowWidth - 1, 40))]);
                progressShown = true;
            }
        }
    }
}
