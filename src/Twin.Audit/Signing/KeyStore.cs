using System.Text;
using Twin.Files;

namespace Twin.Audit.Signing;

/// <summary>Where the signing key is kept, with the public halves of the keys before it. Never in the database.</summary>
/// <param name="folder">Twin's home.</param>
/// <param name="supplied">The value of <see cref="Setting"/>: a signing key, or the path of a file that holds one.</param>
public sealed class KeyStore(string folder, string? supplied = null)
{
    public const string Setting = "TWIN_SIGNING_KEY";

    private const int LongestKeyFile = 4096;
    private const int LockAttempts = 500;
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly Lock reading = new();
    private (string Text, SigningKey Key)? lastRead;

    public bool IsSupplied => !string.IsNullOrWhiteSpace(supplied);

    public string KeyPath => Path.Combine(folder, "signing-key");

    /// <summary>Verifier keys, one a line, whose checkpoints are also this installation's.</summary>
    public string KnownKeysPath => Path.Combine(folder, "known-keys");

    /// <summary>
    /// The key in use, made if there is none. Its file is read each time, so that a running server follows a rotation.
    /// </summary>
    public SigningKey Current() => Guarded(() => Existing() ?? Locked(() => Existing() ?? Replace()));

    /// <summary>The key in use, if there is one, and then the known keys, newest first. It makes no key.</summary>
    public IReadOnlyList<VerifierKey> Trusted() => Guarded<IReadOnlyList<VerifierKey>>(() =>
    {
        var own = IsSupplied && File.Exists(KeyPath) ? Read(KeyPath) : null;
        var known = File.Exists(KnownKeysPath) ? VerifierKeys.Parse(File.ReadAllText(KnownKeysPath), KnownKeysPath) : [];
        return [.. new[] { Existing()?.Verifier, own?.Verifier }.OfType<VerifierKey>().Concat(known.Reverse()).Distinct()];
    });

    /// <summary>Replaces the key. Only the public half of the old one is kept, for the checkpoints that it signed.</summary>
    public SigningKey Rotate()
    {
        if (IsSupplied)
        {
            throw new RefusalException(Setting, new Notice("key_supplied",
                $"The key is supplied by {Setting}, so Twin cannot replace it. Add its public key to {KnownKeysPath}, "
                + "make a new key, and point the setting at that.", KeyRemedies.Print, KeyRemedies.Create));
        }
        return Guarded(() => Locked(() =>
        {
            if (Existing() is { } old)
            {
                var known = File.Exists(KnownKeysPath) ? File.ReadAllText(KnownKeysPath).TrimEnd() + "\n" : "";
                Write(KnownKeysPath, $"{known}{old.Verifier}\n");
            }
            return Replace();
        }));
    }

    /// <summary>Writes a new key to a file of its own, for <see cref="Setting"/>.</summary>
    public static SigningKey Create(string path)
    {
        if (Path.Exists(path))
            throw new InputException($"{path} already exists, and a key never replaces a file. Choose another name.");
        try
        {
            return Generate(path.Trim() == "" ? throw new InputException("The key's file needs a name.") : path);
        }
        catch (Exception fault) when (WriteFault.Is(fault))
        {
            throw new InputException(WriteFault.Describe(path, fault), fault);
        }
    }

    private SigningKey Replace() => Generate(KeyPath);

    private static SigningKey Generate(string path)
    {
        var key = SigningKey.Generate();
        Write(path, key.Reveal() + "\n");
        return key;
    }

    private SigningKey? Existing()
    {
        if (!IsSupplied)
            return File.Exists(KeyPath) ? Read(KeyPath) : null;
        if (supplied!.TrimStart().StartsWith(SigningKey.Prefix, StringComparison.Ordinal))
            return Parse(supplied, Setting);

        // The value is not quoted: it may be a mistyped secret.
        return File.Exists(supplied) ? Read(supplied) : throw new InputException(
            new Notice("bad_signing_key", $"{Setting} is neither a signing key nor the path of a file.", KeyRemedies.Create));
    }

    private SigningKey Read(string path) => Parse(new FileInfo(path).Length > LongestKeyFile ? "" : File.ReadAllText(path), path);

    private SigningKey Parse(string text, string place)
    {
        lock (reading)
        {
            if (lastRead?.Text != text)
            {
                lastRead = (text, SigningKey.Parse(text) ?? throw new InputException(new Notice("bad_signing_key",
                    $"{place} holds no signing key ({SigningKey.Prefix}name+id+base64). Restore it, "
                        + "or remove it to have a new key made.")));
            }
            return lastRead.Value.Key;
        }
    }

    /// <summary>A reader sees the old file or the whole new one, and no other user ever sees either.</summary>
    private static void Write(string path, string text)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = OwnerOnly;
        try
        {
            using (var file = new FileStream(draft, options))
            {
                file.Write(Encoding.UTF8.GetBytes(text));
                file.Flush(flushToDisk: true);
            }
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private SigningKey Locked(Func<SigningKey> change)
    {
        Directory.CreateDirectory(folder);
        using var held = TakeLock();
        return change();
    }

    private FileStream TakeLock()
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(KeyPath + ".lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempt < LockAttempts && File.Exists(KeyPath + ".lock"))
            {
                Thread.Sleep(20);
            }
        }
    }

    private T Guarded<T>(Func<T> use)
    {
        try
        {
            return use();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var text = WriteFault.IsDiskFull(fault)
                ? WriteFault.Describe($"The signing key in {folder}", fault)
                : $"The signing key cannot be read or written: {fault.Message} Check the folder, TWIN_HOME and {Setting}.";
            throw new InputException(new Notice("signing_key_inaccessible", text), fault);
        }
    }
}
