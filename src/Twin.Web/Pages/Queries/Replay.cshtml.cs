using Twin.Application.Browsing;
using Twin.Pricing.Events;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

internal sealed class ReplayPage : CampaignPage
{
    private const int Listed = 9;

    public HistoryStep Step { get; private set; } = null!;

    public long At => Step.Event.Index;

    public long Last => Math.Max(At, Campaign.Events - 1);

    public IEnumerable<(string Id, string Label, long? Event)> Moves =>
    [
        ("first", "First", At > 0 ? 0 : null),
        ("earlier", "← Decision", Step.Decisions.LastOrDefault(decision => decision.Index < At)?.Index),
        ("back", "← Event", At > 0 ? At - 1 : null),
        ("on", "Event →", At < Last ? At + 1 : null),
        ("later", "Decision →", Step.Decisions.FirstOrDefault(decision => decision.Index > At)?.Index),
        ("last", "Last", At < Last ? Last : null),
    ];

    public IEnumerable<RecordedEvent> Nearby => Step.Decisions
        .Skip(Math.Min(Step.Decisions.Count(decision => decision.Index < At) - Listed / 2, Step.Decisions.Count - Listed))
        .Take(Listed);

    public async Task OnGetAsync() => Step = await SendAsync(new ReadStep(Name, NumberField("event")));
}
