
namespace Twin.Files;

/// <summary>Opens the files that users name. Every failure is an <see cref="InputException"/> that says what to do.</summary>
public static class InputFile
{
    /// <summary>Opens a file that can be read more than once, so not a pipe.</summary>
    /// <param name="kind">What the file should be, with its article, such as "a count file".</param>
    public static FileStream Open(string path, string kind, long maxBytes)
    {
        var stream = OpenAny(path, kind);
        if (stream.CanSeek && stream.Length <= maxBytes)
            return stream;
        using (stream)
        {
            throw new InputException(stream.CanSeek
                ? TooLarge(path, kind, maxBytes)
                : $"{path} is a pipe or a device. Save its contents to a file first.");
        }
    }

    /// <inheritdoc cref="Open" path="/param"/>
    public static byte[] ReadAllBytes(string path, string kind, int maxBytes)
    {
        using var stream = OpenAny(path, kind);
        if (stream.CanSeek && stream.Length > maxBytes)
            throw new InputException(TooLarge(path, kind, maxBytes));
        using var bytes = new MemoryStream();
        var block = new byte[1 << 16];
        for (int length; (length = stream.Read(block)) > 0;)
        {
            if (bytes.Length + length > maxBytes)
                throw new InputException(TooLarge(path, kind, maxBytes));
            bytes.Write(block, 0, length);
        }
        return bytes.ToArray();
    }

    /// <summary>A size as messages give it, such as "64 MB".</summary>
    public static string Size(long bytes) => bytes switch
    {
        >= 1L << 30 => $"{bytes / (double)(1L << 30):0.#} GB",
        >= 1L << 20 => $"{bytes / (double)(1L << 20):0.#} MB",
        >= 1L << 10 => $"{bytes / (double)(1L << 10):0.#} KB",
        _ => $"{bytes} bytes",
    };

    private static string TooLarge(string path, string kind, long maxBytes) =>
        $"{path} is larger than {Size(maxBytes)}, the limit for {kind}. Check that it is the right file, or split it.";

    private static FileStream OpenAny(string path, string kind)
    {
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder. Name {kind} in it.");
        try
        {
            // Spreadsheet programs hold their files open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16, FileOptions.SequentialScan);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(
                $"{path}: there is no such file. {SimilarName(path) ?? "Check the name and the folder."}", e);
        }
        catch (UnauthorizedAccessException e)
        {
            throw new InputException($"{path}: you may not read this file. Check its owner and permissions.", e);
        }
        catch (Exception e) when (e is ArgumentException or PathTooLongException)
        {
            throw new InputException($"{UserText.Quote(path)} is not a file name. Name {kind}.", e);
        }
        catch (IOException e)
        {
            throw new InputException($"{path} cannot be opened: {e.Message}", e);
        }
    }

    private static string? SimilarName(string path)
    {
        try
        {
            var folder = Path.GetDirectoryName(path) ?? "";
            var names = new DirectoryInfo(folder.Length == 0 ? "." : folder).EnumerateFiles().Take(2000).Select(f => f.Name);
            var nearest = Spelling.Nearest(Path.GetFileName(path), names.Order(StringComparer.Ordinal));
            return nearest is null || nearest == Path.GetFileName(path) ? null : $"Did you mean {Path.Combine(folder, nearest)}?";
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
