using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Twin.Audit.Ledger;

/// <summary>A SHA-256 hash in an RFC 6962 tree. As text and in JSON it is base64, as in a checkpoint.</summary>
[JsonConverter(typeof(Converter))]
public readonly record struct Hash
{
    public const int Size = 32;

    private readonly UInt128 high;
    private readonly UInt128 low;

    public Hash(ReadOnlySpan<byte> bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(bytes.Length, Size);
        high = BinaryPrimitives.ReadUInt128BigEndian(bytes);
        low = BinaryPrimitives.ReadUInt128BigEndian(bytes[(Size / 2)..]);
    }

    public static Hash OfEmptyTree { get; } = new(SHA256.HashData([]));

    public static Hash OfLeaf(ReadOnlySpan<byte> leaf)
    {
        using var sha = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        sha.AppendData([0]);
        sha.AppendData(leaf);
        return new Hash(sha.GetHashAndReset());
    }

    public static Hash OfNode(Hash left, Hash right) => new(SHA256.HashData([1, .. left.ToArray(), .. right.ToArray()]));

    /// <returns>Null unless the text is the base64 of 32 bytes.</returns>
    public static Hash? FromBase64(string text) => Base64Text.Decode(text) is { Length: Size } bytes ? new Hash(bytes) : null;

    public byte[] ToArray()
    {
        var bytes = new byte[Size];
        BinaryPrimitives.WriteUInt128BigEndian(bytes, high);
        BinaryPrimitives.WriteUInt128BigEndian(bytes.AsSpan(Size / 2), low);
        return bytes;
    }

    public override string ToString() => Convert.ToBase64String(ToArray());

    private sealed class Converter : JsonConverter<Hash>
    {
        public override Hash Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            FromBase64(reader.GetString() ?? "") ?? throw new JsonException("A hash is 32 bytes in base64.");

        public override void Write(Utf8JsonWriter writer, Hash value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
