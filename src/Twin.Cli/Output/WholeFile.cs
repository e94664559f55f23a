using Twin.Files;

namespace Twin.Cli.Output;

/// <summary>Writes a file that appears whole or not at all, so that a failure never costs the file that was there.</summary>
internal static class WholeFile
{
    public static Task WriteAsync(string path, byte[] content) => WriteAsync(path, async file =>
    {
        await file.WriteAsync(content);
        return content;
    });

    public static async Task<T> WriteAsync<T>(string path, Func<Stream, Task<T>> write)
    {
        if (path.Trim() == "" || Directory.Exists(path) || Path.EndsInDirectorySeparator(path) || IsDevice(path))
            throw new InputException($"--out: \"{path}\" is no file name. Name the file to write.");
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            T result;
            await using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
                result = await write(file);
            File.Move(draft, path, overwrite: true);
            return result;
        }
        catch (Exception fault) when (WriteFault.Is(fault))
        {
            throw new InputException(WriteFault.Describe(path, fault), fault);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    /// <summary>Moving a file over a device would replace the device.</summary>
    public static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";
}
