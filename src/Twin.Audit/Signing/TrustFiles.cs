using Twin.Audit.Bundles;
using Twin.Files;
using Twin.Pricing.Errors;

namespace Twin.Audit.Signing;

/// <summary>Reads the keys, checkpoints and proofs that an auditor kept, as e-mail and editors leave them.</summary>
internal static class TrustFiles
{
    /// <param name="keyOrPath">A verifier key, or a file of them.</param>
    public static IReadOnlyList<VerifierKey> ReadKeys(string keyOrPath)
    {
        var isText = !File.Exists(keyOrPath) && (keyOrPath.Contains('+') || keyOrPath.Trim() == "");
        var place = isText ? "--key" : keyOrPath;
        var keys = VerifierKeys.Parse(isText ? keyOrPath : ReadText(keyOrPath, "a key file"), place);
        return keys.Count > 0 ? keys : throw new InputException($"{place} holds no key. Give the text that twin key prints.");
    }

    /// <param name="path">A checkpoint, or a bundle that holds one.</param>
    public static Checkpoint ReadCheckpoint(string path)
    {
        try
        {
            if (!IsZip(path))
                return Checkpoint.Parse(Tidy(ReadText(path, "a checkpoint")));
            using var bundle = Bundle.Open(path);
            return bundle.ReadCheckpoint() ?? throw new FormatException("it is a zip file without one");
        }
        catch (FormatException fault)
        {
            throw new InputException(
                $"{path} is no checkpoint: {fault.Message}. Give an earlier bundle, or what twin checkpoint wrote.", fault);
        }
    }

    public static string ReadProof(string path) => ReadText(path, "a proof", 2 * BundleLayout.MostLineBytes);

    /// <summary>Undoes what pasting does to line ends and margins. No line of a note begins or ends with a space.</summary>
    internal static string Tidy(string text) => string.Join('\n', text.Trim().Split('\n', StringSplitOptions.TrimEntries)) + "\n";

    private static bool IsZip(string path)
    {
        using var file = InputFile.Open(path, "a checkpoint", BundleLayout.MostFileBytes);
        var start = new byte[4];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start is [(byte)'P', (byte)'K', 3, 4];
    }

    private static string ReadText(string path, string kind, int mostBytes = Checkpoint.MostBytes) =>
        TextInput.Decode(InputFile.ReadAllBytes(path, kind, mostBytes), path);
}
