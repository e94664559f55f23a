using System.Reflection;
using System.Runtime.CompilerServices;

namespace Twin.Traffic.Solving;

/// <summary>How the inner loops are compiled.</summary>
internal static class Jit
{
    /// <summary>Compiled fully at the first call: most solves end before tiered compilation would get round to it.</summary>
    public const MethodImplOptions Optimize = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly HashSet<Type> Started = [];

    /// <summary>
    /// Compiles the loops in a type's namespace on a spare core, so that they are ready once the files are read.
    /// </summary>
    public static void CompileAhead(Type neighbour)
    {
        lock (Started)
        {
            if (Environment.ProcessorCount == 1 || !Started.Add(neighbour))
                return;
        }
        _ = Task.Run(() =>
        {
            var loops = neighbour.Assembly.GetTypes()
                .Where(type => type.Namespace == neighbour.Namespace && !type.ContainsGenericParameters)
                .SelectMany(type => type.GetMembers(Declared).OfType<MethodBase>())
                .Where(method => method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization));
            foreach (var loop in loops)
                RuntimeHelpers.PrepareMethod(loop.MethodHandle);
        });
    }
}
