using System.CommandLine;
using System.Runtime.CompilerServices;
using Twin.Application.History;
using Twin.Audit;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Events;

namespace Twin.Cli.Commands;

internal sealed class HistoryCommand : ICliCommand
{
    public CommandGroup Group => CommandGroup.Look;

    public Command Create()
    {
        var trial = new Option<int?>("--trial")
        {
            Description = "Only events from this trial's proposal up to the next one's.",
            HelpName = "K",
        };
        var types = new Option<string[]>("--type")
        {
            Description = "Only events of this type, such as trial_closed. It can be repeated.",
        };
        var actor = new Option<string>("--actor") { Description = "Only this actor's events.", HelpName = "WHO" };
        var all = new Option<bool>("--all")
        {
            Description = "A line for every batch of counts; otherwise batches in a row share one.",
        };
        var command = new Command("history", "List a campaign's events: what happened, when, and by whom.")
        {
            CampaignOptions.Campaign, trial, types, actor, all,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var request = new ReadHistory(parsed.CampaignName())
            {
                Trial = parsed.GetValue(trial),
                Types = parsed.GetValue(types) ?? [],
                Actor = parsed.GetValue(actor),
            };
            // The first page is read before anything is printed, so that an error leaves no half of a document.
            var events = AllPagesAsync(request, await TwinHost.SendAsync(request, cancellation), cancellation);
            await (parsed.WantsJson() ? PrintJsonAsync(events) : PrintTableAsync(events, joinCounts: !parsed.GetValue(all)));
        });
        return command;
    }

    private static async IAsyncEnumerable<StoredEvent> AllPagesAsync(
        ReadHistory request, HistoryPage page, [EnumeratorCancellation] CancellationToken cancellation)
    {
        for (; ; page = await TwinHost.SendAsync(request with { From = page.Next.Value }, cancellation))
        {
            foreach (var stored in page.Events)
                yield return stored;
            if (page.Next is null)
                yield break;
        }
    }

    private static async Task PrintJsonAsync(IAsyncEnumerable<StoredEvent> events)
    {
        var writer = Terminal.BeginJson();
        writer.WriteStartObject();
        writer.WriteStartArray("events");
        await foreach (var stored in events)
        {
            stored.WriteTo(writer);
            await writer.FlushAsync();
        }
        writer.WriteEndArray();
        writer.WriteEndObject();
        Terminal.EndJson(writer);
    }

    private static async Task PrintTableAsync(IAsyncEnumerable<StoredEvent> events, bool joinCounts)
    {
        var table = new TextTable([new("Event", AlignRight: true), new("Time (UTC)", Width: 19), new("Actor", Width: 12),
            new("Type", Width: 19), new("What happened")]);
        Line? waiting = null;
        await foreach (var stored in events)
        {
            var recorded = stored.ToRecorded();
            var readings = (recorded.Data as CountsObserved)?.CountReadings() ?? 0;
            if (joinCounts && readings > 0 && waiting is { Readings: > 0 }
                && waiting.First.Metadata.Actor == recorded.Metadata.Actor)
            {
                waiting = waiting with
                {
                    Batches = waiting.Batches + 1,
                    LastIndex = recorded.Index,
                    Readings = waiting.Readings + readings,
                };
                continue;
            }
            if (waiting is not null)
                table.Add(waiting.Cells());
            waiting = new Line(recorded, 1, recorded.Index, readings);
        }
        if (waiting is null)
            Terminal.Note("No event matches.");
        else
            table.Add(waiting.Cells());
    }

    private sealed record Line(RecordedEvent First, long Batches, long LastIndex, long Readings)
    {
        public string[] Cells() =>
        [
            $"{First.Index}", $"{First.Metadata.At:uuuu-MM-dd HH:mm:ss}", First.Metadata.Actor.Name,
            EventTypes.NameOf(First.Data),
            Batches == 1 ? First.Data.Describe()
                : $"Observed {Figures.Count(Readings, "reading")} in {Batches:N0} batches, up to event {LastIndex}",
        ];
    }
}
