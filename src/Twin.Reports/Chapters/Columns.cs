using Twin.Pricing;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

/// <summary>Columns that several tables share.</summary>
internal static class Columns
{
    public static readonly Column Trial = new("trial", "Trial", CellKind.Index);
    public static readonly Column Event = new("event", "Event", CellKind.Index);
    public static readonly Column Recorded = new("recorded", "Recorded", CellKind.Date);
    public static readonly Column By = new("by", "By", CellKind.Text);
    public static readonly Column Reason = new("reason", "Reason", CellKind.Prose);
    public static readonly Column Hours = new("hours", "Hours", CellKind.Text);
    public static readonly Column Inbound = new("inbound", "Inbound flow", CellKind.Flow);
    public static readonly Column Threshold = new("threshold", "Threshold", CellKind.Number);
    public static readonly Column Excess = new("against_threshold", "Against threshold", CellKind.ShareChange);

    /// <summary>A page names a spell in one column; the data formats give its trial as a number and its kind beside it.</summary>
    public static readonly Column[] Spell =
    [
        new("label", "Trial", CellKind.Index) { IsData = false },
        Trial with { IsPrinted = false },
        new("stage", "Stage", CellKind.Text, IsPrinted: false),
    ];

    public static Column Cordon(Dossier dossier) => new("cordon", "Cordon", CellKind.Text, IsPrinted: !dossier.HasOneCordon);

    public static Column Toll(Dossier dossier) => new("toll", dossier.InCurrency("Toll"), CellKind.Toll);

    public static object[] Of(Spell spell) => [spell.Label, spell.Trial.Number, spell.Kind.Word()];
}
