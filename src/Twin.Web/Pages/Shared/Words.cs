using System.Globalization;
using NodaTime;
using Twin.Application.Status;
using Twin.Pricing;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Measuring;
using Twin.Pricing.Schemes;

namespace Twin.Web.Pages.Shared;

/// <summary>How pages put dates, figures and states.</summary>
internal static class Words
{
    public const string None = "–";

    public static string Day(LocalDate date) => date.ToString("d'\u00a0'MMM'\u00a0'uuuu", CultureInfo.InvariantCulture);

    public static string Weekday(LocalDate date) => $"{date:ddd}\u00a0{Day(date)}";

    public static string Time(Instant time, Scheme scheme) =>
        $"{Day(time.InZone(scheme.Zone).Date)}, {time.InZone(scheme.Zone).TimeOfDay:HH:mm}";

    public static string Dates(Trial trial) =>
        trial.From is not { } from ? "Not levied"
        : trial.Through == from ? Day(from)
        : trial.Through is { } through ? $"{Day(from)} to {Day(through)}"
        : $"From {Day(from)}";

    public static string Flow(double? flow) => flow?.ToString("#,0", CultureInfo.InvariantCulture) ?? None;

    public static string Signed(double change) => change.ToString("+#,0;−#,0;0", CultureInfo.InvariantCulture);

    public static string SignedShare(double share) => share.ToString("+0.0%;−0.0%;0.0%", CultureInfo.InvariantCulture);

    public static string Money(decimal toll, Scheme scheme) => $"{Figures.Toll(toll)}\u00a0{scheme.Currency}".TrimEnd();

    /// <summary>A column's heading with the scheme's currency, if it has one.</summary>
    public static string InMoney(string heading, Scheme scheme) =>
        scheme.Currency is null ? heading : $"{heading}, {scheme.Currency}";

    public static string Title(Enum value) => Title(value.Word());

    public static string Title(string word) => char.ToUpperInvariant(word[0]) + word[1..].Replace('_', ' ');

    public static string Kind(Campaign campaign) => campaign.Kind == CampaignKind.Live ? "Live" : "Simulated";

    /// <summary>Such as <c>no approval</c> or <c>2 approvals</c>.</summary>
    public static string Some(int count, string noun) => count == 0 ? $"no {noun}" : Figures.Count(count, noun);

    /// <summary>The class that colours a campaign's state.</summary>
    public static string Tone(Campaign campaign) => campaign.Ending?.Outcome switch
    {
        null => "running",
        Outcome.Converged => "good",
        Outcome.Stopped => "plain",
        _ => "attention",
    };

    public static string Awaits(CampaignView view) => view.Next switch
    {
        null => $"It ended after {Figures.Count(view.Campaign.LastClosed?.Number ?? 0, "trial")}.",
        { Awaiting: Awaited.Close } =>
            $"Trial {view.Trials.Count} has counts up to {Day(view.Campaign.DateOf(view.LatestReading!.Value))}, "
            + "and awaits its close.",
        var next => next.Description,
    };

    /// <summary>
    /// How a measured flow stands to its threshold. It speaks of the one trial, and makes no claim about noise.
    /// </summary>
    public static (string Text, string Tone) Standing(double inbound, double threshold, Scheme scheme) =>
        Math.Abs(inbound - threshold) <= scheme.Method.Tolerance * threshold ? ("Within tolerance", "good")
        : inbound > threshold ? ("Above threshold", "attention")
        : ("Below threshold", "plain");

    public static string Mark(Quality quality) => quality switch
    {
        Quality.Complete => "•",
        Quality.Unusual => "!",
        Quality.Quiet => "Q",
        Quality.Estimated => "E",
        Quality.Missing => "M",
        Quality.Excluded => "×",
        _ => "",
    };

    public static string Describe(QualityCell cell) =>
        Verdict(cell) + (cell.Flow is null ? "" : $", {Flow(cell.Flow)} vehicles an hour");

    public static string Verdict(QualityCell cell) =>
        cell.Findings is [] ? Title(cell.Quality)
        : cell.Quality == Quality.Unusual ? Title(Findings(cell))
        : $"{Title(cell.Quality)}: {Findings(cell)}";

    private static string Findings(QualityCell cell) => string.Join(", ", cell.Findings.Select(kind => kind switch
    {
        FindingKind.Absent => "no readings came",
        FindingKind.Missing => "values are blank or flagged",
        FindingKind.Conflict => "readings disagree",
        FindingKind.Overlap => "readings overlap",
        FindingKind.Dead => "the detector seems dead",
        FindingKind.Stuck => "the detector seems stuck",
        _ => kind.Word().Replace('_', ' '),
    }));
}
