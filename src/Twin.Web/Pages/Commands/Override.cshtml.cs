using System.Globalization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Pricing.Commands;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
internal sealed class OverridePage : CampaignPage
{
    /// <summary>By the cordon's name, since an amendment may reorder them while the form is open.</summary>
    public static string FieldOf(string cordon) => $"toll-{Convert.ToHexString(System.Text.Encoding.UTF8.GetBytes(cordon))}";

    public Task<IActionResult> OnPostAsync() => RecordAsync(() => new OverrideTrial(
        NumberField("trial"), Scheme.Cordons.ToDictionary(cordon => cordon.Name, cordon => Toll(cordon.Name)),
        Required("reason", "a reason")));

    private decimal Toll(string cordon)
    {
        var text = Required(FieldOf(cordon), $"a toll for {cordon}");
        return decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var toll)
            ? toll
            : throw new InputException($"{cordon}: {UserText.Quote(text)} is no toll. Write it with a decimal point, like 1.50.");
    }
}
