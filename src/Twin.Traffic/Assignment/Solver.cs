using Twin.Pricing.Schemes;
using Twin.Traffic.Deterministic;
using Twin.Traffic.Inputs;
using Twin.Traffic.Logit;
using Twin.Traffic.Networks;
using Twin.Traffic.Probit;
using Twin.Traffic.Solving;

namespace Twin.Traffic.Assignment;

/// <summary>The untolled equilibrium at one level of demand, and each pair's cost in it.</summary>
internal sealed class UntolledSolution(Solution solution)
{
    public Solution Solution { get; } = solution;

    public double[]? PairCosts { get; set; }
}

/// <summary>One model of route choice on one network, with the untolled equilibria from which all other solves start.</summary>
internal sealed class Solver
{
    private const int MostKept = 8;

    private readonly TwinSettings settings;
    private readonly List<(double DemandFactor, UntolledSolution UntolledSolution)> kept = [];
    private readonly Lock keeping = new();

    public Solver(CityFiles files, TwinSettings settings)
    {
        this.settings = settings;
        var (network, trips) = (files.Network, files.Trips);
        Congestion = new Congestion(network, Merges(network, settings), settings.MergeWeight, settings.MergeDivisor);
        Precision = settings.Precision ?? (settings.RouteChoice == RouteChoice.Probit ? 1e-3 : 1e-8);
        DistanceCosts = [.. network.Roads.Select(road => settings.DistanceWeight * road.Length)];
        Model = settings.RouteChoice switch
        {
            RouteChoice.Logit => new StochasticChoice(Congestion, trips, LogitLoaders(files, settings), roughness: 0),
            RouteChoice.Probit =>
                new StochasticChoice(Congestion, trips, ProbitLoaders(files, settings), roughness: 1 / Math.Sqrt(settings.Draws)),
            _ => new WardropChoice(network, trips, Congestion),
        };
    }

    public Congestion Congestion { get; }

    public IRouteChoice Model { get; }

    public double Precision { get; }

    /// <summary>By link, in time units.</summary>
    public double[] DistanceCosts { get; }

    public static void CompileAhead(RouteChoice choice)
    {
        Jit.CompileAhead(choice switch
        {
            RouteChoice.Logit => typeof(LogitLoader),
            RouteChoice.Probit => typeof(ProbitLoader),
            _ => typeof(WardropChoice),
        });
        Jit.CompileAhead(typeof(StochasticChoice));
    }

    /// <summary>Whether other settings for the same files differ only in demand and in what drivers make of tolls.</summary>
    public bool Suits(TwinSettings other) => settings == other with
    {
        Merges = settings.Merges.SelectMany(pair => pair).SequenceEqual(other.Merges.SelectMany(pair => pair))
            ? settings.Merges
            : other.Merges,
        ValueOfTime = settings.ValueOfTime,
        Classes = settings.Classes,
        DemandSensitivity = settings.DemandSensitivity,
        DemandFactor = settings.DemandFactor,
        DemandByHours = settings.DemandByHours,
    };

    /// <param name="problem">With one class, no tolls and fixed demand.</param>
    public UntolledSolution SolveUntolled(Problem problem)
    {
        var factor = problem.Classes[0].Share;
        lock (keeping)
        {
            if (kept.Find(entry => entry.DemandFactor == factor).UntolledSolution is { } known)
                return known;
            var untolled = new UntolledSolution(Model.Solve(problem, start: null));
            if (kept.Count == MostKept)
                kept.RemoveAt(0);
            kept.Add((factor, untolled));
            return untolled;
        }
    }

    public double[] PairCosts(UntolledSolution untolled, CancellationToken cancellation) => untolled.PairCosts ??=
        Model.PairCosts(new UserClass(1, DistanceCosts).Costs(Congestion.Times(untolled.Solution.Flows)), cancellation);

    private static List<(int, int)> Merges(RoadNetwork network, TwinSettings settings)
    {
        List<string> faults =
        [
            .. settings.Merges.SelectMany(pair => pair).Where(link => !network.LinkById.ContainsKey(link))
                .Select(link => $"twin.merges: {LinkChecks.Unknown(link, network)}"),
        ];
        return faults.Count == 0
            ? [.. settings.Merges.Select(pair => (network.LinkById[pair[0]], network.LinkById[pair[1]]))]
            : throw new InputException(faults);
    }

    private static Func<ILoader> LogitLoaders(CityFiles files, TwinSettings settings)
    {
        var (network, trips) = (files.Network, files.Trips);
        var links = new Lazy<int[][]>(() => EfficientLinks.Find(network, trips, network.FreeFlowCosts(settings.DistanceWeight)));
        return () => new LogitLoader(network, trips, links.Value, settings.Theta!.Value);
    }

    private static Func<ILoader> ProbitLoaders(CityFiles files, TwinSettings settings)
    {
        var (network, trips) = (files.Network, files.Trips);
        var plan = new Lazy<SearchPlan>(() => new SearchPlan(network, trips));
        var draws = new Draws(settings.Seed, settings.Draws, network.LinkCount);
        var deviations = new double[network.LinkCount];
        for (var link = 0; link < network.ListedLinks; link++)
        {
            deviations[link] =
                Math.Sqrt(settings.ErrorVariance ?? settings.VariancePerTime!.Value * network.Roads[link].FreeTime);
        }
        return () => new ProbitLoader(network, trips, plan.Value, draws, deviations, files.EntryLinks);
    }
}
