using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Assessments;

/// <summary>Compares the clocks that a campaign follows with other zone data. No decision reads this.</summary>
public static class ZoneChecks
{
    private static readonly Duration Foreseen = Duration.FromDays(2 * 366);

    /// <summary>For an operator: newer data moves a clock between the last close and two years from now.</summary>
    public static Notice? Outdated(Campaign campaign, ZoneData data, Instant now)
    {
        if (!campaign.IsLive || string.CompareOrdinal(data.Release, campaign.ZoneRelease) <= 0)
            return null;
        var firstOpenDay = campaign.LastClosed?.Through?.PlusDays(1) ?? campaign.OpenTrial?.From;
        var start = firstOpenDay is { } day ? Instant.Min(campaign.StartOf(day), now) : now;
        return Disagreement(campaign, data, new Interval(start, now + Foreseen)) is not { } disagreement ? null : new Notice(
            "zone_rules_outdated", $"{disagreement} Until it is updated, its hours follow the old clocks.",
            Remedy.Do("To bring the newer rules in", Operation.Amend, campaign.Name, Parameter.UpdateZoneRules,
                Parameter.Reason));
    }

    /// <summary>For an auditor: a trial that has just closed was measured by other clocks than the data gives.</summary>
    public static Notice? OfTrial(Campaign campaign, int number, ZoneData data)
    {
        var trial = campaign.Trial(number);
        var days = new Interval(campaign.StartOf(trial.From!.Value), campaign.StartOf(trial.Through!.Value.PlusDays(1)));
        return Disagreement(campaign, data, days) is { } disagreement
            ? new Notice("zone_rules_differ", $"Trial {number}: {disagreement} It was replayed by the campaign's own rules.")
            : null;
    }

    /// <summary>For whoever brought in new rules: local times in files already imported were placed by the old ones.</summary>
    public static Notice? OfStoredReadings(Campaign before, Campaign after)
    {
        if (before.LatestReading is not { } latest
            || (before.LastClosed?.Through?.PlusDays(1) ?? before.OpenTrial?.From) is not { } day)
            return null;
        var start = before.StartOf(day);
        if (start > latest
            || ZoneRules.FirstDifference(before.Zone, after.Zone, new(start, latest + Duration.Epsilon)) is not { } time)
            return null;
        return new Notice(
            "readings_under_old_zone_rules",
            $"Readings from {after.DateOf(time).Iso()} on were stored under the old clocks. Those that came with an offset or "
                + "in UTC are right. Those that came in local time now lie at the wrong hour.",
            Remedy.Do("Discard each such file, and import it again", Operation.Discard, after.Name, Parameter.File,
                Parameter.Reason));
    }

    private static string? Disagreement(Campaign campaign, ZoneData data, Interval span)
    {
        var id = campaign.Scheme.TimeZone;
        if (!data.Has(id) || ZoneRules.FirstDifference(campaign.Zone, data[id], span) is not { } time)
            return null;
        return $"On {campaign.DateOf(time).Iso()} {campaign.Name} takes {id} to be at UTC{campaign.Zone.GetUtcOffset(time)}, "
            + $"by tz {campaign.ZoneRelease}, but tz {data.Release} gives UTC{data[id].GetUtcOffset(time)}.";
    }
}
