using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Application.Browsing;
using Twin.Application.Status;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages;

[Authorize(Permission.Read)]
internal sealed class CampaignListPage : ConsolePage
{
    public IReadOnlyList<CampaignView> Campaigns { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Campaigns = [.. (await SendAsync(new ListCampaigns())).Where(view => User.Reaches(view.Name))];
        Live = ("/?handler=events", Campaigns.Sum(view => view.Events));
    }

    public async Task<IActionResult> OnGetEventsAsync() => new JsonResult(await SendAsync(new CountEvents(User.Campaigns())));
}
