using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Application.Auditing;
using Twin.Application.Reviewing;
using Twin.Audit.Explaining;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Approve)]
internal sealed class ApprovePage : CampaignPage
{
    public IEnumerable<ExplainedSection> Reasons { get; private set; } = [];

    /// <summary>Null unless a trial is open to approval.</summary>
    public ProposalReview? Review { get; private set; }

    /// <summary>Less the one that only points to this page's own list of changes.</summary>
    public IEnumerable<Notice> Warnings => View.Warnings.Where(warning => warning.Code != "counts_edited");

    public string ApprovedSoFar => Campaign.Trials[^1].Approvals is [_, ..] approvals
        ? $"Approved so far by {Prose.List(approvals.Select(act => act.Actor.Name))}."
        : "Nobody has approved yet.";

    public string Tolls => Prose.List(
        Scheme.Cordons.Select(cordon => $"{NoWrap.Money(Campaign.Trials[^1].Tolls[cordon.Name], Scheme)} for {cordon.Name}"));

    public async Task OnGetAsync()
    {
        if (Campaign is not { Ending: null, OpenTrial: { Levied: null } trial })
            return;
        Review = await SendAsync(new ReviewProposal(Name, trial.Number, User.Actor()));
        Reasons = (await SendAsync(new ExplainCampaign(new StoredCampaign(Name), trial.Number))).Sections;
    }

    public Task<IActionResult> OnPostAsync() => AnswerAsync(() => new ApproveTrial(NumberField("trial"), Field("reason")));

    public Task<IActionResult> OnPostObjectAsync() =>
        AnswerAsync(() => new ObjectToTrial(NumberField("trial"), Required("objection", "a reason")));

    private async Task<IActionResult> AnswerAsync(Func<CampaignCommand> answer)
    {
        var result = await RecordAsShownAsync(answer);
        if (Faults.Count > 0)
            await OnGetAsync();
        return result;
    }
}
