using NodaTime;
using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;

namespace Twin.Audit.Explaining;

/// <summary>A campaign's story, read once, from which any question about its tolls is answered.</summary>
public sealed class Explainer
{
    private const int MostEntries = 6;

    private readonly IReadOnlyList<ExplainedSection> sections;

    private Explainer(Campaign campaign, IReadOnlyList<ExplainedSection> sections) =>
        (Campaign, this.sections) = (campaign, sections);

    public Campaign Campaign { get; }

    public static async Task<Explainer> ReadAsync(IAsyncEnumerable<StoredEvent> events, CancellationToken cancellation = default)
    {
        var narrator = new Narrator();
        Campaign? campaign = null;
        await foreach (var folded in FoldedEvent.ReadAsync(events, cancellation))
        {
            DamagedRecordException.Guard(folded.Recorded.Index, () => narrator.Tell(folded));
            campaign = folded.After;
        }
        return new Explainer(campaign!, narrator.Sections(campaign!));
    }

    public Explanation Whole()
    {
        var state = Campaign.Ending is null ? $"has trial {Campaign.Trials.Count} {Campaign.State}"
            : $"ended as {Campaign.State} after {Figures.Count(Campaign.LastClosed?.Number ?? 0, "trial")}";
        var tolls = Campaign.Tolls is not { } levied ? "No toll has been levied."
            : $"{(Campaign.Ending is null ? "Last levied" : "Final tolls")}: {Priced(levied)}.{FinalTollsNotLevied()}";
        return new Explanation(Campaign.Name, null, $"{Campaign.Name} {state}. {tolls}", sections);
    }

    /// <summary>The counts that led to the trial's tolls, each step between, and then what the trial itself showed.</summary>
    public Explanation OfTrial(int number)
    {
        var trial = Campaign.Trial(number);
        var previous = number > 1 ? Campaign.Trial(number - 1) : null;
        var judgedAgainst = previous?.Verdict is null ? null : previous.Proposal.BaseTrial;
        int?[] sources = [previous?.Number, trial.Proposal.BaseTrial, judgedAgainst];
        var chain = sections.Where(section => section.Trial == number
            || (section.Topic == Topic.Counts && sources.Contains(section.Trial))
            || (section.Topic == Topic.Verdict && section.Trial == previous?.Number)
            || (section.Topic == Topic.Proposal && section.Trial == number + 1));
        var tolls = Priced(trial.Tolls);
        var summary = (trial.From, trial.Through) switch
        {
            ({ } from, { } through) => $"Trial {number} levied {tolls} from {from.Iso()} through {through.Iso()}.",
            ({ } from, null) => $"Trial {number} levies {tolls} from {from.Iso()}, and has not closed.",
            _ => $"Trial {number} proposes {tolls}, and has not been levied.",
        };
        return new Explanation(Campaign.Name, number, summary, [.. chain]);
    }

    /// <summary>As <see cref="OfTrial"/>, for the trial whose tolls were charged on a local date.</summary>
    public Explanation On(LocalDate date)
    {
        var charged = Tariff.Of(Campaign, date).InForce ?? throw new NotFoundException(
            $"{Campaign.Name} levied nothing on {date.Iso()}. "
            + (Campaign.Trials.Find(trial => trial.From is not null) is { From: { } first }
                ? $"Its first trial began on {first.Iso()}."
                : "No trial has been levied."));
        var (trial, explanation) = (Campaign.Trial(charged.Trial), OfTrial(charged.Trial));
        var answer = !(trial.Through < date) ? $"{date.Iso()} falls in trial {trial.Number}."
            : $"{date.Iso()} falls in no trial. The tolls of trial {trial.Number} still held, as they do until the next levy.";
        var terms = string.Join("; ", charged.Cordons.Select(cordon =>
            $"{cordon.Name} {cordon.Hours} at {Prose.List(cordon.Entries, MostEntries)}"));
        var ending = trial.Through < date && trial == Campaign.LastLevied && Campaign.Ending is { Tolls: { } final }
            ? $" The campaign then ended as {Campaign.State}, with {Priced(final)}.{FinalTollsNotLevied()}"
            : "";
        return explanation with { Summary = $"{answer} {explanation.Summary} Hours and entries: {terms}.{ending}" };
    }

    private string FinalTollsNotLevied() => EndingAdvice.FinalTollsNotLevied(Campaign) is { } notice ? $" {notice.Text}" : "";

    private string Priced(IReadOnlyDictionary<string, decimal> tolls) =>
        Figures.ByCordon(tolls, toll => Figures.Money(toll, Campaign.Scheme.Currency));
}
