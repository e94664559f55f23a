using Twin.Pricing.Events;

namespace Twin.Audit.Verifying;

/// <summary>What a pass over the events learns on its way: the campaign's name, and the files that its schemes name.</summary>
public sealed class RecordSurvey
{
    private readonly List<(long Event, InputHash File)> inputs = [];

    public string? Campaign { get; private set; }

    /// <summary>Each content once, with the first event and path that name it.</summary>
    public IReadOnlyList<(long Event, InputHash File)> Inputs => inputs;

    /// <exception cref="DamagedRecordException">The event states a scheme, and cannot be read.</exception>
    public void Add(StoredEvent stored)
    {
        if (stored.Type is not ("campaign_opened" or "scheme_amended"))
            return;
        var (scheme, files) = stored.ToRecorded().Data switch
        {
            CampaignOpened opened => (opened.Scheme, opened.Inputs),
            var other => (((SchemeAmended)other).Scheme, ((SchemeAmended)other).Inputs),
        };
        if (files is null || files.Any(file => file?.Path is null || file.Sha256 is null) || scheme is null)
        {
            throw DamagedRecordException.At(stored.Index, "incomplete_event",
                $"Event {stored.Index} lacks its scheme, or the path or hash of an input file.");
        }
        Campaign ??= scheme.Name;
        var known = inputs.Select(input => input.File.Sha256).ToHashSet();
        inputs.AddRange(files.Where(file => known.Add(file.Sha256)).Select(file => (stored.Index, file)));
    }

    /// <param name="hashOf">The SHA-256, in lower-case hex, of what the record holds for a file; null if nothing.</param>
    public IEnumerable<Fault> CheckInputs(Func<InputHash, string?> hashOf) =>
        from input in inputs
        let found = hashOf(input.File)
        where found != input.File.Sha256
        select new Fault(FaultKind.Input, input.Event, $"The input file {UserText.Quote(input.File.Path)} of event {input.Event} "
            + (found is null ? "is missing." : $"was altered: its SHA-256 is {found}, and the event has {input.File.Sha256}."));
}
