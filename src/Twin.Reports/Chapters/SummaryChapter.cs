using Twin.Audit.Replaying;
using Twin.Reports.Evidence;
using Twin.Reports.Model;
using static Twin.Reports.Writing.Comparisons;

namespace Twin.Reports.Chapters;

/// <summary>The first page, for a reader who knows nothing of the method.</summary>
internal static class SummaryChapter
{
    public static Chapter Of(ReportData data, ReplayResult replay) => Chapter.Of(
        "summary",
        "Main points",
        replay.Identical ? null : new Paragraph(
            "Do not rely on this report: the recorded decisions do not all follow from the counts. See the last chapter.",
            ParagraphStyle.Alert),
        new Paragraph(Headline(data), ParagraphStyle.Lead),
        data.ThresholdChecks is [var only] ? Tiles(only, data) : null,
        Table(data),
        new Paragraph(HowSurely(data)),
        new Paragraph("What changed in the period, and why", ParagraphStyle.Heading),
        new Bullets([.. Changes.In(data)]),
        new Paragraph("Words used here", ParagraphStyle.Heading),
        new Paragraph(
            "A cordon is an area that vehicles pay a toll to enter. Its inbound flow is the number of vehicles that enter in "
            + "an average counted hour, and its threshold is the most that the authority wants. The authority looks for the "
            + "lowest toll that holds the flow at the threshold. It does so by trials: it levies a toll, counts, and adjusts."
            + (data.Scheme.Counting.ClassWeights.Values.Any(weight => weight != 1)
                ? " Here some classes of vehicle weigh more or less than one."
                : ""),
            ParagraphStyle.Note),
        data.HasOneCordon && data.Stages.Count(stage => stage.Kind != StageKind.After) > 1
            ? Figure.Of(TrafficChapter.Chart(data))
            : null);

    public static string Headline(ReportData data)
    {
        if (data.Tolls is null)
            return data.IsCurrent
                ? "No toll is in force yet, so there is nothing to judge."
                : "No toll was in force in this period.";
        if (data.ThresholdChecks is [var only])
        {
            var toll = only.Toll is { } amount and > 0
                ? $"The toll for {only.Cordon.Name} is {data.Money(amount)}"
                : $"{only.Cordon.Name} has no toll";
            if (only.Inbound is null)
                return $"{toll}. The period has no usable counts yet.";
            return only.CountedToll == only.Toll
                ? $"{toll}, and the threshold is {only.Verdict.ToLowerInvariant()}."
                : $"{toll}. Under the toll before it, the threshold was {only.Verdict.ToLowerInvariant()}.";
        }
        if (data.Latest is null)
            return "The period has no usable counts yet, so the thresholds cannot be judged.";
        var total = data.ThresholdChecks.Count;
        var groups = data.ThresholdChecks.GroupBy(check => check.Compliance).OrderBy(group => group.Key).ToList();
        var verb = data.ThresholdChecks.Any(check => check.Inbound is not null && check.CountedToll != check.Toll)
            ? "Under the tolls before the present ones, the threshold was"
            : "The threshold is";
        return groups is [var all]
            ? $"{verb} {all.First().Verdict.ToLowerInvariant()} in {Cordons(total, total)}."
            : $"{verb} " + Prose.List(groups.Select((group, at) =>
                $"{group.First().Verdict.ToLowerInvariant()} in {group.Count()}{(at == 0 ? $" of the {total} cordons" : "")}"))
                    + ".";
    }

    private static string TollTitle(ReportData data) => data.Ending?.Tolls is null ? "Toll in force" : "Final toll";

    private static Tiles Tiles(ThresholdCheck check, ReportData data) => new(
    [
        new Tile(
            TollTitle(data),
            check.Toll is { } toll ? data.Money(toll) : "None",
            $"for one entry, {data.Scheme.HoursOf(check.Cordon)}"),
        new Tile(
            "Inbound flow",
            check.Inbound is { } inbound ? Figures.Flow(inbound) : "No counts",
            $"vehicles an hour, against a threshold of {Figures.Flow(check.Cordon.Threshold)}"),
        new Tile("Threshold", check.Verdict, check.Certainty),
    ]);

    private static Table Table(ReportData data) => Model.Table.Of(
        "standing",
        "Tolls and thresholds at the end of the period",
        [
            new("cordon", "Cordon", CellKind.Text), Columns.Toll(data) with { Title = data.InCurrency(TollTitle(data)) },
            Columns.Inbound,
            new("margin", "One-sided 95% margin", CellKind.Flow, IsPrinted: false),
            Columns.Threshold, Columns.Excess, new("verdict", "Threshold met?", CellKind.Text),
            new("how_surely", "How surely", CellKind.Text),
        ],
        data.ThresholdChecks.Select(check => new object?[]
        {
            check.Cordon.Name, check.Toll, check.Inbound, check.Margin, check.Cordon.Threshold, Columns.ExcessOf(check),
            check.Verdict, check.Certainty,
        })) with
    {
        IsPrinted = data.ThresholdChecks.Count > 1,
        Note = "Flows and thresholds are in vehicles an hour.",
    };

    private static string HowSurely(ReportData data)
    {
        var rule = "A threshold counts as met when the flow is no more than "
            + $"{Figures.StatedPercent(data.Scheme.Method.Tolerance)} above it.";
        if (data.ThresholdChecks.FirstOrDefault(check => check.Inbound is not null) is not { Inbound: { } inbound } first)
            return rule;
        var isAlone = data.ThresholdChecks.Count == 1;
        var doubt = first switch
        {
            { IsExact: true } => "The counts are declared exact, so there is no margin of error.",
            { Margin: null } => "Too few days were counted to tell how much traffic varies, so this is only an indication.",
            { Margin: { } margin } when isAlone => "Traffic varies from day to day, but it is 95% sure that the true average is "
                + (first.Excess <= first.Tolerance
                    ? $"at most {Figures.Flow(inbound + margin)}."
                    : $"at least {Figures.Flow(Math.Max(0, inbound - margin))}."),
            _ => "Where chance variation between days could reverse the answer, it says “probably”.",
        };
        var flow = isAlone ? $"The flow is {Beside(inbound, first.Cordon.Threshold, first.Tolerance)} the threshold. " : "";
        var optimum = (isAlone ? first.Evidence?.Interval : null) switch
        {
            { High: { } high and > 0 } interval =>
                $" The lowest toll that would do lies between {Figures.Toll(interval.Low)} and {data.Money(high)} (95% "
                    + "interval).",
            { High: null } interval =>
                $" The counts show only that the lowest toll that would do is {data.Money(interval.Low)} or more.",
            _ => "",
        };
        return $"{flow}{rule} The {(isAlone ? "figure rests" : "figures rest")} on {first.Basis}. {doubt}{optimum}";
    }
}
