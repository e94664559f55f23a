using Twin.Application.Status;
using Twin.Pricing.Events;

namespace Twin.Cli.Output;

internal static class CampaignPrinter
{
    public static void Status(CampaignView view, bool asJson)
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
        Terminal.Line();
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
    public static int Change(CampaignChange change, bool asJson, string? ifUnchanged = null)
    {
        if (change.Events.Count == 0)
            Terminal.Note(ifUnchanged ?? "That is already on record, so nothing was added.");
        foreach (var warning in change.Warnings)
            Terminal.Warn(warning);
        var withWarnings = change.Events.Any(recorded => recorded.Data is TrialClosed)
            || change.Campaign.Campaign is { Kind: CampaignKind.Live, Scheme.Twin: not null, OpenTrial: { Forecast: null } };
        if (asJson)
        {
            Json(change.Campaign, withWarnings);
            return ExitCode.Done;
        }
        foreach (var recorded in change.Events)
            Terminal.Line(recorded.Data.Describe());
        Outlook(change.Campaign, withWarnings);
        return ExitCode.Done;
    }

    public static void Heading(CampaignView view) => Terminal.Line(
        $"{view.Name}: {(view.Kind == CampaignKind.Live ? "live" : $"simulated by the {view.Kind.Word()}")}, "
            + $"method {view.Method.Word()}; "
        + $"flows in vehicles an hour{(view.Currency is null ? "" : $", tolls in {view.Currency}")}");

    public static void Outlook(CampaignView view, bool withWarnings = true)
    {
        if (withWarnings)
            view.Warnings.ForEach(Terminal.Warn);
        foreach (var line in view.Conclusion)
            Terminal.Line(Terminal.Wording.Word(line));
        if (view.Drift is { } drift)
            Terminal.Line(drift.Describe());
        if (view.Next is { } next)
        {
            Terminal.Line(next.Description + (next.Awaiting == Awaited.Close ? " Add --dry-run to see the result first." : ""));
            Terminal.Line(Terminal.Wording.Word(next.Command));
        }
    }

    public static void Json(CampaignView view, bool withWarnings = true)
    {
        if (withWarnings)
            view.Warnings.ForEach(Terminal.Warn);
        Terminal.Json(view);
    }
}
