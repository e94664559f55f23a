using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Reports.Evidence;
using Twin.Reports.Writing;

namespace Twin.Reports.Chapters;

/// <summary>What the first page must say beside the verdict. Unlike the changes, it may look past the period.</summary>
internal static class Caveats
{
    /// <summary>What casts doubt on the verdict, or on how the tolls came to be charged.</summary>
    public static IEnumerable<string> Warnings(ReportData data) =>
    [
        // Before the search ended, a flow had nothing to drift from.
        .. data.Verdict.Warnings(data.Campaign).Where(warning => warning.Code != "drifted" || data.Ending is not null)
            .Select(warning => warning.Text),
        .. new[] { FinalTolls(data), NoticeNotGiven(data), Objections.GoneOver(data) }.OfType<string>(),
    ];

    /// <summary>Where the search stands, and which rules apply.</summary>
    public static IEnumerable<string> Context(ReportData data) =>
        new Func<ReportData, string?>[] { Search, Announced, Rules, NoticeInDoubt, Late }.Select(tell => tell(data))
            .OfType<string>();

    /// <returns>Null unless the campaign converged on a toll without trying a lower one.</returns>
    public static string? NoLowerTollTried(Campaign ended) =>
        EndingAdvice.For(ended, ended.Ending!).FirstOrDefault(advice => advice.Code == "no_lower_toll_tried")?.Text;

    private static string? FinalTolls(ReportData data) =>
        data.Ending is { Tolls: { } final } ending && EndingAdvice.FinalTollsNotLevied(data.Campaign) is { } notLevied
            ? $"The search ended on the tolls of trial {ending.BestTrial}, {Figures.ByCordon(final, Figures.Toll)}. "
                + notLevied.Text
            : null;

    private static string? NoticeNotGiven(ReportData data)
    {
        return data.Trials.Where(trial => NoticeOf(trial) is not null).ToList() switch
        {
            [] => null,
            [var only] => NoticeOf(only)!.Text,
            var several => $"The rules require notice, and the record shows that none was given for {TrialNames.Of(several)}: "
                + "their first days were already past when they were recorded.",
        };

        Notice? NoticeOf(Trial trial) => LeviedTolls.Of(data.Campaign, trial)?.NoticeNotGiven();
    }

    private static string? NoticeInDoubt(ReportData data) =>
        data.Scheme.Rules is { NoticeDays: > 0 and var days, LateLevies: LateLevies.Accept } && NoticeNotGiven(data) is null
            ? $"A toll needs {Figures.Count(days, "day")} of notice, but a levy from a past day is accepted too, "
                + "so notice may not always be given."
            : null;

    private static string? Search(ReportData data)
    {
        if (data.Turns is [.., { Data: CampaignEnded } ended])
        {
            string?[] sentences =
            [
                data.Period.Holds(ended.Date) ? null : "The search for the right toll had ended before the period.",
                data.Ending is not null && data.Campaign.AmendedSinceEnding
                    ? "The rules have changed since the search ended, so its result may no longer hold."
                    : null,
            ];
            return sentences.Any(sentence => sentence is not null) ? string.Join(' ', sentences.OfType<string>()) : null;
        }
        return (data.ReachesToday ? data.Campaign.OpenTrial : null) switch
        {
            null => data.Tolls is null ? null : "The search for the right toll was still under way.",
            { From: { } from } open when from <= data.Tariff.On =>
                $"The search goes on. Trial {open.Number} runs from {from.InFull()}.",
            { From: not null } => "The search goes on.",
            var open => $"The search goes on. Trial {open.Number} is proposed"
                + (data.HasOneCordon ? $" at {data.Money(open.Tolls.Single().Value)}" : "")
                + (data.Campaign.ApprovalsAwaited is > 0 and var awaited
                    ? $", and awaits {Figures.Count(awaited, "approval")}."
                    : ", and has yet to be levied."),
        };
    }

    private static string? Announced(ReportData data) => data is { ReachesToday: true, Tariff.Announced: { } next }
        ? $"Trial {next.Trial} begins on {next.From.InFull()}."
        : null;

    private static string? Rules(ReportData data)
    {
        var decisive = data.Amendments.Where(dated => dated.Data is SchemeAmended { Effect: not SearchEffect.None }).ToList();
        if (decisive.Exists(data.IsAfterPeriod))
            return "The rules were amended after the period, and this report gives them as amended.";
        if (!decisive.TrueForAll(data.IsInScheme))
            return "The period is judged by the rules as they stood before its last amendment.";
        return data.Tariff.Warnings.FirstOrDefault(warning => warning.Code == "new_terms_await_levy")?.Text;
    }

    private static string? Late(ReportData data) => data.LateChanges.Count == 0 ? null : QualityChapter.LateVerdict(data);
}
