using Twin.Application.Status;
using Twin.Pricing.Assessments;
using Twin.Pricing.Events;

namespace Twin.Cli.Output;

internal static class CampaignPrinter
{
    /// <param name="isPresent">False for a moment in the past, of which today's tariff says nothing.</param>
    public static void Status(CampaignView view, bool asJson, bool isPresent = true)
    {
        if (asJson)
        {
            Json(view);
            return;
        }
        Heading(view);
        Terminal.Line($"{Figures.Count(view.Events, "event")} and {Figures.Count(view.Readings, "reading")}, last changed "
            + $"{view.UpdatedAt:uuuu-MM-dd HH:mm:ss} UTC. State: {view.State}. Method version {view.MethodVersion}.");
        Terminal.Line();
        new TrialTable().Grow(view.Campaign, withOpenTrial: true);
        if (view.Campaign.LastClosed is not null)
            Terminal.Line("Each inbound and gap is as at that trial's close.");
        Terminal.Line();
        foreach (var line in isPresent ? TariffText.Lines(view.Campaign) : [])
            Terminal.Line(line);
        if (view.Solver.StepSize is { } stepSize)
            Terminal.Line($"Step size {Figures.Number(stepSize)}"
                + (view.Solver.BaseTrial is { } number ? $", with trial {number} as the base." : "."));
        foreach (var (marks, verb) in new[] { (view.Exclusions, "Excluded"), (view.QuietPeriods, "Declared quiet") })
        {
            foreach (var mark in marks)
                Terminal.Line($"{verb} {mark.Period.Describe()} (event {mark.Event}): {mark.Reason}");
        }
        Outlook(view);
    }

    /// <summary>What a command added to the record, and what comes next.</summary>
    /// <param name="warned">Warnings that the command has given already.</param>
    public static int Change(CampaignChange change, bool asJson, string? ifUnchanged = null, IEnumerable<Notice>? warned = null)
    {
        var view = change.Campaign;
        if (change.Events.Count == 0)
            Terminal.Note(ifUnchanged ?? "That is already on record, so nothing was added.");
        var withVerdict = view.Ending is not null || change.Events.Any(recorded => recorded.Data is TrialClosed);
        var withWarnings = withVerdict
            || view.Campaign is { Kind: CampaignKind.Live, Scheme.Twin: not null, OpenTrial: { Forecast: null } };
        if (!asJson)
        {
            foreach (var recorded in change.Events)
                Terminal.Line(recorded.Data.Describe());
        }
        foreach (var warning in change.Warnings.Concat(withWarnings ? view.Warnings : []).Except(warned ?? []))
            Terminal.Warn(warning);
        if (asJson)
            Terminal.Json(view);
        else
            Standing(view, withVerdict);
        return ExitCode.Done;
    }

    public static void Heading(CampaignView view) => Terminal.Line(
        $"{view.Name}: {(view.Kind == CampaignKind.Live ? "live" : $"simulated by the {view.Kind.Word()}")}, "
            + $"method {view.Method.Word()}; "
        + $"flows in vehicles an hour{(view.Currency is null ? "" : $", tolls in {view.Currency}")}");

    /// <param name="withWarnings">False leaves only those that qualify the verdict.</param>
    public static void Outlook(CampaignView view, bool withWarnings = true)
    {
        foreach (var warning in withWarnings ? view.Warnings : view.ThresholdVerdict.Warnings(view.Campaign))
            Terminal.Warn(warning);
        Standing(view, withVerdict: true);
    }

    public static void Json(CampaignView view)
    {
        view.Warnings.ForEach(Terminal.Warn);
        Terminal.Json(view);
    }

    private static void Standing(CampaignView view, bool withVerdict)
    {
        // The ending's figures can pool trials, and need not be for the last tolls, so they are set apart from the verdict's.
        var firstEvidence = view.Ending?.Evidence is [var cordon, ..] ? cordon.Standing.Word() : null;
        var conclusion = view.Conclusion;
        var figures = conclusion.Skip(1).FirstOrDefault(line => line.Code == firstEvidence);
        foreach (var line in conclusion)
        {
            if (line == figures)
                Terminal.Line($"The search's own estimate for trial {view.Ending!.BestTrial}, as it stood at the ending:");
            Terminal.Line(Terminal.Wording.Word(line));
        }
        if (withVerdict && view.ThresholdVerdict.Basis is not null)
        {
            if (conclusion.Count > 0)
                Terminal.Line();
            foreach (var sentence in view.ThresholdVerdict.Sentences(view.Campaign))
                Terminal.Line(sentence);
        }
        if (view.Next is { } next)
        {
            Terminal.Line(next.Description + (next.Awaiting == Awaited.Close ? " Add --dry-run to see the result first." : ""));
            Terminal.Line(Terminal.Wording.Word(next.Command));
        }
    }
}
