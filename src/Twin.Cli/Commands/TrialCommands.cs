using System.CommandLine;
using Twin.Application.Reviewing;
using Twin.Cli.Hosting;
using Twin.Cli.Options;
using Twin.Cli.Output;
using Twin.Pricing.Commands;
using Twin.Pricing.Decisions;
using static Twin.Cli.Options.CampaignOptions;

namespace Twin.Cli.Commands;

internal sealed class ApproveCommand()
    : ChangeCommand("approve", "Approve the tolls of the proposed trial. To see first what lies behind them, add --dry-run.")
{
    private readonly Option<string> reason = new("--reason") { Description = "A remark for the record.", HelpName = "TEXT" };

    protected override IEnumerable<Option> Options => [Trial, reason];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new ApproveTrial(parsed.GetValue(Trial), parsed.GetValue(reason)));

    protected override async Task<IReadOnlyList<Notice>> BriefAsync(ParseResult parsed, CancellationToken cancellation)
    {
        try
        {
            var review = await TwinHost.SendAsync(
                new ReviewProposal(parsed.CampaignName(), parsed.GetValue(Trial), parsed.ActingAs()), cancellation);
            ReviewPrinter.Print(review, parsed.WantsJson());
            return review.Warnings;
        }
        catch (RefusalException)
        {
            // No proposal is open. The approval itself says so, or finds that it is already on record.
            return [];
        }
    }
}

internal sealed class ObjectCommand()
    : ChangeCommand("object", "Put your no to the proposed tolls on record. It takes back your approval, and is no veto.")
{
    protected override IEnumerable<Option> Options => [Reason, Trial];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new ObjectToTrial(parsed.GetValue(Trial), parsed.GivenReason()));
}

internal sealed class OverrideCommand()
    : ChangeCommand("override", "Replace the proposed tolls with others that the rules allow.")
{
    private readonly Option<string[]> tolls = new("--toll")
    {
        Description = "The toll to levy. It can be repeated.",
        HelpName = "CORDON=AMOUNT",
        Required = true,
    };

    protected override IEnumerable<Option> Options => [tolls, Reason, Trial];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new OverrideTrial(parsed.GetValue(Trial), parsed.Tolls(tolls), parsed.GivenReason()));
}

internal sealed class LevyCommand() : ChangeCommand("levy", "Record the day from which the trial's tolls are charged.")
{
    private readonly Option<string> from = DateOption(
        "--from",
        "The first day, a local date, at least rules.notice_days from today. A past one has had no notice: "
            + "rules.late_levies: refuse turns it away, and otherwise it is marked as recorded late.",
        required: true);

    protected override IEnumerable<Option> Options => [from, Trial];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new LevyTrial(parsed.GetValue(Trial), parsed.Date(from)!.Value));
}

internal sealed class RescheduleCommand() : ChangeCommand("reschedule", "Move the first day of the levied trial.")
{
    private readonly Option<string> from = DateOption(
        "--from",
        "The right first day, a local date. An earlier one needs rules.notice_days anew, so a levy that had its notice cannot "
            + "be brought forward into the past (method version 1 only warns). "
            + "rules.late_levies: refuse turns away any past day.",
        required: true);

    protected override IEnumerable<Option> Options => [from, Reason, Trial];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new RescheduleTrial(parsed.GetValue(Trial), parsed.Date(from)!.Value, parsed.GivenReason()));
}

internal sealed class CancelCommand()
    : ChangeCommand("cancel", "Take back a levy whose tolls will not be charged, or never were.")
{
    protected override string IfUnchanged => "The trial is not levied, so there is nothing to cancel.";

    protected override IEnumerable<Option> Options => [Reason, Trial];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new CancelLevy(parsed.GetValue(Trial), parsed.GivenReason()));
}

internal sealed class CloseCommand() : ChangeCommand("close", "Measure the levied trial, decide, and propose the next.")
{
    private readonly Option<string> through =
        DateOption("--through", "The last day, a local date. Default: the day of the latest reading.");

    protected override IEnumerable<Option> Options => [through, Trial];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new CloseTrial(parsed.GetValue(Trial), parsed.Date(through)));
}

internal sealed class StopCommand() : ChangeCommand("stop", "End a campaign before it has converged.")
{
    protected override IEnumerable<Option> Options => [Reason];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new StopCampaign(parsed.GivenReason()));
}

internal sealed class ReopenCommand() : ChangeCommand("reopen", "Take up the search of an ended campaign again.")
{
    private readonly Option<bool> afresh = new("--afresh")
    {
        Description = "Set the closed trials aside, because traffic has changed for good.",
    };

    protected override string IfUnchanged => "The campaign is running, so there is nothing to reopen.";

    protected override IEnumerable<Option> Options => [Reason, afresh];

    protected override ValueTask<CampaignCommand> ReadAsync(ParseResult parsed, CancellationToken cancellation) =>
        new(new ReopenCampaign(parsed.GivenReason(), parsed.GetValue(afresh)));
}
