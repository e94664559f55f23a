using Twin.Audit.Replaying;
using Twin.Pricing;
using Twin.Reports.Evidence;
using Twin.Reports.Model;
using static Twin.Reports.Wording;

namespace Twin.Reports.Chapters;

/// <summary>The first page, for a reader who knows nothing of the method.</summary>
internal static class SummaryChapter
{
    public static Chapter Of(Dossier dossier, ReplayResult replay) => Chapter.Of(
        "summary",
        "Main points",
        replay.Identical ? null : new Paragraph(
            "Do not rely on this report: the recorded decisions do not all follow from the counts. See the last chapter.",
            Voice.Alert),
        new Paragraph(Headline(dossier), Voice.Lead),
        dossier.Standings is [var only] ? Tiles(only, dossier) : null,
        Table(dossier),
        new Paragraph(HowSurely(dossier)),
        new Paragraph("What changed in the period, and why", Voice.Heading),
        new Bullets([.. Changes.In(dossier)]),
        new Paragraph("Words used here", Voice.Heading),
        new Paragraph(
            "A cordon is an area that vehicles pay a toll to enter. Its inbound flow is the number of vehicles that enter in "
            + "an average counted hour, and its threshold is the most that the authority wants. The authority looks for the "
            + "lowest toll that holds the flow at the threshold. It does so by trials: it levies a toll, counts, and adjusts."
            + (dossier.Scheme.Counting.ClassWeights.Values.Any(weight => weight != 1)
                ? " Here some classes of vehicle weigh more or less than one."
                : ""),
            Voice.Note),
        dossier.HasOneCordon && dossier.Spells.Count(spell => spell.Kind != SpellKind.After) > 1
            ? Figure.Of(TrafficChapter.Chart(dossier))
            : null);

    public static string Headline(Dossier dossier)
    {
        if (dossier.Tolls is null)
            return dossier.IsCurrent
                ? "No toll is in force yet, so there is nothing to judge."
                : "No toll was in force in this period.";
        if (dossier.Standings is [var only])
        {
            var toll = only.Toll is { } amount and > 0
                ? $"The toll for {only.Cordon.Name} is {dossier.Money(amount)}"
                : $"{only.Cordon.Name} has no toll";
            return only.Inbound is null ? $"{toll}. The period has no usable counts yet."
                : only.CountedToll != only.Toll
                    ? $"{toll}. Under the toll before it, the threshold was {only.Verdict.ToLowerInvariant()}."
                : $"{toll}, and the threshold is {only.Verdict.ToLowerInvariant()}.";
        }
        if (dossier.Latest is null)
            return "The period has no usable counts yet, so the thresholds cannot be judged.";
        var (total, groups) = (dossier.Standings.Count,
            dossier.Standings.GroupBy(standing => standing.Compliance).OrderBy(group => group.Key).ToList());
        var verb = dossier.Standings.Any(standing => standing.Inbound is not null && standing.CountedToll != standing.Toll)
            ? "Under the tolls before the present ones, the threshold was"
            : "The threshold is";
        return groups is [var all]
            ? $"{verb} {all.First().Verdict.ToLowerInvariant()} in {Cordons(total, total)}."
            : $"{verb} " + List(groups.Select((group, at) =>
                $"{group.First().Verdict.ToLowerInvariant()} in {group.Count()}{(at == 0 ? $" of the {total} cordons" : "")}"))
                    + ".";
    }

    private static string TollTitle(Dossier dossier) => dossier.Ending?.Tolls is null ? "Toll in force" : "Final toll";

    private static Tiles Tiles(Standing standing, Dossier dossier) => new(
    [
        new Tile(
            TollTitle(dossier),
            standing.Toll is { } toll ? dossier.Money(toll) : "None",
            $"for one entry, {dossier.Scheme.HoursOf(standing.Cordon)}"),
        new Tile(
            "Inbound flow",
            standing.Inbound is { } inbound ? Whole(inbound) : "No counts",
            $"vehicles an hour, against a threshold of {Whole(standing.Cordon.Threshold)}"),
        new Tile("Threshold", standing.Verdict, standing.Sureness),
    ]);

    private static Table Table(Dossier dossier) => Model.Table.Of(
        "standing",
        "Tolls and thresholds at the end of the period",
        [
            new("cordon", "Cordon", CellKind.Text), Columns.Toll(dossier) with { Title = dossier.InCurrency(TollTitle(dossier)) },
            Columns.Inbound with { Kind = CellKind.Whole },
            new("margin", "One-sided 95% margin", CellKind.Flow, IsPrinted: false),
            Columns.Threshold, Columns.Excess, new("verdict", "Threshold met?", CellKind.Text),
            new("how_surely", "How surely", CellKind.Text),
        ],
        dossier.Standings.Select(standing => new object?[]
        {
            standing.Cordon.Name, standing.Toll, standing.Inbound, standing.Margin, standing.Cordon.Threshold, standing.Excess,
            standing.Verdict, standing.Sureness,
        })) with
    {
        IsPrinted = dossier.Standings.Count > 1,
        Note = "Flows and thresholds are in vehicles an hour.",
    };

    private static string HowSurely(Dossier dossier)
    {
        var rule =
            $"A threshold counts as met when the flow is no more than {SetPercent(dossier.Scheme.Method.Tolerance)} above it.";
        if (dossier.Standings.FirstOrDefault(standing => standing.Inbound is not null) is not { Inbound: { } inbound } first)
            return rule;
        var isAlone = dossier.Standings.Count == 1;
        var doubt = first switch
        {
            { IsExact: true } => "The counts are declared exact, so there is no margin of error.",
            { Margin: null } => "Too few days were counted to tell how much traffic varies, so this is only an indication.",
            { Margin: { } margin } when isAlone => "Traffic varies from day to day, but it is 95% sure that the true average is "
                + (first.Excess <= first.Tolerance
                    ? $"at most {Whole(inbound + margin)}."
                    : $"at least {Whole(Math.Max(0, inbound - margin))}."),
            _ => "Where chance variation between days could reverse the answer, it says “probably”.",
        };
        var flow = isAlone ? $"The flow is {Beside(inbound, first.Cordon.Threshold)} the threshold. " : "";
        var optimum = (isAlone ? first.Evidence?.Interval : null) switch
        {
            { High: { } high and > 0 } interval =>
                $" The lowest toll that would do lies between {Figures.Toll(interval.Low)} and {dossier.Money(high)} (95% "
                    + "interval).",
            { High: null } interval =>
                $" The counts show only that the lowest toll that would do is {dossier.Money(interval.Low)} or more.",
            _ => "",
        };
        return $"{flow}{rule} The {(isAlone ? "figure rests" : "figures rest")} on {first.Basis}. {doubt}{optimum}";
    }
}
