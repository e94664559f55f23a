using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Org.BouncyCastle.Math.EC.Rfc8032;
using Twin.Audit.Ledger;

namespace Twin.Audit.Signing;

/// <summary>The public half of a signing key, written as a C2SP verifier key: <c>name+id+base64</c>.</summary>
public sealed record VerifierKey
{
    /// <summary>The byte that marks a key as Ed25519.</summary>
    internal const byte Algorithm = 1;

    private readonly string encoded;

    internal VerifierKey(string name, ReadOnlySpan<byte> publicKey)
    {
        (Name, encoded) = (name, Convert.ToBase64String([Algorithm, .. publicKey]));
        Id = BinaryPrimitives.ReadUInt32BigEndian(
            SHA256.HashData([.. Encoding.UTF8.GetBytes(name + "\n"), Algorithm, .. publicKey]));
    }

    public string Name { get; }

    /// <summary>Tells keys apart. It proves nothing: only the whole key does.</summary>
    public uint Id { get; }

    /// <returns>Null unless the text is an Ed25519 verifier key whose id fits it.</returns>
    public static VerifierKey? Parse(string text) =>
        Split(text) is var (name, id, bytes) && new VerifierKey(name, bytes) is var key && key.HasId(id) ? key : null;

    public override string ToString() => $"{Name}+{Id:x8}+{encoded}";

    internal static bool IsName(string name) =>
        name != "" && !name.Any(letter => letter == '+' || char.IsWhiteSpace(letter) || char.IsControl(letter));

    internal static (string Name, string Id, byte[] Bytes)? Split(string text) =>
        text.Trim().Split('+', 3) is [var name, var id, var rest] && IsName(name)
        && Base64Text.Decode(rest) is [Algorithm, .. var bytes] && bytes.Length == Ed25519.PublicKeySize
            ? (name, id, bytes)
            : null;

    internal bool HasId(string id) => id.Equals($"{Id:x8}", StringComparison.OrdinalIgnoreCase);

    internal bool Verifies(byte[] message, byte[] signature) =>
        signature.Length == Ed25519.SignatureSize
        && Ed25519.Verify(signature, 0, Convert.FromBase64String(encoded), 1, message, 0, message.Length);
}
