using Mono.Cecil;

namespace Twin.Cli.Tests.Architecture;

/// <summary>Which types of a library the other projects need.</summary>
internal static class Faces
{
    /// <summary>Those that another project names, and all that their visible members expose.</summary>
    public static HashSet<TypeDefinition> Needed(IReadOnlyList<ModuleDefinition> modules)
    {
        var all = modules.SelectMany(module => module.GetTypes())
            .Where(type => type.FullName.StartsWith("Twin.", StringComparison.Ordinal))
            .ToDictionary(type => type.FullName);
        var needed = new HashSet<TypeDefinition>();
        foreach (var used in modules.SelectMany(module => module.GetTypeReferences()))
            Add(used);
        return needed;

        void Add(TypeReference reference)
        {
            if (!all.TryGetValue(reference.FullName, out var type) || !needed.Add(type))
                return;
            foreach (var exposed in type.Declared(onlyVisible: true)
                .Concat(type.NestedTypes.Where(nested => nested.IsNestedPublic)))
                Add(exposed);
        }
    }
}
