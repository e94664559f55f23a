using static Twin.Core.Parameter;
using Campaign = Twin.Pricing.Campaigns.Campaign;

namespace Twin.Web.Pages.Shared;

/// <summary>The page of a campaign that does an <see cref="Operation"/>.</summary>
/// <param name="Applies">Whether the campaign's state lets it be done now.</param>
/// <param name="Fields">Each is named as its parameter is, and a query fills it.</param>
internal sealed record OperationPage(
    string Path, string Label, string Permission, Func<Campaign, bool> Applies, params Parameter[] Fields)
{
    private const string Operate = Access.Permission.Operate;
    private const string Read = Access.Permission.Read;

    private static readonly Dictionary<Operation, OperationPage> All = new()
    {
        [Operation.Approve] = new("approve", "Review and approve", Access.Permission.Approve, IsProposed, Actor, Reason),
        [Operation.ObjectTo] =
            new("approve", "Object to the tolls", Access.Permission.Approve, AwaitsLevy, Actor, Reason) { Anchor = "#objection" },
        [Operation.Override] = new("override", "Override the tolls", Operate, AwaitsLevy, Toll, Reason),
        [Operation.Levy] = new("levy", "Levy the tolls", Operate, CanBeLevied, From),
        [Operation.Reschedule] = new("reschedule", "Move or cancel the levy", Operate, IsLeviedLive, From, Reason),
        [Operation.Cancel] = new("reschedule", "Cancel the levy", Operate, IsLeviedLive, Reason) { Anchor = "#why" },
        [Operation.Close] = new("close", "Preview the close", Operate, IsLevied, Through),
        [Operation.Import] = new("upload", "Upload counts", Operate, campaign => campaign.IsLive, CountFile),
        [Operation.Exclude] = new("exclude", "Exclude a day", Operate, campaign => campaign.IsLive, Site, From, Through, Reason),
        [Operation.Withdraw] = new("exclude", "Withdraw an exclusion", Operate, campaign => campaign.IsLive, Event, Reason),
        [Operation.Discard] =
            new("discard", "Discard an upload", Operate, campaign => campaign.IsLive, Parameter.File, Events, Reason),
        [Operation.Stop] = new("stop", "Stop the campaign", Operate, campaign => campaign.Ending is null, Reason),
        [Operation.Reopen] = new("stop", "Reopen the campaign", Operate, campaign => campaign.Ending is not null, Reason, Afresh),
        [Operation.History] = new("replay", "Step through the record", Read, _ => true),
        [Operation.Verify] = new("audit", "Check the record", Read, _ => true, Key, Checkpoint),
        [Operation.Replay] = new("audit", "Check the record", Read, _ => true),
        [Operation.Report] = new("audit", "Get the report", Read, _ => true, Out, From, Through) { Anchor = "#report" },
        [Operation.Export] = new("audit", "Get the bundle", Read, _ => true, Out) { Anchor = "#bundle" },
    };

    /// <summary>Where on the page its form is.</summary>
    public string Anchor { get; init; } = "";

    /// <returns>Null if it is left to the command line.</returns>
    public static OperationPage? For(Operation? operation) => operation is { } known ? All.GetValueOrDefault(known) : null;

    public PageLink Link(Links links, params IEnumerable<RemedyArgument> arguments)
    {
        var query = QueryString.Create(
            from argument in arguments
            let value = argument.Name == Afresh ? "on" : argument.Value
            where value is not null
            select KeyValuePair.Create(argument.Name.Word(), (string?)value));
        return new PageLink(Label, $"{links.To(Path)}{query}{Anchor}");
    }

    private static bool IsProposed(Campaign campaign) => campaign.State == "proposed";

    private static bool AwaitsLevy(Campaign campaign) => campaign is { Ending: null, OpenTrial.Levied: null };

    private static bool CanBeLevied(Campaign campaign) => AwaitsLevy(campaign) && campaign.ApprovalsAwaited == 0;

    private static bool IsLevied(Campaign campaign) => campaign is { Ending: null, OpenTrial.Levied: not null };

    private static bool IsLeviedLive(Campaign campaign) => IsLevied(campaign) && campaign.IsLive;
}
