using Twin.Application;
using Twin.Pricing.Campaigns;
using Twin.Web.Access;
using Twin.Web.Advice;

namespace Twin.Web.Pages.Shared;

/// <summary>A remedy as a page offers it: with links, or else with a command line.</summary>
internal sealed record OfferedRemedy(string Purpose, IReadOnlyList<PageLink> Links, string? Command = null);

/// <summary>Words remedies as links to the console's forms.</summary>
/// <param name="page">Null on the page that stands in for one that failed.</param>
internal sealed class ConsoleWording(ConsolePage? page, AdviceWording commandLine)
{
    public static ConsoleWording For(HttpContext context) =>
        new(context.Features.Get<ConsolePage>(), context.RequestServices.GetRequiredService<TwinOptions>().CommandLine);

    /// <summary>Leaves out a form that the person may not use, or that can no longer help.</summary>
    public IReadOnlyList<OfferedRemedy> Offers(Notice notice) => [.. notice.Remedies.Select(Offer).OfType<OfferedRemedy>()];

    private OfferedRemedy? Offer(Remedy remedy)
    {
        if (remedy.Operation is null)
        {
            var fields = remedy.Arguments.Select(argument => page?.FieldFor(argument)).ToList();
            return fields.Contains(null) ? AsCommand(remedy) : new(remedy.Purpose, [.. fields.OfType<PageLink>().Distinct()]);
        }
        if (remedy.Operation == Operation.List)
            return new(remedy.Purpose, [new PageLink("All campaigns", "/")]);
        if (ApiOperation.IsReview(remedy) && page is CampaignPage shown && shown.May(Permission.Approve))
            return new(remedy.Purpose, [new PageLink("Review the changes", shown.Links.To("approve#edits"))]);

        if (page is not CampaignPage about || (remedy.Subject ?? about.Name) != about.Name
            || OperationPage.For(remedy.Operation) is not { } target
            || !remedy.Arguments.All(argument => target.Fields.Contains(argument.Name)))
            return AsCommand(remedy);
        return about.CanUse(target) && CanHelp(remedy, about)
            ? new(remedy.Purpose, [target.Link(about.Links, remedy.Arguments)])
            : null;
    }

    private OfferedRemedy AsCommand(Remedy remedy) => new(remedy.Purpose, [], commandLine.How(remedy));

    private static bool CanHelp(Remedy remedy, CampaignPage about) =>
        remedy.Operation != Operation.Exclude || !IsDecided(remedy, about.Campaign);

    /// <summary>Whether its days belong to closed trials, whose figures stand.</summary>
    private static bool IsDecided(Remedy remedy, Campaign campaign) =>
        remedy.Arguments.FirstOrDefault(argument => argument.Name == Parameter.Through)?.Value is { } through
        && IsoText.Date(through) <= campaign.LastClosed?.Through;
}
