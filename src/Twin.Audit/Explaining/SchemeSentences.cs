using System.Text.Json;
using System.Text.RegularExpressions;
using Twin.Audit.Replaying;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Audit.Explaining;

/// <summary>Who opened, amended or reopened a campaign, and what that changed.</summary>
public static partial class SchemeSentences
{
    public static IEnumerable<string> Of(FoldedEvent folded) => [folded.AttributedStatement(), .. Consequences(folded)];

    /// <summary>What the event's own statement leaves out, or cannot know.</summary>
    public static IEnumerable<string> Consequences(FoldedEvent folded) => folded.Recorded.Data switch
    {
        CampaignOpened => Opened(folded.After),
        SchemeAmended amended => Amended(amended, folded.Before!, folded.After),
        CampaignReopened reopened => Effect(reopened.Effect),
        _ => [],
    };

    private static IEnumerable<string> Opened(Campaign campaign)
    {
        var scheme = campaign.Scheme;
        if (!campaign.IsLive)
        {
            var source = campaign.Kind == CampaignKind.Twin ? "the twin, a simulated city" : "an outside simulator";
            yield return $"Its counts come from {source}, and no real toll was levied.";
        }
        foreach (var cordon in scheme.Cordons)
        {
            yield return $"It seeks the lowest toll that holds {cordon.Name} at {Figures.Flow(cordon.Threshold)} "
                + $"vehicles an hour, counted {scheme.HoursOf(cordon)} at {Figures.Count(cordon.Entries.Count, "site")}.";
        }
        yield return $"The method is {scheme.Method.Name.Title().ToLowerInvariant()} "
            + $"({scheme.Method.Name.Word()}, version {campaign.MethodVersion}), with a tolerance of "
            + $"{Figures.StatedPercent(scheme.Method.Tolerance)} and at most {Figures.Count(scheme.Method.MaxTrials, "trial")}.";
        yield return $"Dates and hours are those of {scheme.TimeZone}, by tz {campaign.ZoneRelease}.";
    }

    private static IEnumerable<string> Amended(SchemeAmended amended, Campaign before, Campaign after) =>
    [
        .. ChangedKeys(before.Scheme, after.Scheme),
        .. after.Inputs.Except(before.Inputs).Select(input => $"The file {input.Path} is new."),
        .. amended.ZoneRules is null ? [] : new[] { ChangedClocks(before, after) },
        .. Effect(amended.Effect),
        .. !before.Scheme.MeasuresAs(after.Scheme) && Tariff.NewTermsAwaitLevy(after) is { } terms ? new[] { terms.Text } : [],
        .. before.OpenTrial is { Levied: null } proposal ? AuthoritySentences.Voided(proposal) : [],
    ];

    private static IEnumerable<string> ChangedKeys(Scheme old, Scheme scheme)
    {
        return JsonDifferences.Between(Json(old), Json(scheme))
            .Select(change => $"{Named(change.Path)} went from {Value(change.Recorded)} to {Value(change.Recomputed)}.");

        static byte[] Json(Scheme scheme) => JsonSerializer.SerializeToUtf8Bytes(scheme, TwinJson.Options);
        static string Value(string? json) => json is null or "null" ? "none" : json;
        string Named(string path) => CordonPlace().Replace(path, place =>
            scheme.Cordons.ElementAtOrDefault(int.Parse(place.Groups[1].Value, null)) is { } cordon
                ? $"{cordon.Name}: "
                : place.Value);
    }

    private static string ChangedClocks(Campaign before, Campaign after) =>
        ZoneRules.FirstDifference(before.Zone, after.Zone) is { } time
            ? $"The clocks first differ from those of tz {before.ZoneRelease} on {after.DateOf(time).Iso()}."
            : "The zone rules are those that it already followed, so no clock moved.";

    private static string[] Effect(SearchEffect effect) => effect switch
    {
        SearchEffect.Redirected => ["Any proposal not yet levied was withdrawn. The closed trials still inform the search."],
        SearchEffect.Restarted => ["The closed trials no longer describe what is being measured, and were set aside."],
        _ => [],
    };

    [GeneratedRegex(@"^cordons\[([0-9]+)\]\.")]
    private static partial Regex CordonPlace();
}
