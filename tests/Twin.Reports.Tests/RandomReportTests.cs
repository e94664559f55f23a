using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.Text;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Testing.Accounts;

namespace Twin.Reports.Tests;

/// <summary>Reports on erratic campaigns agree with the three answers, with the plain record and with themselves.</summary>
public sealed class RandomReportTests
{
    private const int Seeds = 15;
    private const int Steps = 48;
    private const int StepsBetweenReports = 12;

    private static readonly LocalDatePattern InFull = LocalDatePattern.CreateWithInvariantCulture("d MMMM uuuu");

    public static TheoryData<int> EachSeed => [.. Enumerable.Range(1, Seeds)];

    [Theory]
    [MemberData(nameof(EachSeed))]
    public async Task Any_period_of_any_campaign_is_reported_truly(int seed)
    {
        var (authority, random) = (new RandomAuthority(seed), new Random(-seed));
        for (var step = 0; step < Steps; step++)
        {
            authority.Step();
            if (step % StepsBetweenReports != seed % StepsBetweenReports)
                continue;
            var from = Reported.January(random.Next(Period.DaysBetween(Reported.January(-3), authority.Today)));
            foreach (var period in new[] { DateRange.All, new(from, from.PlusDays(random.Next(30))) })
            {
                var fault = await Record.ExceptionAsync(() => CheckAsync(authority, period));
                Assert.True(fault is null, $"Step {step}, {period.From?.Iso()} to {period.Through?.Iso()}: {fault}");
            }
        }
    }

    private static async Task CheckAsync(RandomAuthority authority, DateRange period)
    {
        var campaign = authority.Campaign.State;
        var report = await authority.Campaign.ReportAsync(period);
        Assert.True(report.Document.Replay.Identical);
        Assert.DoesNotMatch(@"[>"" ,](NaN|Infinity)[<"" ,%]", Encoding.UTF8.GetString(report.Bytes(ReportFormat.Html)));
        var json = report.Json();
        var verdict = ThresholdVerdict.Of(campaign, authority.Campaign.Memory.Archive, period);
        var inForce = Tariff.Of(campaign, period.Through ?? campaign.DateOf(campaign.UpdatedAt)).InForce;

        Assert.All(verdict.Cordons, cordon =>
            Assert.Equal(inForce?.Tolls[cordon.Cordon], (decimal?)json["tolls"]?[cordon.Cordon]));
        CheckVerdict(json, verdict, campaign);
        if (verdict.Period is { } counted)
            CheckComparisons(json, counted, campaign, authority.Record);
        CheckReasons(json, campaign);
        CheckCharges(json, campaign, authority.Record);
        CheckChanges(report, json, campaign);
    }

    private static void CheckVerdict(JsonNode json, ThresholdVerdict verdict, Campaign campaign)
    {
        foreach (var cordon in verdict.Cordons)
        {
            var standing = RowsOf(json, "standing", cordon.Cordon).Single();
            Assert.Equal(
                (cordon.Inbound, cordon.Margin, cordon.Threshold, cordon.Compliance.Label()),
                ((double?)standing["inbound"], (double?)standing["margin"], (double)standing["threshold"]!,
                    (string?)standing["verdict"]));
            if (cordon.Inbound is null)
                continue;
            var conditions = RowsOf(json, "conditions", cordon.Cordon).Single();
            var change = RowsOf(json, "cordon_change", cordon.Cordon).Single();
            Assert.All([standing, conditions], row => Assert.Equal(cordon.Toll, (decimal?)row["toll"]));
            Assert.All([standing, conditions, change], row => Near(cordon.Excess, (double?)row["against_threshold"]));
            Assert.Equal((cordon.Inbound, cordon.Threshold), ((double?)change["latest"], (double)change["threshold"]!));
            Near(cordon.Inbound, RowsOf(json, "entry_change", cordon.Cordon).Sum(row => (double)row["latest"]!));
        }
        Assert.All(verdict.Warnings(campaign).Where(warning => warning.Code != "drifted"), warning =>
            Assert.Contains(warning.Text, json.FirstPage()));
    }

    private static void CheckComparisons(JsonNode json, CountedPeriod counted, Campaign campaign, PlainRecord record)
    {
        foreach (var cordon in counted.Scheme.Cordons)
        {
            var change = TrafficChange.Of(campaign, counted, cordon.Name);
            var row = RowsOf(json, "cordon_change", cordon.Name).Single();
            var later = change.Entries.Count == 0
                ? null
                : counted.Days.Average(day => record.Flow(counted.Scheme, cordon, day.Date, change.Entries));
            Near(change.First, (double?)row["first_trial"]);
            Near(later / change.First - 1, (double?)row["change_share"]);
            var compared = RowsOf(json, "entry_change", cordon.Name).Where(entry => entry["change"] is not null).ToList();
            Assert.Equal(change.Entries, compared.Select(entry => (string)entry["site"]!));
            Near((double?)row["change"] ?? 0, compared.Sum(entry => (double)entry["change"]!));
        }
    }

    private static void CheckReasons(JsonNode json, Campaign campaign)
    {
        Assert.All(json.Rows("trials"), row => Assert.EndsWith(ReasonOf(row).Summary, (string?)row["reason"]));
        Assert.All(json.Rows("tolls"), row => Assert.EndsWith(
            campaign.Scheme.Cordons.Count == 1 ? ReasonOf(row).Summary : ReasonOf(row).SummaryOf((string)row["cordon"]!),
            (string?)row["reason"]));

        TollReason ReasonOf(JsonNode row) => TollReason.Of(campaign, campaign.Trial((int)row["trial"]!));
    }

    /// <summary>Every day has the toll of its date, and no vehicle is charged outside the levied hours and entries.</summary>
    private static void CheckCharges(JsonNode json, Campaign campaign, PlainRecord record)
    {
        Assert.All(json.Rows("days"), day => Assert.Equal(
            Tariff.Of(campaign, DateOf(day["date"])!.Value).InForce!.Tolls[(string)day["cordon"]!], (decimal)day["toll"]!));
        foreach (var charge in json.Rows("charges").Where(charge => charge["entries"] is not null))
        {
            var trial = campaign.Trial((int)charge["trial"]!);
            if (trial.CountsChangedSince)
                continue;
            var terms = record.Levies[trial.Number - 1].Terms;
            var cordon = terms.CordonNamed((string)charge["cordon"]!);
            var hours = terms.HoursOf(cordon);
            var dates = RowsOf(json, "days", cordon.Name)
                .Where(day => (int)day["trial"]! == trial.Number && (string?)day["stage"] == (string?)charge["stage"])
                .Select(day => DateOf(day["date"])).ToHashSet();
            var charged = record.Counts.Where(count => dates.Contains(count.Key.Date) && cordon.Entries.Contains(count.Key.Site)
                && count.Key.Hour >= hours.Start.Hour && count.Key.Hour < hours.End.Hour).Sum(count => count.Value);
            Assert.InRange((double)charge["entries"]!, 1, charged + 1);
        }
    }

    private static void CheckChanges(Report report, JsonNode json, Campaign campaign)
    {
        var shown = new DateRange(DateOf(json["period"]!["from"]), DateOf(json["period"]!["through"]));
        foreach (var change in report.Changes())
        {
            Assert.All(Regex.Matches(change, @"\d+ [A-Z][a-z]+ \d{4}"), date =>
                Assert.True(shown.Holds(InFull.Parse(date.Value).Value), change));
            if (Regex.Match(change, @"^People overrode .* for trial (\d+)") is { Success: true } overridden)
                Assert.False(campaign.Trial(int.Parse(overridden.Groups[1].Value, null)).From < shown.From, change);
        }
    }

    private static IEnumerable<JsonNode> RowsOf(JsonNode json, string table, string cordon) =>
        json.Rows(table).Where(row => (string?)row["cordon"] == cordon);

    private static LocalDate? DateOf(JsonNode? date) => date is null ? null : LocalDatePattern.Iso.Parse((string)date!).Value;

    private static void Near(double? expected, double? actual) =>
        Assert.Equal(expected ?? double.NaN, actual ?? double.NaN, 1e-6);
}
