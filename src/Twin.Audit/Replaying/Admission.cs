using Twin.Files;
using Twin.Pricing.Events;
using Twin.Pricing.Readings;

namespace Twin.Audit.Replaying;

/// <summary>What every command is checked for before it is decided, and a forged record may have skipped.</summary>
internal static class Admission
{
    /// <returns>Null if Twin could have taken the event in.</returns>
    public static string? Fault(RecordedEvent recorded, RecordedEvent? previous) => recorded.Stamp.At < previous?.Stamp.At
        ? "a time before that of the event above it."
        : Fault(recorded.Data);

    private static string? Fault(CampaignEvent data) => data switch
    {
        CountsObserved observed when observed.CountReadings() > CountsObserved.MostReadings =>
            $"more than {CountsObserved.MostReadings:N0} readings.",
        CountsObserved observed => observed.Runs.Select(Fault).FirstOrDefault(fault => fault is not null),
        CountsCorrected corrected when corrected.Corrections.Any(change => change.New < 0) => "a negative count.",
        TrialOverridden overridden when overridden.Tolls.Values.Any(toll => toll < 0) => "a negative toll.",
        _ => null,
    };

    private static string? Fault(ReadingRun run) =>
        run.Seconds <= 0 || run.Seconds > Reading.LongestInterval.TotalSeconds
            ? $"readings of {run.Seconds} seconds at site {UserText.Quote(run.Site)}."
        : Array.Exists(run.Counts, count => count is < 0 or double.PositiveInfinity)
            ? $"a negative or infinite count at site {UserText.Quote(run.Site)}."
        : null;
}
