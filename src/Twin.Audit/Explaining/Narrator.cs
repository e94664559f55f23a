using System.Diagnostics;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;

namespace Twin.Audit.Explaining;

/// <summary>Turns events into sentences, and files each under its trial and topic.</summary>
internal sealed class Narrator
{
    private readonly List<(int Trial, Topic Topic, ExplainedLine Line)> lines = [];
    private readonly CountProvenance provenance = new();

    /// <summary>The events of the command under way, before the present one.</summary>
    private readonly List<CampaignEvent> command = [];

    public void Tell(FoldedEvent folded)
    {
        var (recorded, before, after) = folded;
        if (recorded.Command.FirstIndex == recorded.Index || recorded.Data is Fact)
            command.Clear();
        var next = after.OpenTrial?.Number ?? after.Trials.Count + 1;
        switch (recorded.Data)
        {
            case CampaignOpened or SchemeAmended or CampaignReopened:
                Add(next, Topic.Scheme, SchemeSentences.Of(folded));
                break;
            case TrialProposed proposed:
                Add(proposed.Trial, Topic.Proposal, ProposalSentences.Of(proposed, folded, command));
                break;
            case TrialApproved or TrialObjected or TrialOverridden or TrialLevied or TrialRescheduled or LevyCancelled:
                Add(next, Topic.Authority, AuthoritySentences.Of(folded));
                break;
            case TrialClosed { Trial: var number } closed:
                lines.AddRange(provenance.Before(after.Trial(number), before!).Select(line => (number, Topic.Counts, line)));
                Add(number, Topic.Counts, CountSentences.Of(closed, folded));
                break;
            case TwinSolved solved:
                Add(solved.Trial, Topic.Counts, [solved.Statement()]);
                break;
            case TrialForecast forecast:
                var topic = after.Trial(forecast.Trial).Overrides.IsEmpty ? Topic.Proposal : Topic.Authority;
                Add(forecast.Trial, topic, [$"{forecast.Statement()} A forecast is advice: no decision reads it."]);
                break;
            case TwinCalibrated calibrated:
                Add(next, Topic.Proposal, [$"{calibrated.Statement()} That changes later forecasts, and no decision."]);
                break;
            case PredictionJudged judged:
                Add(judged.Trial, Topic.Verdict, PredictorCorrectorSentences.Judged(judged, before!));
                break;
            case StepSizeChanged { Reason: StepSizeReason.Rejected } shrunk:
                Add(after.LastClosed?.Number ?? 0, Topic.Verdict, [PredictorCorrectorSentences.StepSize(shrunk, before!)]);
                break;
            case StepSizeChanged changed:
                Add(next, Topic.Proposal, [PredictorCorrectorSentences.StepSize(changed, before!)]);
                break;
            case TollsCorrected corrected:
                Add(next, Topic.Proposal, PredictorCorrectorSentences.Corrected(corrected, before!));
                break;
            case NoiseEstimated estimated:
                Add(estimated.Trial, Topic.Verdict, EvidenceSentences.Of(estimated, after.Scheme));
                break;
            case ResponseFitted fitted:
                Add(next, Topic.Proposal, FitSentences.Of(fitted));
                break;
            case FitSuspended suspended:
                Add(next, Topic.Proposal, [FitSentences.Of(suspended)]);
                break;
            case CampaignEnded ended:
                Add(after.Trials.Count, Topic.Ending, EvidenceSentences.Of(ended, folded));
                break;
            // These stand with the counts of each trial that they touch.
            case CountsObserved or CountsCorrected or CountsDiscarded or PeriodExcluded or QuietDeclared or PeriodWithdrawn:
                provenance.Add(folded);
                break;
            // These explain no toll.
            case FileImported or ReportIssued:
                break;
            default:
                throw new UnreachableException($"Say here where {recorded.Data.GetType().Name} is explained, even if nowhere.");
        }
        command.Add(recorded.Data);

        void Add(int trial, Topic topic, IEnumerable<string> sentences) =>
            lines.AddRange(sentences.Select(sentence => (trial, topic, new ExplainedLine(recorded.Index, sentence))));
    }

    /// <summary>In the order of the record, except that what came late for a trial's counts stands with them.</summary>
    public List<ExplainedSection> Sections(Campaign campaign)
    {
        var sections = new List<(int Trial, Topic Topic, List<ExplainedLine> Lines)>();
        foreach (var (trial, topic, line) in lines)
        {
            if (sections is not [.., var last] || (last.Trial, last.Topic) != (trial, topic))
                sections.Add((trial, topic, []));
            sections[^1].Lines.Add(line);
        }
        foreach (var (trial, line) in provenance.Late(campaign))
            sections.FindLast(section => (section.Trial, section.Topic) == (trial, Topic.Counts)).Lines.Add(line);
        return sections.ConvertAll(section =>
            new ExplainedSection(section.Trial, section.Topic, Title(section.Trial, section.Topic), section.Lines));
    }

    private static string Title(int trial, Topic topic) => topic switch
    {
        Topic.Scheme => "The scheme",
        Topic.Proposal => $"How the tolls of trial {trial} were computed",
        Topic.Authority => $"Who approved and levied trial {trial}",
        Topic.Counts => $"What trial {trial} counted",
        Topic.Verdict => $"The verdict on trial {trial}",
        _ => "How the campaign ended",
    };
}
