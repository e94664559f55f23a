using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Twin.Audit.Ledger;

/// <summary>RFC 8785: one sequence of bytes for a JSON value, however it was spelt.</summary>
public sealed class CanonicalJson
{
    private readonly List<Member> members = [];
    private readonly Comparison<Member> byKey;
    private byte[] output;
    private int length;

    private CanonicalJson(int capacity) => (output, byKey) = (GC.AllocateUninitializedArray<byte>(capacity), Compare);

    /// <exception cref="JsonException">
    /// It is no JSON, repeats a key, or holds broken text or a number that no double can.
    /// </exception>
    public static byte[] Of(ReadOnlySpan<byte> json)
    {
        if (!Utf8.IsValid(json))
            throw new JsonException("The text is not UTF-8.");
        var canonical = new CanonicalJson(json.Length);
        var reader = new Utf8JsonReader(json);
        try
        {
            reader.Read();
            canonical.WriteValue(ref reader);
            reader.Read();
        }
        catch (InvalidOperationException fault)
        {
            throw new JsonException("A string holds half of a surrogate pair.", fault);
        }
        Array.Resize(ref canonical.output, canonical.length);
        return canonical.output;
    }

    private void WriteValue(ref Utf8JsonReader reader)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject: WriteObject(ref reader); break;
            case JsonTokenType.StartArray: WriteArray(ref reader); break;
            case JsonTokenType.String: WriteString(ref reader); break;
            case JsonTokenType.Number when !CanonicalNumber.IsPlain(reader.ValueSpan):
                Write(Encoding.ASCII.GetBytes(CanonicalNumber.Of(reader.GetDouble())));
                break;
            default: Write(reader.ValueSpan); break;
        }
    }

    private void WriteArray(ref Utf8JsonReader reader)
    {
        Write('[');
        var start = length;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (length > start)
                Write(',');
            WriteValue(ref reader);
        }
        Write(']');
    }

    private void WriteObject(ref Utf8JsonReader reader)
    {
        Write('{');
        var (start, first, isSorted) = (length, members.Count, true);
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            if (length > start)
                Write(',');
            var from = length;
            WriteString(ref reader);
            var isPlain = !reader.ValueIsEscaped && Ascii.IsValid(reader.ValueSpan);
            var member = new Member(isPlain ? null : reader.GetString(), from, reader.ValueSpan.Length, 0);
            isSorted = isSorted && (members.Count == first || Compare(members[^1], member) < 0);
            Write(':');
            reader.Read();
            WriteValue(ref reader);
            members.Add(member with { Length = length - from });
        }
        if (!isSorted)
            Sort(start, first);
        members.RemoveRange(first, members.Count - first);
        Write('}');
    }

    /// <summary>Puts the members written since <paramref name="start"/> in the order of their keys' UTF-16 code units.</summary>
    private void Sort(int start, int first)
    {
        var own = CollectionsMarshal.AsSpan(members)[first..];
        own.Sort(byKey);
        for (var at = 1; at < own.Length; at++)
        {
            if (Compare(own[at - 1], own[at]) == 0)
                throw new JsonException("An object repeats a key.");
        }
        var unsorted = ArrayPool<byte>.Shared.Rent(length - start);
        output.AsSpan(start..length).CopyTo(unsorted);
        length = start;
        for (var at = 0; at < own.Length; at++)
        {
            if (at > 0)
                Write(',');
            Write(unsorted.AsSpan(own[at].Start - start, own[at].Length));
        }
        ArrayPool<byte>.Shared.Return(unsorted);
    }

    private int Compare(Member left, Member right) => (left.Key ?? right.Key) is null
        ? PlainKey(left).SequenceCompareTo(PlainKey(right))
        : string.CompareOrdinal(
            left.Key ?? Encoding.ASCII.GetString(PlainKey(left)), right.Key ?? Encoding.ASCII.GetString(PlainKey(right)));

    private ReadOnlySpan<byte> PlainKey(Member member) => output.AsSpan(member.Start + 1, member.KeyLength);

    private void WriteString(ref Utf8JsonReader reader)
    {
        Write('"');
        if (reader.ValueIsEscaped)
        {
            var text = new byte[reader.ValueSpan.Length];
            foreach (var unit in text.AsSpan(0, reader.CopyString(text)))
                WriteEscaped(unit);
        }
        else
        {
            Write(reader.ValueSpan);
        }
        Write('"');
    }

    private void WriteEscaped(byte unit)
    {
        if ("\"\\\b\f\n\r\t"u8.IndexOf(unit) is >= 0 and var known)
            Write([(byte)'\\', "\"\\bfnrt"u8[known]]);
        else if (unit < ' ')
            Write(Encoding.ASCII.GetBytes($"\\u{unit:x4}"));
        else
            Write([unit]);
    }

    private void Write(char mark)
    {
        Reserve(1);
        output[length++] = (byte)mark;
    }

    private void Write(scoped ReadOnlySpan<byte> bytes)
    {
        Reserve(bytes.Length);
        bytes.CopyTo(output.AsSpan(length));
        length += bytes.Length;
    }

    private void Reserve(int more)
    {
        if (length + more > output.Length)
            Array.Resize(ref output, 2 * (length + more));
    }

    /// <param name="Key">Null for plain ASCII, which sorts as its bytes in the output do.</param>
    private readonly record struct Member(string? Key, int Start, int KeyLength, int Length);
}
