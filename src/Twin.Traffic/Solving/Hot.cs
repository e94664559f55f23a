using System.Runtime.CompilerServices;

namespace Twin.Traffic.Solving;

internal static class Hot
{
    /// <summary>Compiled fully at the first call: most solves end before tiered compilation would get round to it.</summary>
    public const MethodImplOptions Loop = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
