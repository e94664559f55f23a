using Twin.Application.Status;
using Twin.Pricing.Events;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Looking;

internal sealed class OverviewPage : CampaignPage
{
    /// <summary>The page that supplies what the campaign awaits, and who may use it.</summary>
    public (string Page, string Label, string Permission)? Step => View.Next?.Awaiting switch
    {
        Awaited.Approval => ("approve", "Review and approve", Permission.Approve),
        Awaited.Levy => ("levy", "Levy the tolls", Permission.Operate),
        Awaited.Counts => ("upload", "Upload counts", Permission.Operate),
        Awaited.Close => ("close", "Preview the close", Permission.Operate),
        _ => null,
    };

    /// <summary>What else the person may do now.</summary>
    public IEnumerable<(string Page, string Label)> OtherSteps()
    {
        var (isOperator, open) = (May(Permission.Operate), View.Ending is null ? Campaign.OpenTrial : null);
        var isLive = Campaign.Kind == CampaignKind.Live;
        (string Page, string Label, bool IsOffered)[] steps =
        [
            ("approve", "Review and approve", May(Permission.Approve) && View.State == "proposed"),
            ("override", "Override the tolls", isOperator && open is { Levied: null }),
            ("close", "Preview the close", isOperator && open is { Levied: not null }),
            ("reschedule", "Move or cancel the levy", isOperator && isLive && open is { Levied: not null }),
            ("upload", "Upload counts", isOperator && isLive),
            ("exclude", "Exclude a day", isOperator && isLive),
            ("stop", View.Ending is null ? "Stop the campaign" : "Reopen the campaign", isOperator),
            ("audit#report", "Get the report", true),
        ];
        return steps.Where(step => step.IsOffered && step.Page != Step?.Page).Select(step => (step.Page, step.Label));
    }

    public void OnGet() => RefreshAsEventsArrive();
}
