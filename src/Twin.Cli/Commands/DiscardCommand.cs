using System.CommandLine;
using System.Globalization;
using Twin.Application.History;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;

namespace Twin.Cli.Commands;

internal sealed class DiscardCommand() : ChangeCommand("discard", "Stop counting the readings of an import that was wrong.")
{
    private readonly Option<string> file = new("--file") { Description = "The file that was imported.", HelpName = "NAME" };

    private readonly Option<string> events = new("--events")
    {
        Description = "Instead: the events that hold the readings, as twin history numbers them.",
        HelpName = "FIRST-LAST",
    };

    protected override string IfUnchanged => "Those readings were already discarded.";

    protected override IEnumerable<Option> Options => [file, events, CampaignOptions.Reason];

    protected override async ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var span = (parsed.GetValue(file), parsed.GetValue(events)?.Split('-')) switch
        {
            ({ } name, null) => await TwinHost.SendAsync(new FindImport(parsed.CampaignName(), name), cancellation),
            (null, { Length: <= 2 } ends) when (Index(ends[0]), Index(ends[^1])) is ({ } first, { } last) =>
                new EventSpan(first, last),
            _ => throw new InputException("Give either --file NAME, or --events with a range such as 12-15."),
        };
        return new DiscardCounts(span.First, span.Last, parsed.GivenReason());
    }

    private static long? Index(string text) => long.TryParse(text, CultureInfo.InvariantCulture, out var index) ? index : null;
}
