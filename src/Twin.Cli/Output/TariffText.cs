using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Output;

/// <summary>What a campaign charges today.</summary>
internal static class TariffText
{
    /// <summary>The levies in force and announced, each with its hours and entries. A simulation charges nothing.</summary>
    public static IEnumerable<string> Lines(Campaign campaign)
    {
        if (!campaign.IsLive)
            yield break;
        var tariff = Today(campaign);
        if (tariff.InForce is { } inForce)
            yield return $"In force since {Describe(inForce)}.";
        if (tariff.Announced is { } announced)
            yield return $"Announced, and not in force until {Describe(announced)}.";
    }

    public static string InBrief(Campaign campaign)
    {
        if (!campaign.IsLive)
            return campaign.Tolls is { } simulated ? Tolls(campaign.Scheme.InOrder(simulated)) : "none yet";
        var tariff = Today(campaign);
        List<string> parts = [tariff.InForce is { } inForce ? $"{Tolls(inForce.Tolls)} in force" : "none in force"];
        if (tariff.Announced is { } announced)
            parts.Add($"{Tolls(announced.Tolls)} from {announced.From.Iso()}");
        if (tariff.Concluded is { } final && !final.SameAs(tariff.InForce?.Tolls))
            parts.Add($"final {Tolls(final)} not being charged");
        return string.Join("; ", parts);
    }

    private static Tariff Today(Campaign campaign) =>
        Tariff.Of(campaign, campaign.DateOf(SystemClock.Instance.GetCurrentInstant()));

    private static string Tolls(IReadOnlyDictionary<string, decimal> tolls) => Figures.ByCordon(tolls, Figures.Toll);

    private static string Describe(LeviedTolls levy) => $"{levy.From.Iso()} (trial {levy.Trial}): " + string.Join(
        "; ", levy.Cordons.Select(cordon =>
            $"{cordon.Name} {Figures.Toll(levy.Tolls[cordon.Name])}, {cordon.Hours}, at {Prose.List(cordon.Entries, most: 6)}"));
}
