using Twin.Application.Status;
using Twin.Pricing.Assessments;
using Twin.Pricing.Events;

namespace Twin.Web.Pages.Shared;

/// <summary>A coloured word.</summary>
/// <param name="Tone">The class that colours it.</param>
internal sealed record Tag(string Text, string Tone)
{
    private const string Attention = "attention";

    public bool NeedsAttention => Tone == Attention;

    /// <summary>A converged campaign is only as good as its latest counts.</summary>
    public static Tag ForState(CampaignView view) => new(Labels.Title(view.State), view.Ending?.Outcome switch
    {
        null => "running",
        Outcome.Converged or Outcome.Stopped when For(view.ThresholdVerdict).NeedsAttention => Attention,
        Outcome.Converged => For(view.ThresholdVerdict).Tone,
        Outcome.Stopped => "plain",
        _ => Attention,
    });

    public static Tag For(ThresholdVerdict verdict) => For(verdict.Compliance, verdict.Drifted);

    public static Tag For(CordonVerdict cordon) => For(cordon.Compliance, cordon.Drifted);

    private static Tag For(Compliance compliance, bool drifted) => new(
        compliance.Label() + (drifted ? ", drifted" : ""), (compliance, drifted) switch
        {
            (Compliance.Unknown, _) => "plain",
            (Compliance.Met or Compliance.ProbablyMet, false) => "good",
            _ => Attention,
        });
}
