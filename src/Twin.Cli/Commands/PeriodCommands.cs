using System.CommandLine;
using Twin.Application;
using Twin.Cli.Options;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using Twin.Pricing.Readings;

namespace Twin.Cli.Commands;

/// <summary>A command about some days, or about a stretch of time at one site.</summary>
internal abstract class PeriodCommand(string name, string description) : ChangeCommand(name, description)
{
    private readonly Option<string> day = CampaignOptions.DateOption("--day", "One whole day.");
    private readonly Option<string> from =
        CampaignOptions.DateOption("--from", "The first day, or a local time such as 2027-03-01T07:30.");
    private readonly Option<string> through =
        CampaignOptions.DateOption("--through", "The last day, or the local time at which the period ends.");
    private readonly Option<string> site = new("--site") { Description = "The entry, as the scheme names it." };

    protected override IEnumerable<Option> Options => [day, from, through, site, CampaignOptions.Reason];

    protected SitePeriod Period(ParseResult line) => (line.GetValue(day), line.GetValue(from), line.GetValue(through)) switch
    {
        ({ } date, null, null) => IsoText.Period(line.GetValue(site), date, date),
        (null, { } first, { } last) => IsoText.Period(line.GetValue(site), first, last),
        _ => throw new InputException("Give either --day, or both --from and --through."),
    };
}

internal sealed class ExcludeCommand()
    : PeriodCommand("exclude", "Leave out days, or treat a site's readings in a period as missing.")
{
    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new ExcludePeriod(Period(parsed), parsed.GivenReason()));
}

internal sealed class QuietCommand()
    : PeriodCommand("quiet", "Declare a road truly quiet or closed, so that its low counts are believed.")
{
    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new DeclareQuiet(Period(parsed), parsed.GivenReason()));
}

internal sealed class WithdrawCommand() : ChangeCommand("withdraw", "Take back an exclusion or a quiet period.")
{
    private readonly Option<long> index = new("--event")
    {
        Description = "The event that made it; twin status lists them.",
        Required = true,
    };

    protected override IEnumerable<Option> Options => [index, CampaignOptions.Reason];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new WithdrawPeriod(parsed.GetValue(index), parsed.GivenReason()));
}
