using Twin.Application.Rehearsing;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Output;

internal static class RehearsalPrinter
{
    public static void Print(Rehearsal rehearsal, bool asJson)
    {
        foreach (var warning in rehearsal.Warnings)
            Terminal.Warn(warning);
        if (rehearsal.NoiseAssumed)
            Terminal.Note("The scheme states no twin.days.noise, so New York's is used: "
                + $"{Figures.Percent(DaySettings.NewYorkNoise)} a day.");
        if (asJson)
        {
            Terminal.Json(rehearsal);
            return;
        }
        Terminal.Line($"{rehearsal.Name}: {Figures.Count(rehearsal.Runs, "run")} for each row, all rows on the same days"
            + (rehearsal.Currency is null ? "" : $"; tolls in {rehearsal.Currency}"));
        Terminal.Line($"Days: {string.Join("; ", Parts(rehearsal.Days).DefaultIfEmpty("exact"))}.");
        Terminal.Line();
        string[] figures = ["Days", "Tolerance", "Trials", "Weeks", "Highest toll", "True gap", "Converged", "Truly"];
        TextTable.Print(
            [new("Method"), .. figures.Select(header => new Column(header, AlignRight: true)), new("Other endings")],
                rehearsal.Results.Select(Row));
        Terminal.Line();
        Terminal.Line("Each figure is the median run, with in brackets what nine runs in ten stay within.");
        Terminal.Line("Truly: how many of the converged runs the twin's true flows bear out.");
        foreach (var advice in rehearsal.Advice)
            Terminal.Line("\n" + Terminal.Wording.Word(advice));
    }

    private static string[] Row(RehearsedChoice result) =>
    [
        result.Method.Word(), $"{result.CountedDays}", Figures.StatedPercent(result.Tolerance),
        Cell(result.Trials, trials => $"{trials:0.#}"), Cell(result.Weeks, weeks => $"{Math.Ceiling(weeks):0}"),
        Cell(result.HighestToll, toll => Figures.Toll(Math.Round(toll, 2))), Cell(result.TrueGap, Figures.Percent),
        $"{result.Outcomes.Converged}", result.Outcomes.Converged == 0 ? "-" : $"{result.TrulyConverged}",
        OtherEndings(result.Outcomes),
    ];

    private static string Cell(Spread spread, Func<double, string> write) => $"{write(spread.Median)} ({write(spread.P90)})";

    private static string OtherEndings(OutcomeCounts counts)
    {
        (int Runs, string Word)[] endings =
            [(counts.Infeasible, "infeasible"), (counts.Stalled, "stalled"), (counts.OutOfTrials, "out_of_trials"),
                (counts.TooFewDays, "too_few_days")];
        return string.Join(", ", endings.Where(ending => ending.Runs > 0).Select(ending => $"{ending.Runs} {ending.Word}"));
    }

    private static IEnumerable<string> Parts(DaySettings days)
    {
        if (days.Noise is > 0 and var noise)
            yield return $"noise {Figures.Percent(noise)}, day-to-day correlation {Figures.Number(days.Correlation)}";
        if (days.Outages > 0)
            yield return $"detectors out {Figures.Percent(days.Outages)} of the time, "
                + $"for {Figures.Count(days.OutageDays, "day")} at a go";
        if (days.AdaptationDays > 0)
            yield return $"drivers half adapted after day {Figures.Number(days.AdaptationDays)}";
        if (days.Drift != 0)
            yield return $"drift {Figures.Percent(days.Drift)} a year";
    }
}
