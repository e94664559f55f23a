using Twin.Application.Status;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Web.Pages.Shared;

/// <summary>The text of headings and cells.</summary>
internal static class Labels
{
    public const string None = "–";

    public static string FlowOrNone(double? flow) => flow is { } known ? Figures.Flow(known) : None;

    /// <summary>A flow beside its threshold, such as <c>+6.7%</c>.</summary>
    public static string Excess(double? share) => share is { } known ? Figures.WithSign(known, Figures.Percent) : None;

    /// <summary>How far a closed trial's recorded flow lay from the threshold of its day.</summary>
    public static string GapAtClose(Trial trial, string cordon) =>
        Excess(trial.Measurement?.Inbound[cordon] / trial.Thresholds?[cordon] - 1);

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

    /// <summary>What becomes of a levy whose first day has gone by.</summary>
    public static string PastDay(TollRules rules) => rules switch
    {
        { LateLevies: LateLevies.Refuse } => "A day in the past is refused.",
        { NoticeDays: > 0 } =>
            "A day in the past is marked as recorded late, and the tariff and the report then say that no notice was given.",
        _ => "A day in the past is marked as recorded late.",
    };

    /// <summary>What the campaign awaits, or that it has ended.</summary>
    public static string Progress(CampaignView view) =>
        view.Next?.Description ?? $"It ended after {Figures.Count(view.Campaign.LastClosed?.Number ?? 0, "trial")}.";
}
