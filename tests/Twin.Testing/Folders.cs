using Xunit;

namespace Twin.Testing;

/// <summary>Where tests and benchmarks find their inputs.</summary>
public static class Folders
{
    public static string Checkout { get; } = FindCheckout();

    /// <summary>The folder of other people's data beside the checkout, which may be absent.</summary>
    public static string SharedRoot => Path.GetFullPath(Path.Combine(Checkout, "..", "shared"));

    public static string Example(string path) => Path.Combine(Checkout, "docs", "examples", path);

    /// <summary>A reference case kept in the project, under <c>tests/cases</c>.</summary>
    public static string Case(string path) => Path.Combine(Checkout, "tests", "cases", path);

    /// <summary>A path under <see cref="SharedRoot"/>. Skips the calling test where the data is absent.</summary>
    public static string Shared(string path)
    {
        Assert.SkipUnless(
            Directory.Exists(Path.Combine(SharedRoot, "data")), "The public data in ../shared/data is not on this machine.");
        return Path.Combine(SharedRoot, path);
    }

    private static string FindCheckout()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Twin.sln")))
                return folder.FullName;
        }
        throw new DirectoryNotFoundException($"No Twin.sln above {AppContext.BaseDirectory}.");
    }
}
