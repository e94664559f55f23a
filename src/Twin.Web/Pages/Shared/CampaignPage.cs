using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using NodaTime;
using Twin.Application.Changing;
using Twin.Application.History;
using Twin.Application.Status;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;
using Twin.Web.Access;

namespace Twin.Web.Pages.Shared;

/// <summary>A page about the campaign that the route names.</summary>
[Authorize(Permission.Read)]
internal abstract class CampaignPage : ConsolePage
{
    private const int MostEventsOfACommand = 20;

    /// <summary>From the route alone, which is what the policies checked.</summary>
    public string Name => (string)RouteData.Values[Permission.CampaignRouteValue]!;

    public CampaignView View { get; private set; } = null!;

    public Campaign Campaign => View.Campaign;

    public Scheme Scheme => Campaign.Scheme;

    public Links Links => new(Name);

    /// <summary>What the command that led here put on record.</summary>
    public IReadOnlyList<RecordedEvent> Recorded { get; private set; } = [];

    public Trial? TrialOn(LocalDate date) => Campaign.Trials.Find(trial => trial.From <= date && !(trial.Through < date));

    public bool May(string permission) => User.May(permission, Name);

    public bool CanUse(OperationPage page) => May(page.Permission) && page.Applies(Campaign);

    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        View = await SendAsync(new GetCampaign(Name));
        if (NumberField("recorded") is { } first)
        {
            var page = await SendAsync(new ReadHistory(Name) { From = first, Limit = MostEventsOfACommand });
            Recorded =
                [.. page.Events.TakeWhile(stored => stored.Command.FirstIndex == first).Select(stored => stored.ToRecorded())];
        }
        await next();
    }

    protected void RefreshAsEventsArrive() => Live = (Links.Events, Campaign.Events);

    protected ChangeCampaign Change(CampaignCommand command) => new(Name, User.Actor(), command);

    /// <summary>Gives the command, and goes on to a page that says what was recorded.</summary>
    protected Task<IActionResult> RecordAsync(Func<CampaignCommand> command, string? then = null) =>
        AttemptAsync(async () => Done(await SendAsync(Change(command())), then));

    /// <summary>As <see cref="RecordAsync"/>, but only if the figures are still those that the form showed.</summary>
    protected Task<IActionResult> RecordAsShownAsync(Func<CampaignCommand> command) =>
        AttemptAsync(async () => Done(await SendAsync(new ChangeAsShown(Change(command()), Field("shown") ?? "")), then: null));

    private LocalRedirectResult Done(CampaignChange change, string? then) =>
        LocalRedirect((then ?? Links.Overview) + (change.Events is [var first, ..] ? $"?recorded={first.Index}" : ""));
}
