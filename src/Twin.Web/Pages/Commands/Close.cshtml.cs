using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Application.Status;
using Twin.Pricing.Commands;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
internal sealed class ClosePage : CampaignPage
{
    /// <summary>The campaign as the close would leave it; null if it cannot close.</summary>
    public CampaignChange? Preview { get; private set; }

    public override PageLink? FieldFor(RemedyArgument argument) => argument switch
    {
        { Name: Parameter.Through, Value: { } day } =>
            OperationPage.For(Operation.Close)!.Link(Links, argument) with { Label = $"Preview through {day}" },
        { Name: Parameter.Through } => new PageLink("Last day", "#through"),
        _ => null,
    };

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
