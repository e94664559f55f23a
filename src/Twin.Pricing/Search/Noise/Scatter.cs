using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Search.Noise;

/// <summary>How one cordon's days lie about the means of their samples, once any weekday pattern is taken out.</summary>
internal sealed class Scatter
{
    private const int Refinements = 30;

    // Below this share of the flow, differences between days are the rounding of doubles.
    private const double Negligible = 1e-9;

    private readonly Cordon cordon;

    /// <param name="samples">Each with two days or more.</param>
    public Scatter(Cordon cordon, IReadOnlyList<Sample> samples)
    {
        this.cordon = cordon;
        var days = samples.Select(Deviations).ToArray();
        Residuals = [.. days.Select(sample => sample.Select(day => day.Off).ToArray())];
        Freedom = samples.Sum(sample => sample.Days.Count - 1);

        var effects = FitWeekdays(days);
        var (extra, left) = (effects.Count - 1, Freedom - effects.Count + 1);
        if (extra < 1 || left < NoiseModel.LeastFreedom || IsNoiseless)
            return;
        var rest = days.Select(sample => Without(effects, sample)).ToArray();
        // An F test at about 5%: a pattern that chance could have made stays in the noise.
        if ((Squares - SquaresOf(rest)) / extra > (2.4 + 12.0 / left) * SquaresOf(rest) / left)
            (Residuals, Freedom, Weekdays) = (rest, left, effects);
    }

    /// <summary>By sample and day, as shares of the flow.</summary>
    public double[][] Residuals { get; }

    public int Freedom { get; }

    public IReadOnlyList<WeekdayEffect> Weekdays { get; } = [];

    public double Squares => SquaresOf(Residuals);

    public bool IsNoiseless => Squares <= Freedom * Negligible * Negligible;

    /// <summary>The flow that noise is a share of. The floor keeps a nearly empty cordon from passing for a noisy one.</summary>
    public double ScaleOf(Sample sample) => Math.Max(MeanOf(sample), cordon.Threshold / 4);

    /// <summary>The sample's mean, had its days been spread evenly over the weekdays.</summary>
    public double LevelOf(Sample sample) => sample.Exact
        ? sample.Last.Measurement!.Inbound[cordon.Name]
        : MeanOf(sample)
            - ScaleOf(sample) * sample.Days.Total(day => EffectOf(Weekdays, (Weekday)day.Date.DayOfWeek)) / sample.Days.Count;

    private double MeanOf(Sample sample) => sample.Days.Total(day => day.Inbound[cordon.Name]) / sample.Days.Count;

    private (Weekday Day, double Off)[] Deviations(Sample sample)
    {
        var (mean, scale) = (MeanOf(sample), ScaleOf(sample));
        return [.. sample.Days.Select(day => ((Weekday)day.Date.DayOfWeek, (day.Inbound[cordon.Name] - mean) / scale))];
    }

    /// <summary>
    /// Least squares for sample means and weekday effects together, by turns, since samples may hold different weekdays.
    /// </summary>
    private static List<WeekdayEffect> FitWeekdays((Weekday Day, double Off)[][] samples)
    {
        var weekdays = samples.SelectMany(sample => sample.Select(day => day.Day)).ToArray();
        var places = weekdays.Index().GroupBy(day => day.Item, day => day.Index).OrderBy(group => group.Key).ToList();
        var effects = places.ConvertAll(group => new WeekdayEffect(group.Key, 0));
        for (var turn = 0; turn < Refinements && effects.Count > 0; turn++)
        {
            var rest = samples.SelectMany(sample => Without(effects, sample)).ToArray();
            var changes = places.ConvertAll(group => group.Total(at => rest[at]) / group.Count());
            var mean = changes.Total(change => change) / changes.Count;
            effects = [.. effects.Select((effect, at) => effect with { Effect = effect.Effect + changes[at] - mean })];
            if (changes.TrueForAll(change => Math.Abs(change) < Negligible / 100))
                break;
        }
        return effects;
    }

    private static double[] Without(List<WeekdayEffect> effects, (Weekday Day, double Off)[] sample)
    {
        var rest = Array.ConvertAll(sample, day => day.Off - EffectOf(effects, day.Day));
        var mean = rest.Total(off => off) / rest.Length;
        return Array.ConvertAll(rest, off => off - mean);
    }

    private static double EffectOf(IReadOnlyList<WeekdayEffect> effects, Weekday day) =>
        effects.FirstOrDefault(effect => effect.Day == day)?.Effect ?? 0;

    private static double SquaresOf(double[][] residuals) => residuals.Total(sample => Vectors.Dot(sample, sample));
}
