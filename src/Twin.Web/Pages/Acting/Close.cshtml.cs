using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Application.Changing;
using Twin.Pricing.Decisions;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Acting;

[Authorize(Permission.Operate)]
internal sealed class ClosePage : CampaignPage
{
    /// <summary>The campaign as the close would leave it; null if it cannot close.</summary>
    public CampaignChange? Preview { get; private set; }

    public Task<IActionResult> OnGetAsync() => AttemptAsync(async () =>
    {
        if (Campaign is { Ending: null, OpenTrial: { Levied: not null } trial })
            Preview = await SendAsync(Change(new CloseTrial(trial.Number, DateField("through"))) with { DryRun = true });
        return Page();
    });

    public async Task<IActionResult> OnPostAsync()
    {
        var result = await RecordAsShownAsync(() => new CloseTrial(NumberField("trial"), DateField("through")));
        return Faults.Count == 0 ? result : await OnGetAsync();
    }
}
