using System.Text.Json;
using Twin.Audit.Replaying;
using Twin.Pricing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Audit.Explaining;

internal static class SchemeSentences
{
    public static IEnumerable<string> Of(FoldedEvent folded)
    {
        var (scheme, by) = (folded.After.Scheme, Phrases.By(folded.Recorded.Stamp, folded.After.Scheme));
        return folded.Recorded.Data switch
        {
            CampaignOpened opened => Opened(opened, by),
            SchemeAmended amended =>
                [$"The scheme was amended {by}.{Phrases.Because(amended.Reason)}", .. Changes(folded.Before!.Scheme, scheme),
                    .. Effect(amended.Effect), .. Voided(folded.Before.OpenTrial)],
            CampaignReopened reopened =>
                [$"The campaign was reopened {by}.{Phrases.Because(reopened.Reason)}", .. Effect(reopened.Effect)],
            _ => [],
        };
    }

    private static IEnumerable<string> Opened(CampaignOpened opened, string by)
    {
        var scheme = opened.Scheme;
        yield return $"The campaign was opened {by}. " + opened.Kind switch
        {
            CampaignKind.Live => "It is live.",
            CampaignKind.Twin => "Its counts come from the twin, a simulated city, and no real toll was levied.",
            _ => "Its counts come from an outside simulator, and no real toll was levied.",
        };
        if (opened.Parent is { } parent)
            yield return $"It is a fork of {parent.Campaign}, whose record it repeats through trial {parent.Trial}.";
        foreach (var cordon in scheme.Cordons)
        {
            yield return $"It seeks the lowest toll that holds {cordon.Name} at {Figures.Flow(cordon.Threshold)} "
                + $"vehicles an hour, counted {scheme.HoursOf(cordon)} at {Figures.Count(cordon.Entries.Count, "site")}.";
        }
        yield return $"The method is {(scheme.Method.Name == MethodName.Pc ? "the predictor-corrector" : "response fitting")} "
            + $"({scheme.Method.Name.Word()}, version {opened.MethodVersion}), with a tolerance of "
            + $"{Figures.Percent(scheme.Method.Tolerance)} and at most {Figures.Count(scheme.Method.MaxTrials, "trial")}.";
    }

    private static IEnumerable<string> Changes(Scheme old, Scheme scheme) =>
        JsonDifferences.Between(JsonSerializer.SerializeToUtf8Bytes(old, TwinJson.Options),
            JsonSerializer.SerializeToUtf8Bytes(scheme, TwinJson.Options))
            .Select(change => $"{change.Path} went from {change.Recorded ?? "nothing"} to {change.Recomputed ?? "nothing"}.");

    private static string[] Voided(Trial? open) =>
        open is { Levied: null, Approvals.IsEmpty: false } ? [$"That voided the approvals of trial {open.Number}."] : [];

    private static string[] Effect(SearchEffect effect) => effect switch
    {
        SearchEffect.Redirected => ["Any proposal not yet levied was withdrawn. The closed trials still inform the search."],
        SearchEffect.Restarted => ["The search starts again: the closed trials no longer describe what is being measured."],
        _ => [],
    };
}
