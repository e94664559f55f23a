using System.Security.Cryptography;
using Org.BouncyCastle.Math.EC.Rfc8032;

namespace Twin.Audit.Signing;

/// <summary>An Ed25519 key that signs checkpoints.</summary>
public sealed class SigningKey
{
    public const string Prefix = "PRIVATE+KEY+";

    private readonly byte[] seed;

    internal SigningKey(string name, byte[] seed)
    {
        var publicKey = new byte[Ed25519.PublicKeySize];
        Ed25519.GeneratePublicKey(seed, 0, publicKey, 0);
        (this.seed, Verifier) = (seed, new VerifierKey(name, publicKey));
    }

    public VerifierKey Verifier { get; }

    public static SigningKey Generate() => new("twin", RandomNumberGenerator.GetBytes(Ed25519.SecretKeySize));

    /// <returns>Null unless the text is <c>PRIVATE+KEY+name+id+base64</c>, with an id that fits.</returns>
    public static SigningKey? Parse(string text) =>
        text.Trim() is var trimmed && trimmed.StartsWith(Prefix, StringComparison.Ordinal)
        && VerifierKey.Split(trimmed[Prefix.Length..]) is var (name, id, seed)
        && new SigningKey(name, seed) is var key && key.Verifier.HasId(id)
            ? key
            : null;

    /// <summary>The secret as text. It is not <c>ToString</c>, so that no log can print it by accident.</summary>
    public string Reveal() =>
        $"{Prefix}{Verifier.Name}+{Verifier.Id:x8}+{Convert.ToBase64String([VerifierKey.Algorithm, .. seed])}";

    internal byte[] Sign(byte[] message)
    {
        var signature = new byte[Ed25519.SignatureSize];
        Ed25519.Sign(seed, 0, message, 0, message.Length, signature, 0);
        return signature;
    }
}
