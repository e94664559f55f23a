using System.Security.Cryptography;
using Twin.Application.Simulation;
using Twin.Audit;
using Twin.Audit.Replaying;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;
using Twin.Pricing.Schemes;
using Twin.Traffic;

namespace Twin.Application.Auditing;

/// <summary>Asks the twin again for every set of counts that the record says it gave.</summary>
internal sealed class TwinRerun(ICampaignRecord record, IProgress<string>? progress)
{
    /// <summary>
    /// Unlike a decision, an equilibrium uses powers and exponentials, whose last bits differ between machines.
    /// </summary>
    private const double Tolerance = 1e-6;

    private readonly List<Answer> answers = [];
    private Campaign? before;

    public void Note(RecordedEvent recorded, Campaign after)
    {
        if (after.Kind != CampaignKind.Twin)
        {
            throw new RefusalException("kind",
                new Notice("not_simulated",
                    $"{after.Name} is a {after.Kind.Word()} campaign, so the twin did not make its counts.",
                    Remedy.Do("Replay it without the twin", Operation.Replay, after.Name)));
        }
        if (recorded.Data is CountsObserved { Source.Kind: SourceKind.Twin } observed)
        {
            if (answers is not [.., var last] || last.Command != recorded.Command)
                answers.Add(new Answer(recorded.Command, before!, []));
            answers[^1].Readings.AddRange(
                observed.Runs.SelectMany(run => run.Readings()).Select(reading => (recorded.Index, reading)));
        }
        before = after;
    }

    public async Task<ReplayResult> CompareAsync(ReplayResult replayed, CancellationToken cancellation)
    {
        var trials = new HashSet<int>();
        Scheme? scheme = null;
        TwinCity? city = null;
        foreach (var answer in answers)
        {
            Difference? difference;
            try
            {
                if (answer.Asked.OpenTrial?.From is null || answer.Asked.Scheme.Twin is null)
                    throw new InputException("No trial was levied then, or the scheme has no twin.");
                if (!ReferenceEquals(scheme, answer.Asked.Scheme))
                    city = new TwinCity(City.Load(await PackageAsync(answer.Asked, cancellation)), progress);
                scheme = answer.Asked.Scheme;
                var again = await city!.CountAsync(answer.Asked, SimulatedAuthority.FreeDates(answer.Asked), cancellation);
                difference = Compare(answer, again.Readings);
            }
            catch (InputException fault)
            {
                difference = new Difference(
                    DifferenceKind.Twin, answer.Command.FirstIndex,
                    $"The twin cannot be run for the counts at event {answer.Command.FirstIndex}. {fault.Message}");
            }
            if (difference is not null)
                return replayed with { Difference = difference, TwinTrials = trials.Count };
            trials.Add(answer.Asked.OpenTrial!.Number);
        }
        return replayed with { TwinTrials = trials.Count };
    }

    private static Difference? Compare(Answer answer, IReadOnlyList<Reading> again)
    {
        var unmatched = again.ToDictionary(reading => reading with { Count = null });
        foreach (var (index, reading) in answer.Readings)
        {
            var isKnown = unmatched.Remove(reading with { Count = null }, out var twin);
            if (!isKnown || !Agree(reading.Count, twin.Count))
                return Differs(index, reading, isKnown ? twin : null);
        }
        return unmatched.Count == 0 ? null : Differs(answer.Command.FirstIndex, null, unmatched.Values.First());

        Difference Differs(long index, Reading? recorded, Reading? recomputed) => new(
            DifferenceKind.Twin, index,
            $"Event {index} (counts_observed) differs from what the twin gives for trial {answer.Asked.OpenTrial!.Number}.")
        {
            Recorded = Describe(recorded),
            Recomputed = Describe(recomputed),
        };
    }

    private static bool Agree(double? recorded, double? again) =>
        recorded is { } one && again is { } other ? Math.Abs(one - other) <= Tolerance * Math.Max(other, 1) : recorded == again;

    private static string? Describe(Reading? given) =>
        given is { } reading
            ? $"{(reading.Count is { } count ? $"{count} vehicles" : "A missing count")} at site {reading.Site} "
                + $"from {reading.Start}"
            : null;

    private async Task<SchemePackage> PackageAsync(Campaign campaign, CancellationToken cancellation)
    {
        var files = new Dictionary<string, byte[]>();
        foreach (var path in campaign.Scheme.InputPaths())
        {
            var hash = campaign.Inputs.FirstOrDefault(input => input.Path == path)?.Sha256 ?? "";
            files[path] = await record.ReadInputAsync(hash, cancellation) is { } bytes
                && Convert.ToHexStringLower(SHA256.HashData(bytes)) == hash
                ? bytes
                : throw new InputException($"The input file {path} is missing or was altered.");
        }
        return new SchemePackage(campaign.Scheme, files);
    }

    /// <param name="Asked">The campaign just before the counts came.</param>
    private sealed record Answer(Cause Command, Campaign Asked, List<(long Event, Reading Reading)> Readings);
}
