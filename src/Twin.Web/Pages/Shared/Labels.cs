using Twin.Application.Status;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Web.Pages.Shared;

/// <summary>The text of headings and cells.</summary>
internal static class Labels
{
    public const string None = "–";

    public static string FlowOrNone(double? flow) => flow is { } known ? Figures.Flow(known) : None;

    /// <summary>Such as <c>no approval</c> or <c>2 approvals</c>.</summary>
    public static string CountOrNo(int count, string noun) => count == 0 ? $"no {noun}" : Figures.Count(count, noun);

    public static string WithCurrency(string heading, Scheme scheme) =>
        scheme.Currency is null ? heading : $"{heading}, {scheme.Currency}";

    public static string Title(Enum value) => Title(value.Word());

    public static string Title(string word) => char.ToUpperInvariant(word[0]) + word[1..].Replace('_', ' ');

    public static string Period(Trial trial) => trial switch
    {
        { From: { } from, Through: { } through } when from == through => NoWrap.Day(from),
        { From: { } from, Through: { } through } => $"{NoWrap.Day(from)} to {NoWrap.Day(through)}",
        { From: { } from } => $"From {NoWrap.Day(from)}",
        _ => "Not levied",
    };

    /// <summary>What the campaign awaits, or that it has ended.</summary>
    public static string Progress(CampaignView view) =>
        view.Next?.Description ?? $"It ended after {Figures.Count(view.Campaign.LastClosed?.Number ?? 0, "trial")}.";
}
