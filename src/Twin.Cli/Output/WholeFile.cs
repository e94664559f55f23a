using Twin.Pricing.Errors;

namespace Twin.Cli.Output;

/// <summary>Writes a file that appears whole or not at all, so that a failure never costs the file that was there.</summary>
internal static class WholeFile
{
    public static async Task<T> WriteAsync<T>(string path, Func<Stream, Task<T>> write)
    {
        if (path.Trim() == "" || Directory.Exists(path) || Path.EndsInDirectorySeparator(path)
            || IsDevice(Path.GetFullPath(path)))
            throw new InputException($"--out: \"{path}\" is no file name. Name the file to write.");
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        var file = Create(draft, path);
        try
        {
            T result;
            await using (file)
                result = await write(file);
            File.Move(draft, path, overwrite: true);
            return result;
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Moving a file over a device would replace the device.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd";

    private static FileStream Create(string draft, string path)
    {
        try
        {
            return new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var cause = fault is DirectoryNotFoundException ? "its folder does not exist" : "its folder cannot be written to";
            throw new InputException($"{path} cannot be written: {cause}. Give another --out.", fault);
        }
    }
}
