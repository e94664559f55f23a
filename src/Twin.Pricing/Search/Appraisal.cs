using Twin.Pricing.Campaigns;
using Twin.Pricing.Numerics;
using Twin.Pricing.Schemes;
using Twin.Pricing.Search.Noise;
using Twin.Pricing.Search.Response;

namespace Twin.Pricing.Search;

/// <summary>What the closed trials of a search say about the flows, worked out once for the endings and the next move.</summary>
internal sealed class Appraisal
{
    // A fit that misses a point's own counts by this many standard errors does not speak for it.
    private const double MostDisagreement = 3.5;
    private const double Rounding = 1e-6;

    private readonly Dictionary<(Observation, int), double> excesses = [];
    private readonly Dictionary<(Observation, int), double> errors = [];
    private readonly decimal highestToll;
    private FittedResponse? response;

    public Appraisal(Campaign campaign, TollLimits limits, Func<Campaign, IReadOnlyList<Sample>, NoiseModel> noiseOf)
    {
        Campaign = campaign;
        Limits = limits;
        highestToll = limits.Highest;
        Thresholds = [.. Scheme.Cordons.Select(cordon => cordon.Threshold)];
        var samples = Sample.All(campaign);
        Noise = noiseOf(campaign, samples);
        Points = samples.ConvertAll(sample => new Observation(
            sample,
            [.. Thresholds.Select((threshold, at) => (Noise.Inbound(sample, at) - threshold) / threshold)],
            [.. Thresholds.Select((threshold, at) => Noise.StandardError(sample, at) / threshold)]));
    }

    public Campaign Campaign { get; }

    public TollLimits Limits { get; }

    public Scheme Scheme => Campaign.Scheme;

    public double[] Thresholds { get; }

    public IEnumerable<int> Cordons => Enumerable.Range(0, Thresholds.Length);

    public NoiseModel Noise { get; }

    /// <summary>One for each set of tolls tried, in the order of their last trials.</summary>
    public IReadOnlyList<Observation> Points { get; }

    public FittedResponse Response =>
        response ??= FittedResponse.Of(Points, Thresholds, Scheme.Method.FirstToll.AsDouble(), Noise.BetweenCordons);

    public Observation? PointAt(IReadOnlyDictionary<string, decimal> tolls) =>
        Points.LastOrDefault(point => point.Sample.Last.Tolls.SameAs(tolls));

    /// <summary>More days at these tolls would teach nothing.</summary>
    public bool IsCertain(Observation point) => point.Sample.Exact || Noise.IsZero;

    /// <summary>Its flows are read off the fitted response, and so draw on the trials around it.</summary>
    public bool IsPooled(Observation point) =>
        Noise.IsKnown && !IsCertain(point) && Points.Count > 1 && !Response.IsStepped && Response.Points.Contains(point)
        && Cordons.All(cordon => Math.Abs(Remembered(excesses, point, cordon, Response.Excess) - point.Excess[cordon])
            <= MostDisagreement * point.Error[cordon] + Rounding);

    /// <summary>The best estimate of the flow above the threshold, as a share of it.</summary>
    public double Excess(Observation point, int cordon) =>
        IsPooled(point) ? Remembered(excesses, point, cordon, Response.Excess) : point.Excess[cordon];

    public double Inbound(Observation point, int cordon) =>
        IsPooled(point) ? Thresholds[cordon] * (1 + Excess(point, cordon)) : Noise.Inbound(point.Sample, cordon);

    /// <summary>The gap, but below zero for a free cordon with slack.</summary>
    public double Breach(Observation point, int cordon) =>
        point.Tolls[cordon] > 0 ? Math.Abs(Excess(point, cordon)) : Excess(point, cordon);

    public double GapOf(Observation point, int cordon) => Math.Max(Breach(point, cordon), 0);

    public double GapOf(Observation point) => Cordons.Max(cordon => GapOf(point, cordon));

    public bool IsAtCap(Observation point, int cordon) => point.Sample.Last.Tolls[Scheme.Cordons[cordon].Name] >= highestToll;

    /// <summary>The gap that a toll can still narrow: none where the flow is above its threshold at the cap.</summary>
    public double OpenGapOf(Observation point, int cordon) =>
        IsAtCap(point, cordon) && Excess(point, cordon) > 0 ? 0 : GapOf(point, cordon);

    public double OpenGapOf(Observation point) => Cordons.Max(cordon => OpenGapOf(point, cordon));

    /// <summary>How far a point's own counts must be from a threshold to be clearly on one side of it.</summary>
    public double Doubt(Observation point, int cordon) => Scheme.Method.Tolerance + 2 * point.Error[cordon];

    /// <summary>The one-sided 95% margin of <see cref="Excess"/>; null while the noise is unknown.</summary>
    public double? Margin(Observation point, int cordon)
    {
        if (IsCertain(point))
            return 0;
        if (!Noise.IsKnown)
            return null;
        var error = IsPooled(point) ? Remembered(errors, point, cordon, Response.StandardError) : point.Error[cordon];
        return StudentT.OneSided95(Noise.Freedom(cordon)) * error;
    }

    private static double Remembered(
        Dictionary<(Observation, int), double> known, Observation point, int cordon, Func<int, double[], double> compute) =>
        known.TryGetValue((point, cordon), out var value) ? value : known[(point, cordon)] = compute(cordon, point.Tolls);
}
