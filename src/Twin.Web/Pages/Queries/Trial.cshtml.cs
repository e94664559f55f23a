using Twin.Application.Auditing;
using Twin.Audit.Explaining;
using Twin.Pricing.Campaigns;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

internal sealed class TrialPage : CampaignPage
{
    public Trial Trial { get; private set; } = null!;

    public Explanation Explanation { get; private set; } = null!;

    public async Task OnGetAsync(int number)
    {
        Trial = Campaign.Trial(number);
        Explanation = await SendAsync(new ExplainCampaign(new StoredCampaign(Name), number));
    }
}
