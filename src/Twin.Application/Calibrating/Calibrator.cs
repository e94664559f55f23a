using Twin.Application.Forecasting;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Traffic;
using Twin.Traffic.Days;

namespace Twin.Application.Calibrating;

/// <summary>
/// Fits the twin to closed trials by weighted least squares. Its coordinates are the logarithms of factors on the stated
/// parameters, the
/// demand level first. It always starts from the scheme, so the same trials give the same result.
/// </summary>
internal sealed class Calibrator(City city, IReadOnlyList<Trial> trials, IProgress<string>? progress,
    CancellationToken cancellation)
{
    private const TwinParameter Demand = TwinParameter.DemandFactor;
    private const double TwoSided95 = 1.96;

    // The fall in squares, in units of their variance, that a third parameter must earn: about a 1% test.
    private const double WorthAParameter = 7;

    private static readonly double Limit = Math.Log(20);

    // A twin whose drivers all ignore these tolls, or all flee them, has no slope to follow, so the search first looks around.
    private static readonly double[] Starts = [0, -1, 1, -2, 2];

    private readonly CountDoubt doubt = new(city.Scheme, trials);
    private int twinsTried;

    /// <param name="sensitivity">
    /// Null for the value of time and, where the counts can tell the two apart, the demand's sensitivity.
    /// </param>
    public TwinCalibrated Calibrate(TwinParameter? sensitivity)
    {
        var before = Inbound(city.Settings);
        var parameters = Parameters(sensitivity, Math.Clamp(Math.Log(Level(before)), -Limit, Limit));
        if (parameters[0].Standing != ParameterStanding.Fitted)
            throw Unfit();
        var after = Inbound(city.Settings.Calibrated(parameters));
        List<CalibratedFlow> flows =
        [
            .. trials.SelectMany((trial, at) => city.Scheme.Cordons.Select(cordon => new CalibratedFlow(
                trial.Number, cordon.Name, trial.Measurement!.Inbound[cordon.Name], before[at][cordon.Name],
                after[at][cordon.Name]))),
        ];
        var thresholds = city.Scheme.Cordons.ToDictionary(cordon => cordon.Name, cordon => cordon.Threshold);
        return new TwinCalibrated(
            [.. trials.Select(trial => trial.Number)], sensitivity, parameters, Error(flow => flow.Before),
            Error(flow => flow.After), flows);

        double Error(Func<CalibratedFlow, double> modelled) =>
            Math.Sqrt(flows.Average(flow => Math.Pow((modelled(flow) - flow.Counted) / thresholds[flow.Cordon], 2)));
    }

    private static ParameterStanding Standing(Minimum minimum, int at)
    {
        if (Math.Abs(minimum.Point[at]) >= Limit && minimum.Errors[at] < 1)
            return ParameterStanding.OutOfRange;
        return TwoSided95 * minimum.Errors[at] < Math.Log(2) ? ParameterStanding.Fitted : ParameterStanding.Unidentified;
    }

    private static bool IsDetermined(Minimum minimum) => minimum.Point.Index()
        .All(of => Standing(minimum, of.Index) == ParameterStanding.Fitted);

    private List<CalibratedParameter> Parameters(TwinParameter? sensitivity, double level)
    {
        TwinParameter[] two = [Demand, sensitivity ?? TwinParameter.ValueOfTime];
        if (trials.All(trial => trial.Tolls.Values.All(toll => toll == 0)))
            return DemandAlone(ParameterStanding.NoTolls);
        var start = Starts.Select(factor => new[] { level, factor })
            .MinBy(point => SquaresAtBestLevel(Inbound(Twin(two, point))))!;
        var pair = Fit(two, start);
        if (sensitivity is null && city.Settings.DemandSensitivity > 0 && pair.Squares > WorthAParameter
            && trials.Count * city.Scheme.Cordons.Count > 3)
        {
            TwinParameter[] three = [.. two, TwinParameter.DemandSensitivity];
            var triple = Fit(three, [.. pair.Point, 0]);
            if (IsDetermined(triple) && pair.Squares - triple.Squares > WorthAParameter * triple.Dispersion)
                return Described(three, triple);
        }
        if (IsDetermined(pair))
            return Described(two, pair);
        var isOutOfRange = Standing(pair, 1) == ParameterStanding.OutOfRange;
        return DemandAlone(isOutOfRange ? ParameterStanding.OutOfRange : ParameterStanding.Unidentified);

        List<CalibratedParameter> DemandAlone(ParameterStanding why)
        {
            var stated = city.Settings.Stated(two[1]);
            return [.. Described([Demand], Fit([Demand], [level])), new CalibratedParameter(two[1], why, stated,
                stated, null, null)];
        }
    }

    private List<CalibratedParameter> Described(TwinParameter[] keys, Minimum minimum) => [.. keys.Select((key, at) =>
    {
        var (stated, margin) = (city.Settings.Stated(key), Math.Exp(TwoSided95 * minimum.Errors[at]));
        var value = stated * Math.Exp(minimum.Point[at]);
        return new CalibratedParameter(key, Standing(minimum, at), stated, value, value / margin, value * margin);
    })];

    private Minimum Fit(TwinParameter[] keys, double[] start) => LeastSquares.Find(point => Residuals(Inbound(Twin(keys, point))),
        start, Limit);

    private TwinSettings Twin(TwinParameter[] keys, double[] point) =>
        keys.Zip(point).Aggregate(city.Settings, (twin, parameter) => twin.Scaled(parameter.First, Math.Exp(parameter.Second)));

    private double[] Residuals(List<Dictionary<string, double>> inbound) =>
        [.. trials.Zip(inbound, doubt.Residuals).SelectMany(misses => misses)];

    /// <summary>Judges the shape of a response alone, as if demand were put right.</summary>
    private double SquaresAtBestLevel(List<Dictionary<string, double>> inbound)
    {
        var level = Level(inbound);
        var residuals = Residuals(inbound.ConvertAll(flows => flows.ToDictionary(flow => flow.Key, flow => flow.Value * level)));
        return LeastSquares.Dot(residuals, residuals);
    }

    /// <summary>Counted over modelled flow, in the trial that tolls disturb least.</summary>
    private double Level(List<Dictionary<string, double>> inbound)
    {
        var (trial, modelled) = trials.Zip(inbound).MinBy(pair => pair.First.Tolls.Values.Sum());
        return trial.Measurement!.Inbound.Values.Sum() / modelled.Values.Sum() is > 0 and < double.PositiveInfinity and var level
            ? level
            : 1;
    }

    private List<Dictionary<string, double>> Inbound(TwinSettings twin)
    {
        var equilibria = new Equilibria(city.With(twin), cancellation: cancellation);
        twinsTried++;
        return [.. trials.Select(trial =>
        {
            progress?.Report($"Calibrating: twin {twinsTried}, trial {trial.Number}");
            return equilibria.Inbound(trial.Tolls);
        })];
    }

    private RefusalException Unfit()
    {
        var (trial, modelled) = (trials[0], Inbound(city.Settings)[0]);
        return new RefusalException("twin", new Notice("twin_far_from_counts",
            $"No demand level within a factor of 20 brings the twin near the counts. Trial {trial.Number} counted "
            + $"{Figures.ByCordon(trial.Measurement!.Inbound, Figures.Flow)}, and the twin "
            + $"gives {Figures.ByCordon(modelled, Figures.Flow)}. "
            + "Check that its trips are in vehicles an hour, and that the entries are the links that were counted."));
    }
}
