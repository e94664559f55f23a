using Twin.Audit.Signing;
using Twin.Files;

namespace Twin.Audit.Bundles;

/// <summary>Reads the keys, checkpoints and proofs that an auditor kept, as e-mail and editors leave them.</summary>
public static class TrustFiles
{
    /// <param name="keyOrPath">A verifier key, or a file of them.</param>
    public static IReadOnlyList<VerifierKey> ReadKeys(string keyOrPath)
    {
        var isText = !File.Exists(keyOrPath) && (keyOrPath.Contains('+') || keyOrPath.Trim() == "");
        var place = isText ? "The text given as a key" : keyOrPath;
        var keys = VerifierKeys.Parse(isText ? keyOrPath : ReadText(keyOrPath, "a key file"), place);
        return keys.Count > 0
            ? keys
            : throw new InputException(new Notice("no_key", $"{place} holds no key.", KeyRemedies.Print));
    }

    /// <param name="path">A checkpoint, or a bundle that holds one.</param>
    public static Checkpoint ReadCheckpoint(string path)
    {
        try
        {
            if (!IsZip(path))
                return Checkpoint.Parse(Checkpoint.Tidy(ReadText(path, "a checkpoint")));
            using var bundle = Bundle.Open(path);
            return bundle.ReadCheckpoint() ?? throw new FormatException("it is a zip file without one");
        }
        catch (FormatException fault)
        {
            var text = $"{path} is no checkpoint: {fault.Message}. Give an earlier bundle, or a checkpoint as Twin wrote it.";
            var remedy = Remedy.Do("To write one", Operation.Checkpoint, null, Parameter.Out);
            throw new InputException(new Notice("not_a_checkpoint", text, remedy), fault);
        }
    }

    public static string ReadProof(string path) => ReadText(path, "a proof", 2 * BundleLayout.MostLineBytes);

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
