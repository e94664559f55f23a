using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Pricing.Zones;

namespace Twin.Pricing.Commands;

/// <summary>Opens a campaign and proposes its first trial. With the same scheme again, it adds nothing.</summary>
/// <param name="MethodVersion">Null for the newest; a replay names the recorded one.</param>
public sealed record OpenCampaign(
    Scheme Scheme, IReadOnlyList<InputHash> Inputs, CampaignKind Kind, ForkOrigin? Parent = null, int? MethodVersion = null)
    : CampaignCommand, IRecordedAs<CampaignOpened>
{
    /// <summary>The rules to record; null for those of <see cref="ZoneData.Pinned"/>.</summary>
    public ZoneRules? ZoneRules { get; init; }

    internal override bool MayOpen => true;

    public override CommandScope Scope => CommandScope.Search;

    public static CampaignCommand FromEvent(CampaignOpened first) =>
        new OpenCampaign(first.Scheme, first.Inputs, first.Kind, first.Parent, first.MethodVersion)
        {
            ZoneRules = first.ZoneRules,
        };

    internal override void Decide(Decision decision)
    {
        if (decision.IsOpened)
        {
            RequireSame(decision.Campaign);
            return;
        }

        var (rules, _) = decision.Versions.Sufficient(MethodVersion ?? decision.Versions.Newest, Scheme, withZoneRules: false);
        decision.Emit(new CampaignOpened(Scheme, Inputs, Kind, rules.Version, Parent)
        {
            ZoneRules = rules.RecordsZoneRules ? ZoneRules ?? ZoneData.Pinned.RulesOf(Scheme.TimeZone) : null,
        });
        decision.ProposeNext();
    }

    private protected override IEnumerable<Notice?> Check() =>
        [.. InputChecks.Scheme(Scheme), InputChecks.ZoneRules(ZoneRules, Scheme)];

    private void RequireSame(Campaign campaign)
    {
        if (campaign.Kind != Kind)
            throw NameInUse(campaign.Name, $"a {campaign.Kind.Word()} campaign");
        if (!campaign.Has(Scheme, Inputs))
            throw NameInUse(campaign.Name, "a campaign with a different scheme or different input files");
    }

    private static RefusalException NameInUse(string name, string owner) => new("name",
        new Notice("name_in_use", $"The name {name} belongs to {owner}.", Remedy.Give("Choose another", Parameter.Name)));
}
