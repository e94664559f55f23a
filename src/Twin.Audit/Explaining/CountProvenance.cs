using NodaTime;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Audit.Explaining;

/// <summary>Which events hold a trial's readings, what people said about them, and what came too late for it.</summary>
internal sealed class CountProvenance
{
    private const int MostSources = 3;
    private const int MostRemarks = 20;

    private readonly List<Batch> batches = [];
    private readonly List<Remark> remarks = [];
    private readonly HashSet<string> sources = [];

    public void Add(FoldedEvent folded)
    {
        var (recorded, before, after) = folded;
        if (recorded.Data is CountsObserved observed && observed.Runs.Count > 0)
        {
            sources.Add(observed.Source.Name);
            sources.TryGetValue(observed.Source.Name, out var source);
            batches.Add(new Batch(
                recorded.Index, observed.Runs.Min(run => run.Start), observed.Runs.Max(run => run.StartOf(run.Counts.Length)),
                source!));
            return;
        }
        List<Interval> spans = recorded.Data switch
        {
            CountsCorrected corrected => [.. corrected.Corrections.Select(change => new Interval(change.Start, change.End))],
            CountsDiscarded => [.. batches.Where(batch => after.Discarded[^1].Holds(batch.Event))
                .Select(batch => new Interval(batch.Start, batch.End))],
            PeriodExcluded excluded => [Span(excluded.Period, after)],
            QuietDeclared quiet => [Span(quiet.Period, after)],
            PeriodWithdrawn withdrawn => [.. before!.Exclusions.Concat(before.QuietPeriods)
                .Where(mark => mark.Event == withdrawn.Event).Select(mark => Span(mark.Period, after))],
            _ => [],
        };
        if (spans.Count > 0)
            remarks.Add(new Remark(recorded.Index, spans, folded.AttributedStatement()));
    }

    /// <summary>What was known of a trial's days when it closed.</summary>
    public IEnumerable<ExplainedLine> Before(Trial trial, Campaign campaign) => Touching(trial, campaign, late: false);

    /// <summary>For every closed trial, what has touched its days since.</summary>
    public IEnumerable<(int Trial, ExplainedLine Line)> Late(Campaign latest)
    {
        foreach (var trial in latest.Trials.Where(trial => trial.Closed is not null))
        {
            var late = Touching(trial, latest, late: true).ToList();
            if (late.Count == 0)
                continue;
            yield return (trial.Number, new ExplainedLine(
                late.Min(line => line.Event),
                "What follows came after the close, and changed no decision. A what-if shows what it would have changed."));
            foreach (var line in late)
                yield return (trial.Number, line);
        }
    }

    private IEnumerable<ExplainedLine> Touching(Trial trial, Campaign campaign, bool late)
    {
        var days = Span(SitePeriod.Days(null, trial.From!.Value, trial.Through!.Value), campaign);
        var holding = batches.FindAll(batch =>
            batch.Event > trial.Closed!.Event == late && batch.Start < days.End && batch.End > days.Start);
        if (holding.Count > 0)
        {
            var names = Prose.List(holding.Select(batch => batch.Source).Distinct(), MostSources);
            var place = holding.Count == 1
                ? $"event {holding[0].Event}"
                : $"{holding.Count:N0} events, from {holding[0].Event} to {holding[^1].Event}";
            yield return new ExplainedLine(
                holding[0].Event, $"Readings that span its days are in {place}. They came from {names}.");
        }
        var said = remarks.FindAll(remark =>
            remark.Event > trial.Closed!.Event == late
                && remark.Spans.Exists(span => span.Start < days.End && span.End > days.Start));
        foreach (var remark in said.Take(MostRemarks))
            yield return new ExplainedLine(remark.Event, remark.Text);
        if (said.Count > MostRemarks)
        {
            yield return new ExplainedLine(
                said[MostRemarks].Event, $"{said.Count - MostRemarks} more corrections and exclusions are in the history.");
        }
    }

    private static Interval Span(SitePeriod period, Campaign campaign) =>
        new(period.Start.InZoneLeniently(campaign.Zone).ToInstant(), period.End.InZoneLeniently(campaign.Zone).ToInstant());

    private readonly record struct Batch(long Event, Instant Start, Instant End, string Source);

    private sealed record Remark(long Event, List<Interval> Spans, string Text);
}
