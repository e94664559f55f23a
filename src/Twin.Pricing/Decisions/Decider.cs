using Twin.Pricing.Campaigns;
using Twin.Pricing.Errors;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Pricing.Decisions;

/// <summary>
/// Turns a command into events. It is pure: the same state, command, stamp and readings give the same events anywhere.
/// </summary>
internal static class Decider
{
    /// <returns>No events for a command that was already carried out.</returns>
    /// <exception cref="TwinException">The command is refused.</exception>
    public static IReadOnlyList<RecordedEvent> Decide(Campaign? campaign, CampaignCommand command, Stamp stamp,
        IReadingArchive archive)
    {
        if (campaign is null && command is not OpenCampaign)
            throw new NotFoundException("The campaign has not been opened.");
        var decision = new Decision(campaign, stamp, command.CommandName());
        switch (command)
        {
            case OpenCampaign open: decision.Open(open); break;
            case AmendScheme amend: decision.Amend(amend); break;
            case ApproveTrial approve: decision.Approve(approve); break;
            case OverrideTrial replace: decision.Override(replace); break;
            case LevyTrial levy: decision.Levy(levy); break;
            case RescheduleTrial move: decision.Reschedule(move); break;
            case CancelLevy cancel: decision.Cancel(cancel); break;
            case CloseTrial close: decision.Close(close, archive); break;
            case CorrectCounts correct: decision.Correct(correct, archive); break;
            case DiscardCounts discard: decision.Discard(discard, archive); break;
            case ExcludePeriod exclude: decision.Exclude(exclude); break;
            case DeclareQuiet quiet: decision.DeclareQuiet(quiet); break;
            case WithdrawPeriod withdraw: decision.Withdraw(withdraw); break;
            case StopCampaign stop: decision.Stop(stop); break;
            case ReopenCampaign reopen: decision.Reopen(reopen); break;
            case RecordFacts record: decision.Emit(record.Facts); break;
            default: throw new ArgumentOutOfRangeException(nameof(command), command, "No decision is written for this command.");
        }
        return decision.Events;
    }
}
