using Twin.Application.Status;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

internal sealed class OverviewPage : CampaignPage
{
    private static readonly Operation[] Steps =
    [
        Operation.Approve, Operation.ObjectTo, Operation.Override, Operation.Close, Operation.Reschedule, Operation.Import,
        Operation.Exclude, Operation.Stop, Operation.Reopen, Operation.Report,
    ];

    /// <summary>The page that supplies what the campaign awaits.</summary>
    public OperationPage? Step => OperationPage.For(View.Next?.Command.Operation);

    public static Tag StateOf(FeedState feed) => feed switch
    {
        { Fault: not null } => new("Unreachable", "attention"),
        { Silent: true } => new("Silent", "attention"),
        _ => new("Listening", "good"),
    };

    /// <summary>What else the person may do now.</summary>
    public IEnumerable<PageLink> OtherSteps() => Steps.Select(step => OperationPage.For(step)!)
        .Where(page => page != Step && CanUse(page)).Select(page => page.Link(Links));

    public void OnGet() => RefreshAsEventsArrive();
}
