using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Tests;

public sealed class ArchitectureTests
{
    /// <summary>A project may depend only on those before it.</summary>
    private static readonly string[] Layers =
    [
        "Twin.Core", "Twin.Pricing", "Twin.Files", "Twin.Database", "Twin.Traffic", "Twin.Counts", "Twin.Audit", "Twin.Reports",
        "Twin.Application", "Twin.Web", "Twin.Cli",
    ];

    private static readonly string[] DatabaseUsers = ["Twin.Database", "Twin.Application", "Twin.Web", "Twin.Cli"];

    private static readonly Dictionary<string, string[]> References = Directory
        .GetDirectories(Path.Combine(Folders.Checkout, "src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
        .ToDictionary(project => Path.GetFileNameWithoutExtension(project), ReferencesIn);

    [Fact]
    public void Dependencies_point_toward_pricing_and_never_back()
    {
        Assert.Contains("Twin.Pricing", Reach("Twin.Cli"));
        Assert.All(References.Keys, project =>
        {
            Assert.Contains(project, Layers);
            Assert.Empty(References[project].Intersect(Layers.SkipWhile(layer => layer != project)));
        });
    }

    [Fact]
    public void Only_the_outer_projects_know_of_a_database()
    {
        static bool IsDatabase(string name) => name.Split('.')[0] is "Marten" or "Npgsql" or "Weasel" or "JasperFx";

        Assert.Contains(Reach("Twin.Application"), IsDatabase);
        Assert.All(References.Keys.Except(DatabaseUsers), project => Assert.DoesNotContain(Reach(project), IsDatabase));
    }

    [Fact]
    public void Pricing_has_no_files_network_or_clock()
    {
        string[] forbidden =
        [
            "System.IO.File", "System.IO.Directory", "System.Net.", "System.Console.", "System.Diagnostics.Process",
            "System.Diagnostics.Stopwatch.", "System.TimeProvider.", "NodaTime.SystemClock.", "NodaTime.IClock.",
            "System.DateTime.get_Now", "System.DateTime.get_UtcNow",
            "System.DateTimeOffset.get_Now", "System.DateTimeOffset.get_UtcNow",
        ];

        var used = MembersUsedBy(typeof(Scheme).Assembly.Location);

        Assert.Contains("System.String.Concat", used);
        Assert.DoesNotContain(used, member => forbidden.Any(prefix => member.StartsWith(prefix, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_solution_holds_every_project_so_that_none_escapes_the_checks()
    {
        var solution = File.ReadAllText(Path.Combine(Folders.Checkout, "Twin.sln"));
        var projects = Directory.GetDirectories(Path.Combine(Folders.Checkout, "tests"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj")).Select(Path.GetFileNameWithoutExtension);

        Assert.All(projects.Concat(References.Keys), project => Assert.Contains($"{project}.csproj", solution));
    }

    private static string[] ReferencesIn(string project) =>
    [
        .. XDocument.Load(project).Descendants().Where(item => item.Name.LocalName is "ProjectReference" or "PackageReference")
            .Select(item => ((string?)item.Attribute("Include") ?? "").Split('/', '\\')[^1].Replace(".csproj", "")),
    ];

    /// <summary>Every project and package that a project depends on, directly or through other projects.</summary>
    private static IEnumerable<string> Reach(string project) =>
        References.GetValueOrDefault(project, []).SelectMany(reference => Reach(reference).Prepend(reference));

    private static List<string> MembersUsedBy(string assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly));
        var metadata = file.GetMetadataReader();
        return
        [
            .. from member in metadata.MemberReferences.Select(metadata.GetMemberReference)
               where member.Parent.Kind == HandleKind.TypeReference
               let type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent)
               select $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}.{metadata.GetString(member.Name)}",
        ];
    }
}
