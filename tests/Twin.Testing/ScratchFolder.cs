namespace Twin.Testing;

/// <summary>A temporary folder that is deleted with everything in it.</summary>
public sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("twin-test-").FullName;

    public string PathOf(string name) => Path.Combine(Root, name);

    /// <returns>The file's full path.</returns>
    public string Write(string name, string text)
    {
        var path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
