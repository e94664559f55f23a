using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Pricing.Commands;

/// <summary>
/// Accepted in every state. The caller leaves out what the campaign already has, and readings at foreign sites.
/// </summary>
public sealed record RecordFacts(IReadOnlyList<Fact> Facts) : CampaignCommand, IRecordedAs<Fact>
{
    public override CommandScope Scope => CommandScope.Counts;

    public static CampaignCommand FromEvent(Fact first) => new RecordFacts([first]);

    internal override void Decide(Decision decision)
    {
        var sites = Facts.OfType<CountsObserved>().SelectMany(observed => observed.Runs).Select(run => run.Site);
        decision.Campaign.RequireEntry(sites.Except(decision.Campaign.Scheme.Entries()).FirstOrDefault());
        decision.Emit(Facts);
    }

    private protected override IEnumerable<Notice?> Check() => Facts.OfType<CountsObserved>().Select(Check);

    private static Notice? Check(CountsObserved observed)
    {
        if (observed.CountReadings() > CountsObserved.MostReadings)
            return new Notice("too_many_readings", $"One event holds at most {CountsObserved.MostReadings:N0} readings.");
        foreach (var run in observed.Runs)
        {
            if (run.Fault() is { } fault)
                return new Notice("bad_reading", $"A reading at site {UserText.Quote(run.Site)} {fault}.");
        }
        return null;
    }
}
