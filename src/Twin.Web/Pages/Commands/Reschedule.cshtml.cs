using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Pricing.Commands;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
internal sealed class ReschedulePage : CampaignPage
{
    public Task<IActionResult> OnPostMoveAsync() => RecordAsync(() =>
        new RescheduleTrial(NumberField("trial"), ParseDate(Required("from", "the first day")), Required("reason", "a reason")));

    public Task<IActionResult> OnPostCancelAsync() =>
        RecordAsync(() => new CancelLevy(NumberField("trial"), Required("why", "a reason")));
}
