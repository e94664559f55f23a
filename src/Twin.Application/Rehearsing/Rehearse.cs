using FluentValidation;
using MediatR;
using Twin.Application.Pipeline;
using Twin.Application.Simulation;
using Twin.Pricing.Schemes;
using Twin.Traffic;
using Twin.Traffic.Days;

namespace Twin.Application.Rehearsing;

/// <summary>
/// Plays many noisy campaigns in memory, for every choice of method, counted days and tolerance. It needs no database.
/// </summary>
/// <param name="Runs">Campaigns for each choice. Run k meets the same days under every choice.</param>
public sealed record Rehearse(SchemePackage Package, int Runs = Rehearse.UsualRuns) : IRequest<Rehearsal>
{
    public const int UsualRuns = 100;

    /// <summary>Empty for both.</summary>
    public IReadOnlyList<MethodName> Methods { get; init; } = [];

    /// <summary>Empty for the scheme's.</summary>
    public IReadOnlyList<int> CountedDays { get; init; } = [];

    /// <summary>Empty for the scheme's.</summary>
    public IReadOnlyList<double> Tolerances { get; init; } = [];

    public IProgress<string>? Progress { get; init; }

    /// <summary>The result does not depend on it.</summary>
    internal int Threads { get; init; } = Environment.ProcessorCount;
}

internal sealed class RehearseValidator : AbstractValidator<Rehearse>
{
    private const int MostRuns = 10_000;
    private const int MostValues = 8;
    private const int MostCountedDays = 400;

    public RehearseValidator()
    {
        RuleFor(request => request.Package.Scheme).SetValidator(new SchemeValidator());
        RuleFor(request => request.Package.Scheme.Twin).NotNull()
            .WithMessage("The scheme has no twin section, so there is no city to rehearse on. Add one with a network and trips.");
        RuleFor(request => request.Runs).InclusiveBetween(1, MostRuns)
            .WithMessage("The number of runs must be from {From} to {To}, not {PropertyValue}.")
            .WithRemedy("Correct it", Parameter.Runs);
        RuleForEach(request => request.Methods).IsInEnum();
        RuleFor(request => request.CountedDays.Count).LessThanOrEqualTo(MostValues)
            .WithMessage($"At most {MostValues} numbers of days can be compared.")
            .WithRemedy("Give fewer", Parameter.CountedDays);
        RuleFor(request => request.Tolerances.Count).LessThanOrEqualTo(MostValues)
            .WithMessage($"At most {MostValues} tolerances can be compared.").WithRemedy("Give fewer", Parameter.Tolerance);
        RuleForEach(request => request.CountedDays).InclusiveBetween(1, MostCountedDays)
            .WithMessage("Counted days must be from {From} to {To}, not {PropertyValue}.")
            .WithRemedy("Correct it", Parameter.CountedDays);
        RuleForEach(request => request.Tolerances).Must(share => share is > 0 and < 1)
            .WithMessage("A tolerance must be above 0 and below 1, but is {PropertyValue}. It is a share of the threshold: "
                + "0.02 means 2%.").WithRemedy("Correct it", Parameter.Tolerance);
    }
}

internal sealed class RehearseHandler : IRequestHandler<Rehearse, Rehearsal>
{
    public async Task<Rehearsal> Handle(Rehearse request, CancellationToken cancellationToken)
    {
        _ = request.Package.Scheme.Bands();
        var city = City.Load(request.Package);
        var stated = city.Settings.Days ?? new DaySettings();
        var days = stated with { Noise = stated.Noise ?? DaySettings.NewYorkNoise };
        var choices = Choices(request, city.Scheme);
        var progress = new RehearsalProgress(choices.Count * request.Runs, request.Progress);
        var equilibria = new Equilibria(city, progress, cancellationToken);

        var results = new RunResult[progress.Total];
        var sharing = new ParallelOptions { MaxDegreeOfParallelism = request.Threads, CancellationToken = cancellationToken };
        await Parallel.ForAsync(0, results.Length, sharing, async (job, cancellation) =>
        {
            var (run, choice) = Math.DivRem(job, choices.Count);
            var itsDays = days with { Seed = unchecked(days.Seed + run) };
            var campaign = await RehearsedRun.PlayAsync(choices[choice], equilibria, itsDays, cancellation);
            results[choice * request.Runs + run] = RehearsedRun.Judge(campaign, equilibria, itsDays);
            progress.Finished();
        });

        List<RehearsedChoice> summaries = [.. choices.Zip(results.Chunk(request.Runs), RehearsedChoice.Of)];
        return new Rehearsal(city.Scheme.Name, city.Scheme.Currency, request.Runs, days, NoiseAssumed: stated.Noise is null,
            summaries, equilibria.Count)
        {
            Advice = [.. RehearsalAdvice.For(city.Scheme, days, summaries)],
            Warnings = equilibria.Imprecise == 0 ? city.Warnings :
            [
                .. city.Warnings,
                new("missed_precision", $"{equilibria.Imprecise:N0} of {equilibria.Count:N0} equilibria missed their precision.",
                    Remedy.Do("To see why, and what to raise", Operation.Assign, null, Parameter.Scheme)),
            ],
        };
    }

    private static List<Scheme> Choices(Rehearse request, Scheme scheme) =>
    [
        .. from tolerance in request.Tolerances.Distinct().DefaultIfEmpty(scheme.Method.Tolerance)
           from days in request.CountedDays.Distinct().DefaultIfEmpty(scheme.Counting.CountedDays)
           from method in request.Methods.Count > 0 ? request.Methods.Distinct() : Enum.GetValues<MethodName>()
           select scheme with
           {
               Method = scheme.Method with { Name = method, Tolerance = tolerance },
               Counting = scheme.Counting with { CountedDays = days },
           },
    ];

    /// <summary>Also speaks while an equilibrium is solved, since in a large city one campaign takes minutes.</summary>
    private sealed class RehearsalProgress(int total, IProgress<string>? progress) : IProgress<string>
    {
        private int finished;

        public int Total => total;

        public void Finished() => progress?.Report(Text(Interlocked.Increment(ref finished)));

        public void Report(string value) => progress?.Report($"{Text(Volatile.Read(ref finished))}; {value}");

        private string Text(int done) => $"Rehearsed {done:N0} of {total:N0} campaigns";
    }
}
