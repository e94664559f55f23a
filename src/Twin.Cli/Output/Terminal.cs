using System.Diagnostics;
using System.Text.Json;
using Twin.Files;

namespace Twin.Cli.Output;

/// <summary>Results go to standard output, all else to standard error, and no text can steer the terminal.</summary>
internal static class Terminal
{
    private static readonly Lock Writing = new();
    private static bool progressShown;
    private static long lastWritten = Stopwatch.GetTimestamp();
    private static Utf8JsonWriter? document;

    /// <summary>One line that rewrites itself on a terminal, and elsewhere a line after a few seconds of silence.</summary>
    public static IProgress<string> Progress { get; } = new ProgressLine();

    public static AdviceWording Wording => CommandLineWording.Instance;

    public static JsonSerializerOptions JsonOptions { get; } =
        new JsonSerializerOptions(TwinJson.Options).WordNotices(Wording, Wording, CommandLineWording.OptionOf);

    public static JsonWriterOptions JsonLayout => new() { Indented = true, Encoder = TwinJson.Options.Encoder };

    public static void Line(string text = "") => Write(Console.Out, text);

    public static void Note(string text)
    {
        try
        {
            Write(Console.Error, text);
        }
        catch (Exception unwritten) when (WriteFault.Is(unwritten))
        {
            // A full log must not end the command, or change its exit code.
        }
    }

    public static void Warn(Notice warning) => Note("warning: " + Wording.Word(warning));

    /// <summary>How a file was read, with the options that would change it.</summary>
    public static string Assumption(Notice assumed) => assumed.Briefly(CommandLineWording.OptionOf);

    public static void Error(string text) => Note("error: " + text.Replace("\n", "\n       ", StringComparison.Ordinal));

    public static void Json<T>(T value)
    {
        var writer = BeginJson();
        JsonSerializer.Serialize(writer, value, JsonOptions);
        EndJson(writer);
    }

    /// <summary>A document of its own, or the last member of one whose list broke off. Never a second document.</summary>
    public static void JsonError<T>(T error)
    {
        if (document is null)
        {
            Json(new { Error = error });
        }
        else if (document.CurrentDepth == 2)
        {
            document.WriteEndArray();
            document.WritePropertyName("error");
            JsonSerializer.Serialize(document, error, JsonOptions);
            document.WriteEndObject();
            EndJson(document);
        }
    }

    /// <summary>For a document too large to hold in memory. Flush now and then, and finish with <see cref="EndJson"/>.</summary>
    public static Utf8JsonWriter BeginJson()
    {
        lock (Writing)
            ClearProgress();
        return document = new Utf8JsonWriter(Console.OpenStandardOutput(), JsonLayout);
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
            lastWritten = Stopwatch.GetTimestamp();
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
        public void Report(string value)
        {
            lock (Writing)
            {
                if (Stopwatch.GetElapsedTime(lastWritten).TotalSeconds < (Console.IsErrorRedirected ? 5 : 0.2))
                    return;
                lastWritten = Stopwatch.GetTimestamp();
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
