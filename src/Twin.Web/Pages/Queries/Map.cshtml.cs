using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Twin.Application.Browsing;
using Twin.Pricing.Schemes;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

[EnableRateLimiting(Api.Routes.HeavyWork)]
internal sealed class MapPage : CampaignPage
{
    public int Trial { get; private set; }

    /// <summary>Null without a twin.</summary>
    public FlowMap? Flows { get; private set; }

    /// <summary>Null without coordinates.</summary>
    public MapDrawing? Drawing { get; private set; }

    public Task<IActionResult> OnGetAsync() => AttemptAsync(async () =>
    {
        if (Scheme.Twin is null || Campaign.Trials.IsEmpty)
            return Page();
        Trial = NumberField("trial") ?? View.Ending?.BestTrial ?? Campaign.Trials.Count;
        TimeBand? hours = Field("hours") is not { } text ? null
            : TimeBand.Parse(text) ?? throw new InputException("Write the hours like 07:00-10:00.");
        Flows = await SendAsync(new MapFlows(Name, Trial, hours));
        Drawing = MapDrawing.Of(Flows);
        return Page();
    });
}
