using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Commands;

/// <summary>Replaces the scheme. The campaign keeps its method version, unless a newer one is asked for or needed.</summary>
/// <param name="MethodVersion">The version asked for; null for no upgrade.</param>
public sealed record AmendScheme(Scheme Scheme, IReadOnlyList<InputHash> Inputs, string Reason, int? MethodVersion = null)
    : CampaignCommand, IRecordedAs<SchemeAmended>
{
    /// <summary>Rules to follow from now on; null keeps those in force.</summary>
    public ZoneRules? ZoneRules { get; init; }

    public override CommandScope Scope => CommandScope.Search;

    public static CampaignCommand FromEvent(SchemeAmended first) =>
        new AmendScheme(first.Scheme, first.Inputs, first.Reason, first.MethodVersion) { ZoneRules = first.ZoneRules };

    internal override void Decide(Decision decision)
    {
        var campaign = decision.Campaign;
        var scheme = Scheme with { Name = campaign.Name };
        RequireSameFooting(campaign.Scheme, scheme);
        var zoneRules = NewerZoneRules(campaign);
        var (needed, lacked) = decision.Versions.Sufficient(campaign.MethodVersion, scheme, withZoneRules: zoneRules is not null);
        var rules = decision.Versions[Math.Max(needed.Version, AskedVersion(campaign))];
        var isUpgrade = rules.Version > campaign.MethodVersion;
        if (!isUpgrade && zoneRules is null && campaign.Has(scheme, Inputs))
            return;

        // An upgrade alone moves no clock: it puts on record the rules that were in force.
        if (rules.RecordsZoneRules && campaign.ZoneRules is null)
            zoneRules ??= ZoneRules.Of(campaign.Zone, campaign.ZoneRelease);
        decision.Emit(new SchemeAmended(scheme, Inputs, rules.Version, rules.Effects.OfAmending(campaign, scheme), Reason)
        {
            Upgrade = isUpgrade ? new VersionUpgrade(campaign.MethodVersion, lacked) : null,
            ZoneRules = zoneRules,
        });
        if (decision.Campaign is { Ending: null, OpenTrial: null })
            decision.ProposeNext();
    }

    private protected override IEnumerable<Notice?> Check() =>
        [InputChecks.Reason(Reason), .. InputChecks.Scheme(Scheme), InputChecks.ZoneRules(ZoneRules, Scheme)];

    private static void RequireSameFooting(Scheme old, Scheme amended)
    {
        RequireSame("cordons", "the cordons' names or order", scheme => scheme.Cordons.Select(cordon => cordon.Name));
        RequireSame("time_zone", "the time zone", scheme => scheme.TimeZone);
        RequireSame("currency", "the currency", scheme => scheme.Currency);

        void RequireSame<T>(string key, string what, Func<Scheme, T> part)
        {
            if (!TwinJson.Same(part(old), part(amended)))
            {
                throw new RefusalException(key, new Notice(
                    "cannot_be_amended", $"An amendment cannot change {what}, on which the record rests. Open a new campaign."));
            }
        }
    }

    private int AskedVersion(Campaign campaign) => MethodVersion < campaign.MethodVersion
        ? throw new RefusalException("method_version", new Notice("no_downgrade",
            $"{campaign.Name} is on method version {campaign.MethodVersion}, and cannot go back to {MethodVersion}."))
        : MethodVersion ?? campaign.MethodVersion;

    /// <returns>Null unless the rules offered would move a clock.</returns>
    private ZoneRules? NewerZoneRules(Campaign campaign)
    {
        if (ZoneRules is null || ZoneRules.FirstDifference(campaign.Zone, ZoneRules.ToZone()) is null)
            return null;
        return string.CompareOrdinal(ZoneRules.Release, campaign.ZoneRelease) >= 0 ? ZoneRules : throw new RefusalException(
            "time_zone", new Notice("older_zone_rules",
                $"{campaign.Name} follows tz {campaign.ZoneRelease}, and the zone data offered is the older "
                    + $"{ZoneRules.Release}."));
    }
}
