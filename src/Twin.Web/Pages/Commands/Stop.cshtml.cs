using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Pricing.Commands;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
internal sealed class StopPage : CampaignPage
{
    public Task<IActionResult> OnPostStopAsync() => RecordAsync(() => new StopCampaign(Required("reason", "a reason")));

    public Task<IActionResult> OnPostReopenAsync() =>
        RecordAsync(() => new ReopenCampaign(Required("reason", "a reason"), Field("afresh") is not null));
}
