using System.Buffers;
using System.Text;
using System.Text.Json;
using Twin.Counts.Sources;
using Twin.Files;

namespace Twin.Counts.Json;

/// <summary>The tokens of a JSON or JSON Lines file of any size and encoding, one at a time.</summary>
internal sealed class JsonTokens : IDisposable
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = CountLimits.Depth,
    };

    private readonly ReadContext context;
    private readonly TextInput input;
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();
    private JsonReaderState state = new(Lenient);
    private byte[] bytes = [];
    private char[] text = new char[64];
    private int start, end, textLength;
    private bool ended;

    public JsonTokens(ReadContext context)
    {
        this.context = context;
        input = context.OpenText();
    }

    public JsonTokenType Type { get; private set; }

    /// <summary>A name, or a value as text; empty for null. Valid until the next <see cref="Read"/>.</summary>
    public ReadOnlySpan<char> Text => text.AsSpan(0, textLength);

    public bool Opens => Type is JsonTokenType.StartObject or JsonTokenType.StartArray;

    public bool Closes => Type is JsonTokenType.EndObject or JsonTokenType.EndArray;

    public int DepthChange => (Opens ? 1 : 0) - (Closes ? 1 : 0);

    public bool Read()
    {
        try
        {
            while (true)
            {
                var reader = new Utf8JsonReader(bytes.AsSpan(start..end), ended, state);
                var found = reader.Read();
                (start, state) = (start + (int)reader.BytesConsumed, reader.CurrentState);
                if (found)
                    Keep(ref reader);
                if (found || ended)
                    return found;
                Fill();
            }
        }
        catch (JsonException e)
        {
            throw context.Fault(
                $"line {e.LineNumber + 1}, character {e.BytePositionInLine + 1}",
                $"this is not valid JSON, or it is cut short or nested more than {CountLimits.Depth} deep. "
                + "Correct it, and write a missing count as null.", e);
        }
        catch (InvalidOperationException e)
        {
            throw context.Fault("a JSON string holds a \\u escape that is half of a character. Correct it.", e);
        }
    }

    /// <summary>Moves to the end of the object or array that starts here.</summary>
    public void Skip()
    {
        for (var depth = Opens ? 1 : 0; depth > 0 && Read();)
            depth += DepthChange;
    }

    public void Dispose()
    {
        context.NoteEncoding(input);
        input.Dispose();
    }

    private void Keep(ref Utf8JsonReader reader)
    {
        Type = reader.TokenType;
        if (text.Length < reader.ValueSpan.Length)
            text = new char[2 * reader.ValueSpan.Length];
        textLength = Type switch
        {
            JsonTokenType.String or JsonTokenType.PropertyName => reader.CopyString(text),
            JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False => Encoding.UTF8.GetChars(reader.ValueSpan, text),
            _ => 0,
        };
    }

    private void Fill()
    {
        var kept = end - start;
        if (kept > CountLimits.RecordLength)
            throw context.Fault(
                $"a JSON value is longer than the limit of {InputFile.Size(CountLimits.RecordLength)}. Remove it.");
        ended = input.Peek() < 0;
        var block = ArrayPool<char>.Shared.Rent(input.Ahead.Length);
        var more = block.AsSpan(0, input.Read(block));
        var needed = kept + Encoding.UTF8.GetMaxByteCount(more.Length);
        var into = bytes.Length >= needed ? bytes : new byte[needed + kept];
        bytes.AsSpan(start, kept).CopyTo(into);
        (bytes, start) = (into, 0);
        end = kept + encoder.GetBytes(more, bytes.AsSpan(kept), flush: ended);
        ArrayPool<char>.Shared.Return(block);
    }
}
