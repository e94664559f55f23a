using System.CommandLine;
using System.Globalization;
using NodaTime;
using Twin.Application;
using Twin.Application.Status;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Counts;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Events;

namespace Twin.Cli.Commands;

internal sealed class CorrectCommand()
    : ChangeCommand("correct", "Replace the value of a stored reading. The old value stays on record.")
{
    private readonly Option<string> site = new("--site") { Description = "The entry, as the scheme names it." };
    private readonly Option<string> vehicleClass = new("--class") { Description = "The vehicle class, if the reading has one." };
    private readonly Option<string> start = new("--start")
    {
        Description = "When its interval starts, such as 2027-03-01T07:15.",
        HelpName = "TIME",
    };
    private readonly Option<string> end = new("--end")
    {
        Description = "When it ends, if readings of several lengths start then.",
        HelpName = "TIME",
    };
    private readonly Option<string> count = new("--count") { Description = "The right number of vehicles, or the word missing." };
    private readonly Option<string> file = new("--file")
    {
        Description = "Instead: a count file with the right values of many readings.",
    };

    protected override IEnumerable<Option> Options => [site, start, count, vehicleClass, end, file, CampaignOptions.Reason];

    protected override async ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var campaign = (await TwinHost.SendAsync(new GetCampaign(parsed.CampaignName()), cancellation)).Campaign;
        var given = (parsed.GetValue(file), parsed.GetValue(site), Time(start), parsed.GetValue(count));
        IReadOnlyList<NewCount> counts = given switch
        {
            ({ } path, null, null, null) => ReadFile(path, campaign),
            (null, { } entry, { } from, { } value) =>
                [new NewCount(entry, parsed.GetValue(vehicleClass) ?? "", from, Time(end), Count(value))],
            _ => throw new InputException("Give --site, --start and --count for one reading, or --file for many."),
        };
        return new CorrectCounts(counts, parsed.GivenReason());

        Instant? Time(Option<string> option)
        {
            if (parsed.GetValue(option) is not { } text)
                return null;
            return IsoText.Time(text, campaign.Zone)
                ?? throw new InputException($"{option.Name}: {UserText.Quote(text)} is no time. Write it like 2027-03-01T07:15.");
        }
    }

    private static double? Count(string text)
    {
        if (text.Equals("missing", StringComparison.OrdinalIgnoreCase))
            return null;
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            return value;
        throw new InputException(
            $"--count: {UserText.Quote(text)} is no count. Write a number with a decimal point, or missing.");
    }

    private static List<NewCount> ReadFile(string path, Campaign campaign)
    {
        var counts = CountFile.Open(path, campaign.Scheme.Counting.File, campaign.Zone);
        var readings = counts.Readings().Take(CountsObserved.MostReadings + 1).ToList();
        if (readings.Count > CountsObserved.MostReadings)
            throw new InputException(
                $"{path} has more than {CountsObserved.MostReadings:N0} readings, the limit for one correction. Split it.");
        if (counts.Report.SetAside is [var first, ..])
            throw new InputException($"{path}, {first.Place}: {first.Reason}");
        foreach (var warning in counts.Report.Warnings)
            Terminal.Warn(warning);
        return [.. readings.Select(reading =>
            new NewCount(reading.Site, reading.Class, reading.Start, reading.End, reading.Count))];
    }
}
