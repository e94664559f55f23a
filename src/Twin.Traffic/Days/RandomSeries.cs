using Twin.Traffic.Probit;

namespace Twin.Traffic.Days;

/// <summary>Random numbers that are looked up, not drawn: each depends on a seed, some labels and a position alone.</summary>
internal readonly record struct RandomSeries(ulong Key)
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    // Earlier days that weigh less than this in a correlated series are left out.
    private const double LeastWeight = 1e-3;

    /// <summary>An independent series.</summary>
    public RandomSeries For(string label)
    {
        var key = Bits(label.Length);
        foreach (var letter in label)
            key = new RandomSeries(key).Bits(letter);
        return new RandomSeries(key);
    }

    /// <summary>Above 0 and below 1.</summary>
    public double Uniform(long position) => ((Bits(position) >> 12) + 0.5) / (1L << 52);

    /// <summary>Standard normal, and correlated with its neighbours as in a first-order autoregression.</summary>
    public double Normal(long position, double correlation)
    {
        var (sum, squares) = (0.0, 0.0);
        for (var weight = 1.0; weight >= LeastWeight; weight *= correlation, position--)
        {
            sum += weight * Math.Sqrt(-2 * Math.Log(Uniform(2 * position))) * double.CosPi(2 * Uniform(2 * position + 1));
            squares += weight * weight;
        }
        return sum / Math.Sqrt(squares);
    }

    private ulong Bits(long position) => Draws.Scramble(Draws.Scramble(Key + Golden) + (ulong)position * Golden);
}
