using System.Numerics;
using System.Runtime.CompilerServices;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Probit;

/// <summary>
/// Standard normal errors that depend on the seed, the link and the draw's number alone. Draws come in mirrored pairs, and each
/// link's errors are a Latin hypercube sample: one from each of as many equally likely slices as there are draws.
/// </summary>
internal sealed class Draws(int seed, int count, int links)
{
    /// <summary>Draws in a batch. Lane k and lane k + 8 mirror each other.</summary>
    public const int Lanes = 16;

    public const int PairsPerBatch = Lanes / 2;

    private const long MostKept = 32_000_000;

    private readonly float[]?[] kept = new float[(long)count / 2 * links <= MostKept ? (count + Lanes - 1) / Lanes : 0][];

    public int Count => count;

    public int Pairs => (count + 1) / 2;

    public int Batches => (count + Lanes - 1) / Lanes;

    /// <summary>The number of the draw in a lane. The last batch may have lanes beyond <see cref="Count"/>.</summary>
    public static int Number(int batch, int lane) => batch * Lanes + lane % PairsPerBatch * 2 + lane / PairsPerBatch;

    /// <summary>For each link in turn, the errors of the first eight lanes.</summary>
    /// <param name="scratch">Filled and returned where the draws are too many to keep.</param>
    public float[] Errors(int batch, float[] scratch) =>
        kept.Length == 0 ? Fill(batch, scratch) : kept[batch] ??= Fill(batch, new float[links * PairsPerBatch]);

    [MethodImpl(Jit.Inline)]
    public static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(Jit.Optimize)]
    private float[] Fill(int batch, float[] errors)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        var pairs = (uint)Pairs;
        var bits = BitOperations.Log2(BitOperations.RoundUpToPowerOf2(Math.Max(pairs, 4)));
        var (mask, shift) = ((1u << bits) - 1, (bits + 1) / 2);
        var (first, used) = (batch * PairsPerBatch, Math.Min(PairsPerBatch, Pairs - batch * PairsPerBatch));
        var (seedKey, sliceWidth) = (Scramble((ulong)seed), 1.0 / pairs);
        if (used < PairsPerBatch)
            Array.Clear(errors);
        var table = HalfNormal.Table;
        for (var link = 0; link < links; link++)
        {
            var key = Scramble(seedKey + (ulong)(link + 1) * Golden);
            var odd = Scramble(key) | 0x0000_0001_0000_0001;
            for (var lane = 0; lane < used; lane++)
            {
                // Each step permutes the numbers up to the mask; repeating until one is in range permutes the slices.
                var slice = (uint)(first + lane);
                do
                {
                    slice = (slice + (uint)key) * (uint)odd & mask;
                    slice = ((slice ^ (slice >> shift)) + (uint)(key >> 32)) * (uint)(odd >> 32) & mask;
                    slice ^= slice >> shift;
                }
                while (slice >= pairs);
                var noise = Scramble(key + (ulong)(first + lane + 1) * Golden);
                var size = HalfNormal.At(table, (slice + ((uint)noise + 0.5) / 4294967296.0) * sliceWidth);
                errors[link * PairsPerBatch + lane] = (float)size * (1 - 2 * (int)(noise >> 63));
            }
        }
        return errors;
    }
}
