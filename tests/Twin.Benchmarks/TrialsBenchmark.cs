using System.Text.Json.Nodes;
using Twin.Files.Schemes;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Testing;
using Twin.Traffic;

namespace Twin.Benchmarks;

/// <summary>
/// How many trials each method needs, and how often its endings are true. It counts trials, so no figure depends on the machine.
/// </summary>
internal sealed class TrialsBenchmark : IBenchmark
{
    private const int Seeds = 5;
    private const int MostExactTrials = 8;
    private const int NoisyMedian = 6;
    private const double LeastTrue = 0.95;
    private const double SiouxFallsAgreement = 0.05;

    private static readonly MethodName[] Methods = [MethodName.Pc, MethodName.Fit];

    private bool isMet = true;

    private sealed record Result(int Cordons, int Trials, Outcome Outcome, bool IsTrue, IReadOnlyList<bool> Covers)
    {
        public bool Converged => Outcome == Outcome.Converged;
    }

    public string Name => "trials";

    public string Summary =>
        "Trials to converge and truth of endings, pc against fit: generated cities, hard responses, Sioux Falls";

    public Task<bool> RunAsync(string[] arguments)
    {
        Cities("Exact counts, tolerance 1%", false, null,
            (method, cordons) => method == MethodName.Pc ? null : cordons <= 2 ? 4 : 5);
        Cities("Exact counts, tolerance 2%: what the noisy cases would need with no noise", true, null, (_, _) => null);
        Cities("Noise of 2.7%, 10 counted days, tolerance 2%", true, seed => new NoisyCounts(seed), (_, _) => NoisyMedian);
        Cities("The same with a day-to-day correlation of 0.3 and a weekday pattern of 5%", true,
            seed => new NoisyCounts(seed) { DayToDay = 0.3, WeekdayPattern = 0.05 }, (_, _) => null);
        OutOfReach();
        HardResponses();
        SiouxFalls();
        return Task.FromResult(isMet);
    }

    /// <param name="isCoarse">Tolerance 2% and tolls in steps of 0.05, instead of 1% and 0.01.</param>
    /// <param name="mostMedian">The target, by method and number of cordons.</param>
    private void Cities(string title, bool isCoarse, Func<int, NoisyCounts>? noise, Func<MethodName, int, int?> mostMedian)
    {
        Console.WriteLine(title);
        foreach (var method in Methods)
        {
            var results = Enumerable.Repeat(World.All(), noise is null ? 1 : Seeds).SelectMany(worlds => worlds)
                .Select((world, seed) => Run(world, method, isCoarse, noise?.Invoke(seed))).ToList();
            foreach (var group in results.GroupBy(result => result.Cordons))
            {
                var trials = group.Select(result => result.Trials).Order().ToList();
                var median = (trials[(trials.Count - 1) / 2] + trials[trials.Count / 2]) / 2.0;
                var allEndInTime = group.All(result => result.Converged) && (isCoarse || trials[^1] <= MostExactTrials);
                Report($"{method.Word(),-4}{Figures.Count(group.Key, "cordon"),-10} median {median}, most {trials[^1]}; "
                    + $"{group.Count(result => result.Converged)} of {trials.Count} converged, "
                    + $"{group.Count(result => result.IsTrue)} truly",
                    !(median > mostMedian(method, group.Key)) && (method == MethodName.Pc || allEndInTime));
            }
            var truly = (double)results.Count(result => result.IsTrue) / results.Count(result => result.Converged);
            var covers = results.SelectMany(result => result.Covers).ToList();
            Report($"{method.Word(),-4}converged was true in {Figures.Percent(truly)}"
                + (covers.Count == 0
                    ? ""
                    : $"; the interval held the optimal toll in {Figures.Percent(covers.Average(holds => holds ? 1 : 0))}"),
                truly >= LeastTrue);
        }
    }

    private static Result Run(World world, MethodName method, bool isCoarse, NoisyCounts? noise)
    {
        var campaign = new Rehearsed(world.Scheme() with
        {
            Method = new MethodSettings { Name = method, FirstToll = world.FirstGuess, Tolerance = isCoarse ? 0.02 : 0.01 },
            Rules = new TollRules { Increment = isCoarse ? 0.05m : 0.01m },
        });
        var ending = noise?.Run(campaign, world.Inbound) ?? campaign.Run(world.Inbound);
        var covers = ending.Evidence.Zip(world.OptimalTolls, (cordon, optimal) => (cordon.Interval, Optimal: (decimal)optimal))
            .Where(toll => toll is { Interval: not null, Optimal: > 0 })
            .Select(toll => toll.Interval!.Low <= toll.Optimal && !(toll.Interval.High < toll.Optimal));
        var isTrue = ending.Outcome == Outcome.Converged && NoisyCounts.IsTrulySettled(campaign, world.Inbound);
        return new Result(world.Thresholds.Length, campaign.State.Trials.Count, ending.Outcome, isTrue, [.. covers]);
    }

    private void OutOfReach()
    {
        Console.WriteLine("The cities with one threshold out of reach, exact counts, tolerance 1%");
        foreach (var method in Methods)
        {
            var results = World.All().Select(world => Run(world.OutOfReach(), method, false, null)).ToList();
            var trials = results.Where(result => result.Outcome == Outcome.Infeasible).Select(result => result.Trials).ToList();
            Report($"{method.Word(),-4}{trials.Count} of {results.Count} infeasible, in {trials.DefaultIfEmpty().Min()} to "
                + $"{trials.DefaultIfEmpty().Max()} trials; {results.Count(result => result.Converged)} converged",
                trials.Count == results.Count);
        }
    }

    private void HardResponses()
    {
        Console.WriteLine("Hard responses, exact counts, tolerance 1%, first toll 1");
        foreach (var (hard, method) in HardResponse.All.SelectMany(hard => Methods.Select(method => (hard, method))))
        {
            var campaign = new Rehearsed(hard.Scheme(method, 0.01));
            var outcome = campaign.Run(hard.Inbound).Outcome;
            var highest = campaign.State.Trials.Max(trial => trial.Tolls.Values.Max());
            Report($"{method.Word(),-4}{hard.Name,-16} {outcome.Word()} in {campaign.State.Trials.Count}, "
                + $"highest toll {Figures.Toll(highest)}",
                outcome == hard.Outcome && highest <= campaign.State.Scheme.Ceiling
                && NoisyCounts.IsTrulySettled(campaign, hard.Inbound) == (outcome == Outcome.Converged));
        }
    }

    private void SiouxFalls()
    {
        var path = Path.Combine(Folders.SharedRoot, "cases", "sioux-falls", "scheme.yaml");
        Console.WriteLine(File.Exists(path)
            ? "Sioux Falls, four cordons, tolerance 0.05%"
            : $"Sioux Falls is left out: {path} is absent");
        if (!File.Exists(path))
            return;
        var package = SchemeFile.Read(path, SchemeNeeds.Campaign);
        var (city, cordons) = (City.Load(package), package.Scheme.Cordons);
        var optimal = JsonNode.Parse(File.ReadAllText(Folders.Case("sioux-falls.json")))!["optimal_tolls"]!;
        var fewest = int.MaxValue;
        foreach (var method in Methods)
        {
            var campaign = new Rehearsed(Rehearsed.SchemeOf([.. cordons.Select(cordon => cordon.Threshold)]) with
            {
                Method = package.Scheme.Method with { Name = method },
            });
            var ending = campaign.Run(tolls =>
            {
                var inbound = city.Solve(city.Bands[0], cordons.Select(cordon => cordon.Name).Zip(tolls).ToDictionary()).Inbound;
                return [.. cordons.Select(cordon => inbound[cordon.Name])];
            });
            var error = ending.Evidence.Zip(cordons, (found, cordon) =>
                Math.Abs((double)found.Toll - (double)optimal[cordon.Name]!)).Max();
            var trials = campaign.State.Trials.Count;
            Report($"{method.Word(),-4}{ending.Outcome.Word()} in {trials}, within {Figures.Toll(error)} of the reference tolls",
                ending.Outcome == Outcome.Converged && error <= SiouxFallsAgreement && trials < fewest);
            fewest = trials;
        }
    }

    private void Report(string line, bool meetsTarget)
    {
        Console.WriteLine($"  {line}{(meetsTarget ? "" : "  MISSED")}");
        isMet &= meetsTarget;
    }
}
