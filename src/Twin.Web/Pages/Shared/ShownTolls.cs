using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Web.Pages.Shared;

/// <summary>A set of tolls, under a label that says whether it is being charged.</summary>
/// <param name="Trial">Where its decision is explained.</param>
/// <param name="Note">Words to follow the amount.</param>
internal sealed record ShownTolls(string Label, IReadOnlyDictionary<string, decimal> Tolls, int Trial, string Note = "")
{
    /// <summary>They are those on which the search ended.</summary>
    public bool IsFinal { get; private init; }

    public static Tariff TariffOf(Campaign campaign, IClock clock) =>
        Tariff.Of(campaign, campaign.DateOf(clock.GetCurrentInstant()));

    /// <summary>Those in force first, and then any that are announced, proposed or final.</summary>
    public static IReadOnlyList<ShownTolls> Of(Campaign campaign, Tariff tariff)
    {
        List<ShownTolls> shown = [.. Levied(campaign, tariff)];
        if (campaign is { Ending: null, OpenTrial: { Levied: null } open })
            shown.Add(new(shown is [] ? "Proposed toll" : "Proposed next", campaign.Scheme.InOrder(open.Tolls), open.Number));
        if (tariff.Concluded is not { } final)
            return shown;
        if (shown.FindIndex(levied => levied.Tolls.SameAs(final)) is >= 0 and var at)
            shown[at] = shown[at] with { IsFinal = true };
        else if (campaign.Trials.FindLast(trial => trial.Tolls.SameAs(final)) is { } trial)
            shown.Add(new("Final toll", final, trial.Number, campaign.IsLive ? "not being charged" : "") { IsFinal = true });
        return shown;
    }

    private static IEnumerable<ShownTolls> Levied(Campaign campaign, Tariff tariff)
    {
        if (!campaign.IsLive)
        {
            if (tariff.Concluded is null && campaign.LastLevied is { } last)
                yield return new("Toll last simulated", campaign.Scheme.InOrder(last.Tolls), last.Number);
            yield break;
        }
        if (tariff.InForce is { } now)
            yield return new("Toll in force", now.Tolls, now.Trial, $"since {NoWrap.Day(now.From)}");
        if (tariff.Announced is { } next)
            yield return new("Announced toll", next.Tolls, next.Trial, $"not in force until {NoWrap.Day(next.From)}");
    }
}
