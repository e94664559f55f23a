using Mono.Cecil;

namespace Twin.Cli.Tests.Architecture;

public sealed class NamespaceTests
{
    public static TheoryData<string> Projects => [.. CompiledCode.Modules.Select(module => module.Assembly.Name.Name)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_namespace_is_in_a_cycle_nor_is_any_top_folder_with_all_below_it(string project)
    {
        var uses = (
            from type in CompiledCode.Modules.Single(module => module.Assembly.Name.Name == project).GetTypes()
            from used in type.Used()
            select new Use(type.Outermost(), used.Outermost()))
            .Where(use => IsIn(project, use.From) && IsIn(project, use.To)).ToList();

        Assert.NotEmpty(uses);
        var cycles = Cycles(uses, type => type.Namespace)
            .Concat(Cycles(uses, type => string.Join('.', type.Namespace.Split('.').Take(3)))).Distinct().ToList();
        Assert.True(cycles.Count == 0, $"These dependencies lie on a cycle:\n{string.Join('\n', cycles)}");
    }

    [Fact]
    public void A_cycle_through_three_namespaces_is_found_and_what_hangs_off_it_is_not()
    {
        static TypeReference In(string name) => new(name, "T", null, null);
        Use[] uses = [new(In("a"), In("b")), new(In("b"), In("c")), new(In("c"), In("a")), new(In("c"), In("d"))];

        Assert.Equal(["a -> b (T uses T)", "b -> c (T uses T)", "c -> a (T uses T)"], Cycles(uses, type => type.Namespace));
    }

    private static bool IsIn(string project, TypeReference type) =>
        (type.Namespace + ".").StartsWith(project + ".", StringComparison.Ordinal);

    private static IEnumerable<string> Cycles(IEnumerable<Use> uses, Func<TypeReference, string> nodeOf)
    {
        var edges = uses.GroupBy(use => (From: nodeOf(use.From), To: nodeOf(use.To))).Where(edge => edge.Key.From != edge.Key.To)
            .ToList();
        return edges.Where(edge => Reached(edge.Key.To).Contains(edge.Key.From))
            .Select(edge => $"{edge.Key.From} -> {edge.Key.To} ("
            + $"{string.Join(", ", edge.Select(use => $"{use.From.Name} uses {use.To.Name}").Distinct().Take(4))})");

        List<string> Reached(string start)
        {
            List<string> reached = [start];
            for (var at = 0; at < reached.Count; at++)
                reached.AddRange(
                    [.. edges.Where(edge => edge.Key.From == reached[at]).Select(edge => edge.Key.To).Except(reached)]);
            return reached;
        }
    }

    private sealed record Use(TypeReference From, TypeReference To);
}
