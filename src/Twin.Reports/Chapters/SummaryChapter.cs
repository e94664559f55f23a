using Twin.Audit.Replaying;
using Twin.Pricing.Assessments;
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
        data.Verdict.Cordons is [var only] ? Tiles(only, data) : null,
        Table(data),
        new Paragraph(HowSurely(data)),
        Joined(Caveats.Warnings(data), ParagraphStyle.Alert),
        Joined(Caveats.Context(data), ParagraphStyle.Plain),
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
        data.HasOneCordon && data.Stages.Count(stage => stage.Kind != PeriodKind.After) > 1
            ? Figure.Of(TrafficChapter.Chart(data))
            : null);

    public static string Headline(ReportData data)
    {
        if (data.Tolls is not { } tolls)
        {
            return data.ReachesToday
                ? "No toll is in force yet, so there is nothing to judge."
                : "No toll was in force in this period.";
        }
        if (data.Verdict.Cordons is [var only])
        {
            var toll = tolls[only.Cordon] is > 0 and var amount
                ? $"The toll for {only.Cordon} is {data.Money(amount)}"
                : $"{only.Cordon} has no toll";
            if (only.Toll is not { } counted)
                return $"{toll}. The period has no usable counts yet.";
            return data.IsCountedUnderEarlierTolls
                ? $"{toll}. Under the earlier toll of {data.Money(counted)}, the threshold was {Said(only.Compliance)}."
                : $"{toll}, and the threshold is {Said(only.Compliance)}.";
        }
        if (data.Verdict.Basis is not { } basis)
            return "The period has no usable counts yet, so the thresholds cannot be judged.";
        var total = data.Verdict.Cordons.Count;
        var groups = data.Verdict.Cordons.CountBy(cordon => cordon.Compliance).OrderBy(group => group.Key).ToList();
        var verb = data.IsCountedUnderEarlierTolls
            ? $"Under the earlier tolls of trial {basis.Trial}, the threshold was"
            : "The threshold is";
        // "Not met in both" could be read as met in one.
        if (groups is [{ Key: Compliance.NotMet or Compliance.ProbablyNotMet } all])
            return $"{verb} {Said(all.Key)} in {(total == 2 ? "either cordon" : $"any of the {total} cordons")}.";
        var parts = groups.Select((group, at) => $"{Said(group.Key)} in {(at == 0 ? Cordons(group.Value, total) : group.Value)}");
        return $"{verb} {Prose.List(parts)}.";

        static string Said(Compliance compliance) => compliance.Label().ToLowerInvariant();
    }

    private static Paragraph? Joined(IEnumerable<string> sentences, ParagraphStyle style) =>
        string.Join(' ', sentences) is { Length: > 0 } text ? new Paragraph(text, style) : null;

    private static Tiles Tiles(CordonVerdict cordon, ReportData data) => new(
    [
        new Tile(
            "Toll in force",
            data.Tolls is { } tolls ? data.Money(tolls[cordon.Cordon]) : "None",
            $"for one entry, {data.Tariff.Cordons[0].Hours}"),
        new Tile(
            data.IsCountedUnderEarlierTolls ? $"Inbound flow at {data.Money(cordon.Toll!.Value)}" : "Inbound flow",
            cordon.Inbound is { } inbound ? Figures.Flow(inbound) : "No counts",
            $"vehicles an hour, against a threshold of {Figures.Flow(cordon.Threshold)}"),
        new Tile("Threshold", cordon.Compliance.Label(), data.Verdict.Sureness(cordon)),
    ]);

    /// <summary>A row's toll is the one under which its flow was counted. Without counts it is the toll in force.</summary>
    private static Table Table(ReportData data) => Model.Table.Of(
        "standing",
        "Tolls and thresholds at the end of the period",
        [
            new("cordon", "Cordon", CellKind.Text),
            new("in_force", data.InCurrency("Toll in force"), CellKind.Toll, data.IsCountedUnderEarlierTolls) { IsData = false },
            Columns.Toll(data) with
            {
                Title = data.InCurrency(data.IsCountedUnderEarlierTolls ? "Toll when counted" : "Toll in force"),
            },
            Columns.Inbound,
            new("margin", "One-sided 95% margin", CellKind.Flow, IsPrinted: false),
            Columns.Threshold, Columns.Excess, new("verdict", "Threshold met?", CellKind.Text),
            new("how_surely", "How surely", CellKind.Text),
        ],
        from cordon in data.Verdict.Cordons
        let inForce = data.Tolls?[cordon.Cordon]
        select new object?[]
        {
            cordon.Cordon, inForce, cordon.Toll ?? inForce, cordon.Inbound, cordon.Margin, cordon.Threshold,
            Columns.ExcessOf(cordon.Excess, data), cordon.Compliance.Label(), data.Verdict.Sureness(cordon),
        }) with
    {
        IsPrinted = !data.HasOneCordon,
        Note = "Flows and thresholds are in vehicles an hour.",
    };

    private static string HowSurely(ReportData data)
    {
        var (tolerance, first) = (data.Verdict.Tolerance, data.Verdict.Cordons[0]);
        var rule = $"A threshold counts as met when the flow is no more than {Figures.StatedPercent(tolerance)} above it.";
        if (data.Verdict.Basis is not { } basis || first is not { Inbound: { } inbound, Excess: { } excess })
            return rule;
        var doubt = first.Margin switch
        {
            _ when basis.Exact => "The counts are declared exact, so there is no margin of error.",
            null => "Too few days were counted to tell how much traffic varies, so this is only an indication.",
            { } margin when data.HasOneCordon => "Traffic varies from day to day, but it is 95% sure that the true average is "
                + (excess <= tolerance
                    ? $"at most {Figures.Flow(inbound + margin)}."
                    : $"at least {Figures.Flow(Math.Max(0, inbound - margin))}."),
            _ => "Where chance variation between days could reverse the answer, it says “probably”.",
        };
        if (!data.HasOneCordon)
            return $"{rule} The figures rest on {basis.Describe()}. {doubt}";

        var beside = VerdictText.Beside(excess, tolerance);
        return $"The flow is {beside} the threshold. {rule} The figure rests on {basis.Describe()}. {doubt}"
            + Optimum(first, data);
    }

    private static string Optimum(CordonVerdict cordon, ReportData data) => data.EvidenceFor(cordon)?.Interval switch
    {
        null => "",
        _ when data.IsCountedUnderEarlierTolls || Caveats.NoLowerTollTried(data.Campaign) is not null => "",
        { High: { } high and > 0 } interval => " When the search ended, it put the lowest toll that would do between "
            + $"{Figures.Toll(interval.Low)} and {data.Money(high)} (95% interval).",
        { High: null, Low: > 0 and var low } =>
            $" When the search ended, it could tell only that the lowest toll that would do is {data.Money(low)} or more.",
        _ => "",
    };
}
