using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using NodaTime;
using Twin.Application;
using Twin.Pricing.Commands;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
internal sealed class LevyPage(TwinOptions options) : CampaignPage
{
    /// <summary>The first day that gives drivers their notice.</summary>
    public LocalDate Earliest => Campaign.DateOf(options.Clock.GetCurrentInstant()).PlusDays(Scheme.Rules.NoticeDays);

    public Task<IActionResult> OnPostAsync() =>
        RecordAsShownAsync(() => new LevyTrial(NumberField("trial"), ParseDate(Required("from", "the first day"))));
}
