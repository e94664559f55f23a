using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Application.Auditing;
using Twin.Audit.Explaining;
using Twin.Pricing.Assessments;
using Twin.Pricing.Commands;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Approve)]
internal sealed class ApprovePage : CampaignPage
{
    public IEnumerable<ExplainedSection> Reasons { get; private set; } = [];

    /// <summary>Why this person may not approve; null if they may.</summary>
    public Notice? Bar => Campaign.BarToApproving(User.Actor(), Campaign.Trials[^1]);

    public string ApprovedSoFar => Campaign.Trials[^1].Approvals is [_, ..] approvals
        ? $"Approved so far by {Prose.List(approvals.Select(act => act.Actor.Name))}."
        : "Nobody has approved yet.";

    public string Tolls => Prose.List(
        Scheme.Cordons.Select(cordon => $"{NoWrap.Money(Campaign.Trials[^1].Tolls[cordon.Name], Scheme)} for {cordon.Name}"));

    public async Task OnGetAsync() =>
        Reasons = (await SendAsync(new ExplainCampaign(new StoredCampaign(Name), Campaign.Trials.Count))).Sections;

    public async Task<IActionResult> OnPostAsync()
    {
        var result = await RecordAsShownAsync(() => new ApproveTrial(NumberField("trial"), Field("reason")));
        if (Faults.Count > 0)
            await OnGetAsync();
        return result;
    }
}
