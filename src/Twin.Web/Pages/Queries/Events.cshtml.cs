using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Application.Browsing;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

/// <summary>What an open page asks every few seconds, to learn whether it is out of date.</summary>
[Authorize(Permission.Read)]
internal sealed class EventCountPage : ConsolePage
{
    public async Task<IActionResult> OnGetAsync([FromRoute] string name) =>
        new JsonResult(await SendAsync(new CountEvents([name])));
}
