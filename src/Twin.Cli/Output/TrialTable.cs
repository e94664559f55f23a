using Twin.Pricing.Assessments;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Events;
using Twin.Pricing.Schemes;

namespace Twin.Cli.Output;

/// <summary>A campaign's trials, a row for each cordon, printed as they come.</summary>
internal sealed class TrialTable
{
    private TextTable? table;
    private int printed;

    /// <summary>Prints the trials that it has not printed yet.</summary>
    public void Grow(Campaign campaign, bool withOpenTrial)
    {
        var (scheme, withDates) = (campaign.Scheme, campaign.Kind == CampaignKind.Live);
        var withForecasts = campaign.Trials.Exists(trial => trial.Forecast is not null);
        table ??= new TextTable(
        [
            new("Trial", AlignRight: true), new("Role", Width: 10),
            new("Cordon", Width: scheme.Cordons.Max(cordon => cordon.Name.Length)),
            new("Toll", AlignRight: true, Width: 8), new("Inbound", AlignRight: true, Width: 9),
            .. withForecasts ? [new Column("Forecast", AlignRight: true, Width: 9)] : Array.Empty<Column>(),
            new("Threshold", AlignRight: true), new("Gap", AlignRight: true, Width: 7),
            .. withDates ? [new Column("Levied", Width: 24)] : Array.Empty<Column>(), new("Note"),
        ]);
        foreach (var trial in campaign.Trials.Skip(printed).TakeWhile(trial => withOpenTrial || trial.Closed is not null))
        {
            foreach (var (position, cordon) in scheme.Cordons.Index())
            {
                string Once(string text) => position == 0 ? text : "";
                table.Add(
                [
                    Once($"{trial.Number}"), Once(trial.Proposal.Role.Word()), .. Cells(trial, cordon, withForecasts),
                    .. withDates ? [Once(Period(trial))] : Array.Empty<string>(), Once(string.Join("; ", Notes(trial))),
                ]);
            }
            printed++;
        }
    }

    private static string[] Cells(Trial trial, Cordon cordon, bool withForecast)
    {
        var (toll, inbound) = (trial.Tolls[cordon.Name], trial.Measurement?.Inbound[cordon.Name]);
        var threshold = trial.Thresholds?[cordon.Name] ?? cordon.Threshold;
        var forecast = trial.Forecast?.Inbound is { } expected ? Figures.Flow(expected[cordon.Name]) : "";
        return
        [
            cordon.Name, Figures.Toll(toll), inbound is null ? "" : Figures.Flow(inbound.Value),
            .. withForecast ? [forecast] : Array.Empty<string>(), Figures.Flow(threshold),
            inbound is null ? "" : Figures.Percent(Gap.Of(toll, inbound.Value, threshold)),
        ];
    }

    private static string Period(Trial trial) => trial switch
    {
        { From: { } from, Through: { } through } => $"{from.Iso()} to {through.Iso()}",
        { From: { } from } => $"from {from.Iso()}",
        _ => "not yet",
    };

    private static IEnumerable<string> Notes(Trial trial)
    {
        if (trial.Verdict is { } verdict)
            yield return $"{(verdict.Accepted ? "accepted" : "rejected")}, ratio {Figures.Number(verdict.Ratio)}";
        if (trial.Measurement is { Exact: false } measurement)
            yield return Figures.Count(measurement.Days.Count, "day");
        if (trial.Overrides.Count > 0)
            yield return "overridden";
        if (trial.StandingObjections().Select(act => act.Actor.Name).Distinct().ToList() is [_, ..] objectors)
            yield return $"objected to by {Prose.List(objectors)}";
        foreach (var rule in trial.Proposal.Adjustments.Select(step => step.Rule)
            .Where(rule => rule is TollRule.MaxToll or TollRule.MaxChange).Distinct())
            yield return $"held by {rule.Word()}";
        if (trial.RecordedLate)
            yield return "recorded late";
    }
}
