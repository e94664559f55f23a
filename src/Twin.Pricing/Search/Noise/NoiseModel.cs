using Twin.Pricing.Events;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;

namespace Twin.Pricing.Search.Noise;

/// <summary>The noise of a campaign's counts, estimated from how days at the same tolls differ.</summary>
/// <remarks>A later method version may derive from it.</remarks>
internal class NoiseModel
{
    /// <summary>
    /// The fewest degrees of freedom that make an estimate: five days at one set of tolls, or three at each of two.
    /// </summary>
    public const int LeastFreedom = 4;

    // Steers the search, and ends nothing, while there is no estimate.
    private const double AssumedDaily = 0.01;

    // A few weeks say little about a correlation, so it starts at a value usual in traffic counts, worth this many days.
    private const double UsualDayToDay = 0.3;
    private const double UsualDayToDayWeight = 15;
    private const double MostDayToDay = 0.8;
    private const double MostBetweenCordons = 0.9;

    private const int MostDaysAdvised = 1_000_000;

    private readonly Scheme scheme;
    private readonly Scatter[] scatters;
    private readonly List<Sample> repeated;
    private readonly double[] daily;
    private readonly int plainFreedom;

    public NoiseModel(Scheme scheme, IEnumerable<Sample> samples)
    {
        this.scheme = scheme;
        repeated = [.. samples.Where(sample => !sample.Exact && sample.Days.Count > 1)];
        plainFreedom = repeated.Sum(sample => sample.Days.Count - 1);
        scatters = [.. scheme.Cordons.Select(cordon => new Scatter(cordon, repeated))];
        var noisy = Array.FindAll(scatters, scatter => !scatter.IsNoiseless);
        if (IsKnown && noisy.Length > 0)
            (DayToDay, BetweenCordons) = (EstimateDayToDay(noisy), EstimateBetweenCordons(noisy));
        daily = Array.ConvertAll(scatters, EstimateDaily);
    }

    public bool IsKnown => plainFreedom >= LeastFreedom;

    /// <summary>There are enough days to tell, and they do not differ.</summary>
    public bool IsZero => IsKnown && Array.TrueForAll(daily, share => share == 0);

    public double DayToDay { get; }

    public double BetweenCordons { get; }

    public CountNoise? Record() => !IsKnown ? null : new CountNoise(
        [.. scheme.Cordons.Select((cordon, at) =>
            new CordonNoise(cordon.Name, daily[at], scatters[at].Freedom, scatters[at].Weekdays))],
        DayToDay, BetweenCordons);

    public virtual double Inbound(Sample sample, int cordon) => scatters[cordon].LevelOf(sample);

    /// <summary>Of <see cref="Inbound"/>, in vehicles an hour.</summary>
    public virtual double StandardError(Sample sample, int cordon) =>
        sample.Exact ? 0 : scatters[cordon].ScaleOf(sample) * ErrorOfMean(cordon, sample.Days.Count);

    /// <summary>Degrees of freedom for a margin. Half of them go to the doubt about the correlation.</summary>
    public virtual double Freedom(int cordon) => Math.Max(LeastFreedom, scatters[cordon].Freedom / 2.0);

    /// <summary>
    /// The days at which one trial's margin would take half the tolerance; null if it takes less than all with these days.
    /// </summary>
    public virtual int? DaysNeeded(int days)
    {
        if (!IsKnown || MarginOf(days) < scheme.Method.Tolerance)
            return null;
        var (tooFew, enough) = (days, MostDaysAdvised);
        while (enough - tooFew > 1)
        {
            var middle = (tooFew + enough) / 2;
            (tooFew, enough) = MarginOf(middle) <= scheme.Method.Tolerance / 2 ? (tooFew, middle) : (middle, enough);
        }
        return enough;

        double MarginOf(int count) =>
            daily.Index().Max(of => StudentT.OneSided95(Math.Max(Freedom(of.Index), count / 2.0)) * ErrorOfMean(of.Index, count));
    }

    /// <summary>
    /// How far the plain standard error of a few days falls short, if they have the correlation usual in traffic counts.
    /// </summary>
    public static double UsualUnderstatement(int days)
    {
        var inflation = Inflation(days, UsualDayToDay);
        return Math.Sqrt(inflation * (days - 1) / (days - inflation));
    }

    private double ErrorOfMean(int cordon, int days) => daily[cordon] * Math.Sqrt(Inflation(days, DayToDay) / days);

    private double EstimateDaily(Scatter scatter)
    {
        if (!IsKnown)
            return Math.Sqrt((scatter.Squares + AssumedDaily.Squared()) / (plainFreedom + 1));
        return scatter.IsNoiseless ? 0 : Math.Sqrt(scatter.Squares / scatter.Freedom * plainFreedom / SpreadAt(DayToDay));
    }

    /// <summary>
    /// Matches the steps from one day to the next against the spread about the mean. The plain sample correlation would come out
    /// too low, since a short run of correlated days drags its own mean along.
    /// </summary>
    private double EstimateDayToDay(Scatter[] noisy)
    {
        var steps = noisy.Total(scatter => scatter.Residuals.Total(SquaredSteps) / scatter.Squares);
        var ratio = steps / noisy.Length / (2 * plainFreedom);
        // Two days are one step and one spread, and say nothing of correlation.
        var telling = repeated.Sum(sample => sample.Days.Count - 2) * Math.Sqrt(noisy.Length);
        var (low, high) = (-MostDayToDay, MostDayToDay);
        for (var halving = 0; halving < 30; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = (1 - middle) / SpreadAt(middle) > ratio ? (middle, high) : (low, middle);
        }
        return Math.Max(0, (telling * low + UsualDayToDayWeight * UsualDayToDay) / (telling + UsualDayToDayWeight));
    }

    private static double SquaredSteps(double[] days) =>
        days.Skip(1).Zip(days).Total(pair => (pair.First - pair.Second).Squared());

    /// <summary>The mean correlation over all pairs, from the length of the sum of the residuals scaled to length one.</summary>
    private double EstimateBetweenCordons(Scatter[] noisy)
    {
        if (noisy.Length < 2)
            return 0;
        var sum = noisy.Select(scatter =>
            scatter.Residuals.SelectMany(days => days).ToArray().Times(1 / Math.Sqrt(scatter.Squares)))
            .Aggregate((left, right) => left.Plus(right));
        var mean = (Vectors.Dot(sum, sum) - noisy.Length) / (noisy.Length * (noisy.Length - 1));
        return Math.Clamp(mean * plainFreedom / (plainFreedom + 2), 0, MostBetweenCordons);
    }

    /// <summary>The expected sum of squares about the samples' means, for days of variance one.</summary>
    private double SpreadAt(double correlation) =>
        repeated.Total(sample => sample.Days.Count - Inflation(sample.Days.Count, correlation));

    /// <summary>
    /// How many times the variance of a mean exceeds that of independent days, if correlation decays by the same factor daily.
    /// </summary>
    private static double Inflation(int days, double correlation)
    {
        var (inflation, power) = (1.0, correlation);
        for (var lag = 1; lag < days && Math.Abs(power) > 1e-12; lag++, power *= correlation)
            inflation += 2 * power * (days - lag) / days;
        return inflation;
    }
}
