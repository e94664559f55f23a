using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Testing.Accounts;

namespace Twin.Pricing.Tests.Assessments;

/// <summary>After every step of many erratic campaigns, each account agrees with a plain recomputation.</summary>
public sealed class RandomAccountTests
{
    private const int Steps = 45;

    [Fact]
    public void Verdicts_comparisons_tariffs_and_reasons_follow_from_the_readings_and_levies()
    {
        var seen = new HashSet<string>();
        foreach (var seed in Enumerable.Range(1, 120))
        {
            var authority = new RandomAuthority(seed);
            for (var step = 0; step < Steps; step++)
            {
                authority.Step();
                var fault = Record.Exception(() => Check(authority, seen));
                Assert.True(fault is null,
                    $"Seed {seed}, step {step}, after {authority.Campaign.Events[^1].Data.Describe()}: {fault}");
            }
        }

        string[] cases =
        [
            "Closed", "Open", "After", "Met", "ProbablyMet", "ProbablyNotMet", "NotMet", "drifted", "counts_revised",
            "counted_otherwise",
            "part", "whole", "unlike", "new_terms_await_levy", "although", "FirstMove", "Restart", "Correction", "Fit", "Repeat",
        ];
        Assert.Empty(cases.Except(seen));
    }

    private static void Check(RandomAuthority authority, HashSet<string> seen)
    {
        var campaign = authority.Campaign.State;
        var verdict = ThresholdVerdict.Of(campaign, authority.Campaign.Memory.Archive);
        seen.UnionWith(verdict.Warnings(campaign).Select(warning => warning.Code));
        var days = authority.Record.Latest();
        Assert.Equal(days?.Dates, verdict.Period?.Days.Select(day => day.Date));
        if (days is not null)
        {
            CheckVerdict(verdict, days, authority.Record, seen);
            CheckComparison(campaign, verdict.Period, days, authority.Record, seen);
        }
        CheckTariffs(campaign, authority, seen);
        CheckReason(campaign, authority.Record, seen);
    }

    private static void CheckVerdict(ThresholdVerdict verdict, PlainRecord.Days days, PlainRecord record, HashSet<string> seen)
    {
        var isAlike = days.Scheme.Cordons.Zip(record.Scheme.Cordons).All(pair =>
            pair.First.Entries.SequenceEqual(pair.Second.Entries)
                && days.Scheme.HoursOf(pair.First) == record.Scheme.HoursOf(pair.Second));
        foreach (var (cordon, judged) in (isAlike ? record.Scheme : days.Scheme).Cordons.Zip(verdict.Cordons))
        {
            var inbound = days.Dates.Average(date => record.Flow(days.Scheme, cordon, date).Value);
            var limit = cordon.Threshold * (1 + record.Scheme.Method.Tolerance);
            Assert.Equal((days.Levy.Tolls[cordon.Name], cordon.Threshold), (judged.Toll, judged.Threshold));
            Assert.Equal(inbound, judged.Inbound.Value, 1e-6);
            Assert.Equal(days.Dates.Count > 1, judged.Margin > 0);
            if (Math.Abs(inbound - limit) > 1e-6)
                Assert.Equal(inbound < limit, judged.Compliance is Compliance.Met or Compliance.ProbablyMet);
            Assert.Equal(Math.Abs(inbound - limit) > judged.Margin, judged.Compliance is Compliance.Met or Compliance.NotMet);
            Assert.False(judged.Drifted && (!record.HasEnded || Math.Abs(judged.Excess.Value) <= verdict.Tolerance));
            seen.UnionWith([$"{judged.Compliance}", $"{verdict.Basis.Kind}"]);
        }
    }

    private static void CheckComparison(
        Campaign campaign, CountedPeriod period, PlainRecord.Days days, PlainRecord record, HashSet<string> seen)
    {
        if (record.Levies[0] is not { ClosedUnder: { } then } first)
            return;
        foreach (var (old, cordon) in then.Cordons.Zip(days.Scheme.Cordons))
        {
            var change = TrafficChange.Of(campaign, period, cordon.Name);
            if (then.HoursOf(old) != days.Scheme.HoursOf(cordon))
            {
                Assert.Null(change.Share);
                seen.Add("unlike");
                continue;
            }
            var shared = old.Entries.Intersect(cordon.Entries).ToList();
            var later = days.Dates.Average(date => record.Flow(days.Scheme, cordon, date, shared).Value);
            Assert.Equal(later / shared.Sum(site => first.EntryFlows[(cordon.Name, site)]) - 1, change.Share.Value, 1e-9);
            seen.Add(change.IsWhole ? "whole" : "part");
        }
    }

    private static void CheckTariffs(Campaign campaign, RandomAuthority authority, HashSet<string> seen)
    {
        var dates = authority.Record.Levies.SelectMany(levy => new[] { levy.From.PlusDays(-1), levy.From })
            .Append(authority.Today);
        foreach (var date in dates)
        {
            var (tariff, levy) = (Tariff.Of(campaign, date), authority.Record.InForce(date));
            Assert.Equal(levy?.Tolls, tariff.InForce?.Tolls);
            Assert.Equal(authority.Record.Levies.Find(next => next.From > date)?.From, tariff.Announced?.From);
            if (levy is not null)
            {
                Assert.Equal(
                    levy.Terms.Cordons.Select(cordon => $"{levy.Terms.HoursOf(cordon)} {string.Join(' ', cordon.Entries)}"),
                    tariff.Cordons.Select(cordon => $"{cordon.Hours} {string.Join(' ', cordon.Entries)}"));
            }
            seen.UnionWith(tariff.Warnings.Select(warning => warning.Code));
        }
    }

    private static void CheckReason(Campaign campaign, PlainRecord record, HashSet<string> seen)
    {
        // An amendment withdraws the only proposal of a campaign that was stopped before its first levy.
        if (campaign.Trials is not [.., var trial])
            return;
        var reason = TollReason.Of(campaign, trial);
        var before = record.Levies.Find(levy => levy.Trial == trial.Number - 1);
        seen.Add($"{reason.Cause}");
        foreach (var move in reason.Moves)
        {
            Assert.Equal((before?.Tolls[move.Cordon], trial.Tolls[move.Cordon]), (move.From, move.To));
            if (move.Excess is not { } excess || reason.Override is not null)
                continue;
            var counted = before.EntryFlows.Where(entry => entry.Key.Cordon == move.Cordon).Sum(entry => entry.Value);
            Assert.Equal(counted / campaign.SchemeAt(trial.Proposed.Event).CordonNamed(move.Cordon).Threshold - 1, excess, 1e-9);
            var goesAgainstTraffic = (double)(move.To - move.From) * excess < 0;
            Assert.Equal(goesAgainstTraffic, reason.SummaryOf(move.Cordon).Contains("although"));
            seen.Add(goesAgainstTraffic ? "although" : "");
            if (reason.Cause == TollCause.FirstMove)
                Assert.InRange(Math.Abs(trial.Proposal.Computed[move.Cordon] - (double)move.From), 0, 1 + 1e-9);
        }
    }
}
