namespace Twin.Cli.Tests.Architecture;

public sealed class FaceTests
{
    [Fact]
    public void A_type_is_public_only_if_another_project_needs_it_or_a_release_promised_it()
    {
        var promised = File.ReadLines(Path.Combine(Folders.Checkout, "tests", "surface", "public-types.txt"));
        var needed = Faces.Needed(CompiledCode.Modules).Select(type => type.FullName).Concat(promised);

        var exported = CompiledCode.Modules.SelectMany(module => module.Types).Where(type => type.IsPublic)
            .Select(type => type.FullName);

        Assert.Empty(exported.Except(needed));
    }

    [Fact]
    public void Only_tests_see_a_library_from_the_inside()
    {
        var friends = CompiledCode.Modules.SelectMany(module => module.Assembly.CustomAttributes)
            .Where(attribute => attribute.AttributeType.Name == "InternalsVisibleToAttribute")
            .Select(attribute => (string)attribute.ConstructorArguments[0].Value).ToList();

        Assert.Contains("Twin.Pricing.Tests", friends);
        Assert.Empty(friends.Intersect(CompiledCode.Modules.Select(module => module.Assembly.Name.Name)));
    }
}
