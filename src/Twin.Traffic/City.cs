using System.Text.Json;
using Twin.Files;
using Twin.Pricing.Schemes;
using Twin.Traffic.Assignment;
using Twin.Traffic.Inputs;
using Twin.Traffic.Networks;
using Twin.Traffic.Solving;

namespace Twin.Traffic;

/// <summary>
/// The twin: a simulated city that answers tolls with traffic. A result depends on the scheme and the tolls alone, never on
/// earlier solves, and any number of threads may solve at once.
/// </summary>
public sealed class City
{
    private const double HighestToll = 1e15;

    private readonly SchemePackage package;
    private readonly CityFiles files;
    private readonly Solver solver;
    private IReadOnlyList<CityLink>? links;

    private City(SchemePackage package, TwinSettings settings, CityFiles files, Solver solver)
    {
        (this.package, this.files, this.solver, Settings) = (package, files, solver, settings);
        Scheme = package.Scheme with { Cordons = files.Cordons, Twin = settings };
        Warnings = [.. files.Warnings, .. UnusedBands()];
    }

    /// <summary>The scheme, with the entries of every cordon filled in.</summary>
    public Scheme Scheme { get; }

    public TwinSettings Settings { get; }

    /// <summary>What users should hear about their files, though it does not stop a solve.</summary>
    public IReadOnlyList<Notice> Warnings { get; }

    /// <summary>In the order of the network file.</summary>
    public IReadOnlyList<CityLink> Links => links ??= CityLink.AllOf(files.Network);

    /// <summary>The time bands of the cordons, in order of first use; without cordons, the counting hours.</summary>
    public IReadOnlyList<TimeBand> Bands =>
        [.. Scheme.Cordons.Select(Scheme.HoursOf).Distinct().DefaultIfEmpty(Scheme.Counting.Hours)];

    /// <summary>Reads the twin from the package's bytes, never from a disk.</summary>
    /// <exception cref="InputException">The scheme has no twin, or a file is faulty.</exception>
    public static City Load(SchemePackage package)
    {
        var settings = Checked(package.Scheme, package.Scheme.Twin ?? throw new InputException(
            "The scheme has no twin section, so there is no city to simulate. Add one with a network and trips."));
        Solver.CompileAhead(settings.RouteChoice);
        var files = new CityFiles(package, settings);
        return new City(package, settings, files, new Solver(files, settings));
    }

    /// <summary>
    /// The same city under other settings. It reuses the files as read and, where they still hold, the untolled equilibria.
    /// </summary>
    public City With(TwinSettings settings) => CityFiles.ReadAlike(Settings, Checked(Scheme, settings))
        ? new City(package, settings, files, solver.Suits(settings) ? solver : new Solver(files, settings))
        : Load(package with { Scheme = package.Scheme with { Twin = settings } });

    /// <summary>Finds the equilibrium of one time band.</summary>
    /// <param name="tollsByCordon">Money for each entry; zero where absent. Only the cordons of the band are tolled.</param>
    /// <exception cref="InputException">A toll is negative, or names no cordon.</exception>
    public Equilibrium Solve(
        TimeBand band, IReadOnlyDictionary<string, double> tollsByCordon, IProgress<string>? progress = null,
        CancellationToken cancellation = default)
    {
        var tolls = LinkTolls(band, tollsByCordon);
        Problem Pose(string title, IReadOnlyList<UserClass> classes) => new(classes, solver.Precision, Settings.MaxLoadings)
        {
            Report = progress is null ? null : (loadings, residual) =>
                progress.Report($"{title}: loading {loadings}, residual {residual:0.0e0} (aim {solver.Precision:0.#e0})"),
            Cancellation = cancellation,
        };

        var untolled = solver.SolveUntolled(Pose("untolled equilibrium", Classes(band, null)));
        var solution = untolled.Solution;
        var elastic = tolls is not null && Settings.DemandSensitivity > 0;
        if (tolls is not null)
        {
            var demand = elastic ? new ElasticDemand(Settings.DemandSensitivity, solver.PairCosts(untolled, cancellation)) : null;
            solution = solver.Model.Solve(Pose("tolled equilibrium", Classes(band, tolls)) with { Demand = demand }, solution);
        }

        // Elastic demand is measured against the untolled costs, so their doubt carries over.
        var shortfall = Shortfall("The equilibrium", solution)
            ?? (elastic ? Shortfall("The untolled equilibrium, from which demand is measured,", untolled.Solution) : null);
        return Summarise(band, tolls, solution, solver.Congestion.Times(solution.Flows), shortfall);
    }

    /// <summary>
    /// One loading of the full demand at free-flow times. It is no equilibrium, and its residual is given as zero.
    /// </summary>
    /// <inheritdoc cref="Solve"/>
    public Equilibrium LoadAtFreeFlow(
        TimeBand band, IReadOnlyDictionary<string, double> tollsByCordon, CancellationToken cancellation = default)
    {
        var (tolls, times) = (LinkTolls(band, tollsByCordon), files.Network.FreeFlowCosts(distanceWeight: 0));
        var problem = new Problem(Classes(band, tolls), solver.Precision, 1) { Cancellation = cancellation };
        return Summarise(band, tolls, solver.Model.Load(problem, times), times, shortfall: null);
    }

    private static TwinSettings Checked(Scheme scheme, TwinSettings settings)
    {
        List<string> faults =
        [
            .. new TwinSettingsValidator().Validate(settings).Errors.Select(fault =>
                $"twin.{JsonNamingPolicy.SnakeCaseLower.ConvertName(fault.PropertyName)} {fault.ErrorMessage}"),
        ];
        if (scheme.Cordons.Count > 0 && settings.ValueOfTime is null
            && (settings.Classes.Count == 0 || settings.Classes.Any(drivers => drivers.ValueOfTime is null)))
        {
            faults.Add("twin.value_of_time is missing, so drivers cannot weigh a toll. Give it in money an hour, such as 15.");
        }
        return faults.Count == 0 ? settings : throw new InputException(faults);
    }

    private IEnumerable<Notice> UnusedBands() => Settings.DemandByHours.Keys
        .Where(hours => !Bands.Contains(TimeBand.Parse(hours)!.Value))
        .Select(hours => new Notice(
            "unused_demand_factor",
            $"twin.demand_by_hours: no cordon is counted in exactly {hours}, so no trial uses that factor."));

    /// <summary>Money by link; null where nothing is charged.</summary>
    private double[]? LinkTolls(TimeBand band, IReadOnlyDictionary<string, double> tollsByCordon)
    {
        foreach (var (name, toll) in tollsByCordon)
        {
            var names = Scheme.Cordons.Select(cordon => cordon.Name);
            if (!names.Contains(name))
                throw new InputException($"The scheme has no cordon {UserText.Quote(name)}.{Spelling.Hint(name, names)}");
            if (toll is not (>= 0 and <= HighestToll))
                throw new InputException($"The toll of cordon {UserText.Quote(name)} is {toll}. Give an amount from 0 to 1e15.");
        }
        double[]? tolls = null;
        foreach (var (at, cordon) in CordonsIn(band))
        {
            if (tollsByCordon.GetValueOrDefault(cordon.Name) is > 0 and var toll)
            {
                tolls ??= new double[files.Network.LinkCount];
                foreach (var link in files.EntryLinks[at])
                    tolls[link] += toll;
            }
        }
        return tolls;
    }

    private List<(int At, Cordon Cordon)> CordonsIn(TimeBand band) =>
        [.. Scheme.Cordons.Index().Where(listed => Scheme.HoursOf(listed.Item) == band)];

    /// <summary>Classes differ only in what they make of a toll, so without one they are a single class.</summary>
    private List<UserClass> Classes(TimeBand band, double[]? tolls)
    {
        var factor = Settings.DemandFactorIn(band);
        if (tolls is null)
            return [new UserClass(factor, solver.DistanceCosts)];
        var classes = Settings.Classes.Count > 0 ? Settings.Classes : [new DriverClass { Share = 1 }];
        var shares = classes.Sum(drivers => drivers.Share);
        return [.. classes.Select(drivers =>
        {
            var timePerMoney = Math.Min(Settings.TimeUnit.PerHour() / (drivers.ValueOfTime ?? Settings.ValueOfTime!.Value), 1e15);
            return new UserClass(
                factor * (drivers.Share / shares),
                [.. tolls.Zip(solver.DistanceCosts, (toll, cost) => cost + toll * timePerMoney)]);
        })];
    }

    private Notice? Shortfall(string subject, Solution solution)
    {
        if (solution.Residual <= solver.Precision)
            return null;
        var cure = solution.Loadings >= Settings.MaxLoadings
            ? "Raise twin.max_loadings or twin.precision."
            : $"That is the floor that {Settings.Draws:N0} draws allow. Raise twin.draws or twin.precision.";
        return new Notice("missed_precision",
            $"{subject} missed its precision: the residual is {solution.Residual:0.0e0} after {solution.Loadings} loadings, "
            + $"and the aim was {solver.Precision:0.#e0}. {cure}");
    }

    private Equilibrium Summarise(TimeBand band, double[]? tolls, Solution solution, double[] times, Notice? shortfall)
    {
        var (network, flows) = (files.Network, solution.Flows);
        var (time, distance, revenue) = (0.0, 0.0, 0.0);
        for (var link = 0; link < network.ListedLinks; link++)
        {
            time += flows[link] * times[link];
            distance += flows[link] * network.Roads[link].Length;
            revenue += flows[link] * (tolls?[link] ?? 0);
        }
        Dictionary<string, double> entryFlows = [], inbound = [], errors = [];
        foreach (var (at, cordon) in CordonsIn(band))
        {
            (inbound[cordon.Name], errors[cordon.Name]) = (0, solution.InboundErrors?[at] ?? 0);
            foreach (var link in files.EntryLinks[at])
                inbound[cordon.Name] += entryFlows[network.Roads[link].Id] = flows[link];
        }
        return new Equilibrium
        {
            Band = band,
            EntryFlows = entryFlows,
            Inbound = inbound,
            InboundError = errors,
            Residual = solution.Residual,
            Precision = solver.Precision,
            Loadings = solution.Loadings,
            Shortfall = shortfall,
            LinkFlows = flows[..network.ListedLinks],
            LinkTimes = times[..network.ListedLinks],
            Trips = solution.Trips,
            VehicleHours = time / Settings.TimeUnit.PerHour(),
            VehicleDistance = distance,
            Revenue = revenue,
        };
    }
}
