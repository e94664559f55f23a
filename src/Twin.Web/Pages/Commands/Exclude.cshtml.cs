using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Pricing.Commands;
using Twin.Pricing.Readings;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
internal sealed class ExcludePage : CampaignPage
{
    public override PageLink? FieldFor(RemedyArgument argument) =>
        argument.Name == Parameter.Site ? new PageLink("Site", "#site") : base.FieldFor(argument);

    public Task<IActionResult> OnPostAsync() => RecordAsync(
        () =>
        {
            var from = ParseDate(Required("from", "the day"));
            return new ExcludePeriod(
                SitePeriod.Days(Field("site"), from, DateField("through") ?? from), Required("reason", "a reason"));
        },
        then: Links.To("exclude"));

    public Task<IActionResult> OnPostWithdrawAsync() => RecordAsync(
        () => new WithdrawPeriod(
            NumberField("event") ?? throw new InputException("Choose an exclusion."), Required("why", "a reason")),
        then: Links.To("exclude"));
}
