using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using Twin.Audit.Ledger;

namespace Twin.Audit.Signing;

public enum SignatureCheck
{
    /// <summary>The note has no signature by that key.</summary>
    Absent,
    Invalid,
    Valid,
}

/// <summary>A ledger's size and root in a C2SP signed note. Reading one checks no signature: <see cref="Check"/> does.</summary>
public sealed class Checkpoint
{
    /// <summary>Room for the 16 signatures of 5 kB that a verifier of signed notes must accept.</summary>
    public const int MostBytes = 128 * 1024;

    private const string OriginPrefix = "twin/";
    private const string SignatureMark = "\u2014";
    private const int IdSize = sizeof(uint);

    private readonly byte[] body;
    private readonly List<(string Name, uint Id, byte[] Bytes)> signatures;

    private Checkpoint(string note, int bodyLength)
    {
        Note = note;
        body = Encoding.UTF8.GetBytes(note[..bodyLength]);
        if (note[..(bodyLength - 1)].Split('\n') is not [not "" and var origin, var size, var root, .. var more]
            || more.Contains(""))
            throw new FormatException("it must begin with three lines: origin, size and root");
        Origin = origin;
        Size = long.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && size == $"{number}"
            ? number
            : throw new FormatException("its second line is no number of events");
        Root = Hash.FromBase64(root) ?? throw new FormatException("its third line is no SHA-256 hash in base64");
        signatures = [.. note[(bodyLength + 1)..^1].Split('\n').Select(ReadSignature)];
    }

    /// <summary>The whole text, signatures included.</summary>
    public string Note { get; }

    public string Origin { get; }

    /// <summary>Null if the origin is none of Twin's.</summary>
    public string? Campaign =>
        Origin.StartsWith(OriginPrefix, StringComparison.Ordinal) ? Uri.UnescapeDataString(Origin[OriginPrefix.Length..]) : null;

    /// <summary>How many events it covers, from the first.</summary>
    public long Size { get; }

    public Hash Root { get; }

    /// <summary>Who the note says signed it, each as <c>name+id</c>.</summary>
    public IReadOnlyList<string> Signers => [.. signatures.Select(signature => $"{signature.Name}+{signature.Id:x8}")];

    public static string OriginOf(string campaign) => OriginPrefix + Uri.EscapeDataString(campaign);

    public static Checkpoint Sign(string campaign, long size, Hash root, SigningKey key)
    {
        var body = $"{OriginOf(campaign)}\n{size}\n{root}\n";
        byte[] signature = [.. new byte[IdSize], .. key.Sign(Encoding.UTF8.GetBytes(body))];
        BinaryPrimitives.WriteUInt32BigEndian(signature, key.Verifier.Id);
        return Parse($"{body}\n{SignatureMark} {key.Verifier.Name} {Convert.ToBase64String(signature)}\n");
    }

    /// <exception cref="FormatException">It is no checkpoint. The message is a clause that says why.</exception>
    public static Checkpoint Parse(string note)
    {
        if (note.Any(letter => letter is (< ' ' and not '\n') or '\uFFFD'))
            throw new FormatException("it holds control characters or is not UTF-8");
        var gap = note.LastIndexOf("\n\n", StringComparison.Ordinal);
        if (gap < 0 || gap + 2 == note.Length || note[^1] != '\n')
            throw new FormatException("it must end with an empty line and then a line for each signature");
        return new Checkpoint(note, gap + 1);
    }

    /// <summary>Undoes what pasting does to line ends and margins. No line of a note begins or ends with a space.</summary>
    internal static string Tidy(string text) => string.Join('\n', text.Trim().Split('\n', StringSplitOptions.TrimEntries)) + "\n";

    public SignatureCheck Check(VerifierKey key)
    {
        var own = signatures.FindAll(signature => signature.Name == key.Name && signature.Id == key.Id);
        if (own.Count == 0)
            return SignatureCheck.Absent;
        return own.TrueForAll(signature => key.Verifies(body, signature.Bytes)) ? SignatureCheck.Valid : SignatureCheck.Invalid;
    }

    private static (string, uint, byte[]) ReadSignature(string line) =>
        line.Split(' ') is [SignatureMark, var name, var encoded] && VerifierKey.IsName(name)
        && Base64Text.Decode(encoded) is { Length: > IdSize } bytes
            ? (name, BinaryPrimitives.ReadUInt32BigEndian(bytes), bytes[IdSize..])
            : throw new FormatException("a signature line is not a dash, a key's name and base64");
}
